package guidetube.control;

import java.util.Optional;

/** Why the tool is holding. */
public record Fault(Kind kind, String cause) {
    public enum Kind {
        STOPPED("Clear the stop when it is safe to go on."),
        LINK_LOST("Check the controller's power and cable. The link reopens by itself; then clear the fault."),
        CONTROLLER_RESTARTED("The valve may have changed with it. Withdraw the probes, clear the fault and calibrate."),
        CONTROLLER_FAULT("Withdraw the probes, remove the cause and clear the fault."),
        POWER_LOST("Check the emergency stop and the motor's supply, withdraw the probes and clear the fault."),
        JAMMED("Look for what blocks the swing. Clear the fault, jog away from it and calibrate."),
        POSITION_JUMPED("Check the encoder's cable. Withdraw the probes, clear the fault and calibrate."),
        CREEP("Withdraw the probes and ease the load on their conduits. Then clear the fault and retract."),
        LIFT(
                "Withdraw the probes, then check the air: the guides will move when it returns. Clear the fault and retract."),
        RETRACTED_SWITCH("Withdraw the probes, clear the fault and test the lift. If the switch is dead, override it."),
        END_SWITCH(
                "Check the end switch and its cable, and clear the fault. On a calibrated tool it can be overridden."),
        CAMERA("Check the camera, its light and its view, and clear the fault. If it is dead, override it."),
        DISAGREEMENT(
                "The coupling has slipped, the camera has moved or its feed is stale. Withdraw the probes, clear the fault and calibrate."),
        OFF_TARGET("Look for play or drag in the swing, clear the fault and try again. If it recurs, calibrate."),
        PUSHER("Withdraw both probes, check the pushers and their link, and clear the fault."),
        WRONG_TUBE("Withdraw both probes and check which pusher feeds which guide. Then clear the fault."),
        MANIPULATOR("Stop the manipulator and withdraw the probes. Clear the fault; a position check follows."),
        CLOCK("The permits may have lapsed. Withdraw the probes and clear the fault."),
        CALIBRATION("Mend what the failed limit points to, clear the fault and calibrate again."),
        INTERNAL("This is a defect in guidetube: keep the log. Withdraw the probes, clear the fault and calibrate."),
        EMERGENCY_STOP("Withdraw the probes. When it is safe, release the emergency stop and clear the fault."),
        PROBE_STUCK(
                "Leave the air and the controller on. Work the probe free, and see that all of it has come out. Then state that both probes are withdrawn, and clear the fault."),
        UNPERMITTED_FEED(
                "Stop that pusher and withdraw its probe. Check the probe and its guide for damage, discard any data from it, and clear the fault.");

        private final String nextStep;

        Kind(String nextStep) {
            this.nextStep = nextStep;
        }

        /** To be thrown: it unwinds the procedure to the one handler, which holds the tool. */
        public RuntimeException because(String cause) {
            return new Tripped(new Fault(this, cause));
        }

        /** Whether the count or the camera's fit can no longer be trusted. */
        boolean voidsCalibration() {
            return switch (this) {
                case CONTROLLER_RESTARTED, JAMMED, POSITION_JUMPED, DISAGREEMENT, INTERNAL -> true;
                default -> false;
            };
        }
    }

    /** The fault that {@link Kind#because} put into an exception. */
    public static Optional<Fault> carriedBy(Throwable thrown) {
        return thrown instanceof Tripped tripped ? Optional.of(tripped.fault) : Optional.empty();
    }

    public String nextStep() {
        return kind.nextStep;
    }

    static final class Tripped extends RuntimeException {
        final transient Fault fault;

        private Tripped(Fault fault) {
            super(fault.cause, null, false, false);
            this.fault = fault;
        }
    }
}
