package guidetube.vision;

import guidetube.TextFile;
import guidetube.tool.ToolProfile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A folder of frames that were ray-traced without this project's code: camera.yml, sweep.csv and truth.csv. */
record SampleMount(Path folder) {
    static final SampleMount DARK = new SampleMount(Path.of("calibration/samples/dark-grooves"));
    static final SampleMount BRIGHT = new SampleMount(Path.of("calibration/samples/bright-grooves"));

    /** The kind is ordinary, harsh or blind. */
    record Truth(Path image, String kind, String condition, double angleDeg, double liftMm) {
        byte[] jpeg() {
            try {
                return Files.readAllBytes(image);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    CameraModel camera() {
        return CameraFile.load(folder.resolve("camera.yml").toString());
    }

    Mount fit() {
        List<SweepFrame> sweep = SweepFile.read(folder.resolve("sweep.csv")).stream()
                .map(row -> new SweepFrame(ImageDecoder.read(row.image()), row.angleDeg(), row.extended()))
                .toList();
        try {
            return MountFitter.fitToExactAngles(camera(), ToolProfile.DUAL_GUIDE_TUBE.calibrator(), sweep)
                    .mount();
        } catch (MountFitter.NoFit e) {
            throw new AssertionError(e);
        }
    }

    List<Truth> truths() {
        return TextFile.read(folder.resolve("truth.csv"), 1 << 20)
                .lines()
                .skip(1)
                .map(line -> line.split(",", -1))
                .map(cell -> new Truth(
                        folder.resolve(cell[0]),
                        cell[1],
                        cell[2],
                        Double.parseDouble(cell[3]),
                        Double.parseDouble(cell[4])))
                .toList();
    }
}
