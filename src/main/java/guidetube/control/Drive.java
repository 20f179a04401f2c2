package guidetube.control;

/**
 * The motor controller, with the valve and the two switches that are wired to it.
 *
 * <p>Angles are the motor's position in degrees of swing, from wherever the controller started counting. Each call
 * returns once the controller has taken it, or throws {@link DriveException}. Every call but {@link #halt} gives up
 * between two exchanges when the {@link StopFlag} is raised.
 */
public interface Drive {
    /**
     * Opens or reopens the link and readies the switches, without moving the motor or the valve. A controller that is
     * holding keeps holding, and one that an earlier host left moving is halted.
     *
     * @return whether the controller has kept its count and its settings since this driver last connected to it
     */
    boolean connect();

    DriveState read();

    /** Writes the motor's data and these limits, and reads them back. A motor that is holding keeps holding. */
    void configure(DriveLimits limits);

    /** Powers the motor to hold where it stands. A target left from before never runs. */
    void enable();

    void disable();

    /** Starts a move to an absolute position, in place of any move under way. */
    void moveTo(double motorDeg, double speedDegPerS);

    /** Brakes on the ramp and keeps holding, as the very next exchange. Never powers a motor that is off. */
    void halt();

    void setValve(boolean extend);

    /** Resets the controller's own fault, leaving the motor off. */
    void clearFault();

    /** The usual time of one exchange, as measured. */
    long roundTripNanos();
}
