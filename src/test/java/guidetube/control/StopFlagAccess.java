package guidetube.control;

/** Lets a test of a drive lower the flag, as only the control loop may. */
public final class StopFlagAccess {
    private StopFlagAccess() {}

    public static void lower(StopFlag flag) {
        flag.take();
    }
}
