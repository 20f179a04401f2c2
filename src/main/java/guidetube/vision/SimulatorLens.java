package guidetube.vision;

import guidetube.Internal;

/** The lens of the default camera file, which no real camera has. */
@Internal
public final class SimulatorLens {
    public static final String PROBLEM = "the camera file describes the simulator's lens, not this camera's";
    public static final String REMEDY =
            "make this camera's file with `guidetube vision camera`, and name it with --camera-file";

    private SimulatorLens() {}

    /** By its figures, so that a copy of the default file counts too. */
    public static boolean matches(CameraModel camera) {
        return camera.equals(CameraFile.load(""));
    }
}
