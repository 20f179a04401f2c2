package guidetube.vision;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.opencv.core.Core;
import org.opencv.core.Mat;

/** A scope for OpenCV's native memory. Opening one loads the library, and closing it releases every Mat that it owns. */
final class OpenCv implements AutoCloseable {
    private static boolean loaded;

    private final List<Mat> owned = new ArrayList<>();

    OpenCv() {
        load();
    }

    static synchronized void load() {
        if (!loaded) {
            // The bundle keeps the library as a file. The jar has to unpack its 65 MB at each start.
            String installed = System.getProperty("guidetube.opencv.path");
            if (installed == null) {
                nu.pattern.OpenCV.loadLocally();
            } else {
                System.load(Path.of(installed, System.mapLibraryName(Core.NATIVE_LIBRARY_NAME))
                        .toString());
            }
            // The pictures are small, and a pool of workers would only compete with the control loop.
            Core.setNumThreads(1);
            loaded = true;
        }
    }

    <M extends Mat> M own(M mat) {
        owned.add(mat);
        return mat;
    }

    Mat mat() {
        return own(new Mat());
    }

    @Override
    public void close() {
        owned.forEach(Mat::release);
    }
}
