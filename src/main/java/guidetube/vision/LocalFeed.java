package guidetube.vision;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.opencv.core.Mat;
import org.opencv.imgproc.Imgproc;
import org.opencv.videoio.VideoCapture;
import org.opencv.videoio.VideoWriter;
import org.opencv.videoio.Videoio;

/** A camera on this computer, through OpenCV. */
final class LocalFeed implements Feed {
    private static final Pattern VIDEO_NODE = Pattern.compile("/dev/video([0-9]{1,3})");

    private final VideoCapture device;

    private record Decoded(Picture picture) implements Frame {
        @Override
        public byte[] bytes() {
            return picture.pixels();
        }

        @Override
        public Capture decode(long arrivedNanos) {
            return new Capture.Taken(arrivedNanos, picture);
        }
    }

    LocalFeed(VideoCapture device) {
        this.device = device;
    }

    /** By /dev/videoN, or by a link to it such as those in /dev/v4l/by-id, which outlast replugging. */
    static LocalFeed open(Path device, CameraModel camera) throws IOException {
        if (!Files.exists(device)) {
            throw new IOException("there is no " + device);
        }
        Matcher node = VIDEO_NODE.matcher(device.toRealPath().toString());
        if (!node.matches()) {
            throw new IOException("it is not a video device, such as /dev/video0");
        }
        return open(Integer.parseInt(node.group(1)), camera);
    }

    static LocalFeed open(int index, CameraModel camera) throws IOException {
        // Asked first, because OpenCV prints warnings at every attempt on a device that is not there.
        Path node = Path.of("/dev/video" + index);
        if (System.getProperty("os.name").equals("Linux") && !Files.isWritable(node)) {
            throw new IOException(
                    Files.exists(node)
                            ? "no permission to use " + node + "; join the video group"
                            : "there is no " + node);
        }
        OpenCv.load();
        var device = new VideoCapture(index);
        if (!device.isOpened()) {
            device.release();
            throw new IOException("it cannot be opened; it may be missing, or in use by another program");
        }
        // These are requests. USB 2 carries the full frame rate only as MJPEG, and a longer queue only adds latency.
        device.set(Videoio.CAP_PROP_FOURCC, VideoWriter.fourcc('M', 'J', 'P', 'G'));
        device.set(Videoio.CAP_PROP_FRAME_WIDTH, camera.width());
        device.set(Videoio.CAP_PROP_FRAME_HEIGHT, camera.height());
        device.set(Videoio.CAP_PROP_BUFFERSIZE, 2);
        return new LocalFeed(device);
    }

    @Override
    public Frame next() throws IOException {
        try (var cv = new OpenCv()) {
            Mat frame = cv.mat();
            if (!device.read(frame) || frame.empty()) {
                throw new IOException("it stopped sending frames");
            }
            if (frame.channels() > 1) {
                Imgproc.cvtColor(frame, frame, Imgproc.COLOR_BGR2GRAY);
            }
            return new Decoded(Picture.of(frame));
        }
    }

    @Override
    public void close() {
        device.release();
    }
}
