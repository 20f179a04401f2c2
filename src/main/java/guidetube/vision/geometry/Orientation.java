package guidetube.vision.geometry;

import guidetube.Internal;
import guidetube.tool.Calibrator;
import guidetube.vision.CalibratorSearch;
import guidetube.vision.CameraModel;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Which way up the camera hangs, near enough for the {@link CalibratorSearch}, and whether its picture is mirrored. */
@Internal
public record Orientation(int rollDeg, boolean mirrored) {
    /** The search copes with a camera that is turned by half of this. */
    private static final int STEP_DEG = 15;

    /** The likeliest first: upright, upside down, on either side, the same mirrored, and then all that lie between. */
    public static final List<Orientation> ALL = IntStream.range(0, 360 / STEP_DEG)
            .map(step -> step * STEP_DEG)
            .boxed()
            .flatMap(roll -> Stream.of(new Orientation(roll, false), new Orientation(roll, true)))
            .sorted(Comparator.comparing((Orientation one) -> one.rollDeg % 90 != 0)
                    .thenComparing(Orientation::mirrored)
                    .thenComparing(one -> one.rollDeg % 180 != 0))
            .toList();

    /** The view from the camera's nominal place. */
    public CylinderView view(CameraModel camera, Calibrator calibrator) {
        return new CylinderView(
                camera,
                calibrator,
                new CameraPose(calibrator.cameraDistanceMm(), calibrator.cameraHeightMm(), 0, 0, rollDeg, mirrored));
    }
}
