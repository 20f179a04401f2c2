package guidetube.control;

import org.jspecify.annotations.Nullable;

/**
 * One reading of the drive. The position is read after the status and the switches, so it is never older than they are.
 *
 * @param nanos when the position was read
 * @param settled the latest move or halt has ended; true too when the motor is off
 * @param endSwitch the swing is at its end switch
 * @param valveExtends what the valve's output really commands, whoever set it
 * @param restarted the controller has lost its count and its settings since the last {@link Drive#connect}; the other
 *     fields then mean nothing
 * @param fault the controller's own fault, if it has one
 * @param emergencyStop it is pressed; never true on a rig that gives no way to see it
 */
public record DriveState(
        long nanos,
        double motorDeg,
        double currentA,
        boolean powered,
        boolean settled,
        boolean endSwitch,
        boolean retractedSwitch,
        boolean valveExtends,
        boolean restarted,
        @Nullable DeviceFault fault,
        boolean emergencyStop) {

    public DriveState(
            long nanos,
            double motorDeg,
            double currentA,
            boolean powered,
            boolean settled,
            boolean endSwitch,
            boolean retractedSwitch,
            boolean valveExtends,
            boolean restarted,
            @Nullable DeviceFault fault) {
        this(
                nanos,
                motorDeg,
                currentA,
                powered,
                settled,
                endSwitch,
                retractedSwitch,
                valveExtends,
                restarted,
                fault,
                false);
    }

    /** A fault in plain words, and whether the position count is lost with it. */
    public record DeviceFault(String description, boolean positionLost) {}
}
