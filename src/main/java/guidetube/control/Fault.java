package guidetube.control;

import static guidetube.control.RecoveryStep.CALIBRATE;
import static guidetube.control.RecoveryStep.CLEAR;
import static guidetube.control.RecoveryStep.RETRACT;
import static guidetube.control.RecoveryStep.STATE_CLEAR;
import static guidetube.control.RecoveryStep.TEST_LIFT;
import static guidetube.control.RecoveryStep.WITHDRAW;
import static guidetube.control.RecoveryStep.attend;

import guidetube.control.RecoveryStep.Action;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Why the tool is holding. */
public record Fault(Kind kind, String cause) {
    public enum Kind {
        STOPPED(new RecoveryStep(Action.CLEAR, "Clear the stop when it is safe to go on.")),
        LINK_LOST(attend("Check the controller's power and cable. The link reopens by itself."), CLEAR),
        CONTROLLER_RESTARTED(attend("The valve may have changed with it."), WITHDRAW, CLEAR, CALIBRATE),
        CONTROLLER_FAULT(WITHDRAW, attend("Remove the cause."), CLEAR),
        POWER_LOST(attend("Check the emergency stop and the motor's supply."), WITHDRAW, CLEAR),
        JAMMED(
                attend("Look for what blocks the swing."),
                CLEAR,
                new RecoveryStep(Action.JOG_AWAY, "Jog away from it."),
                CALIBRATE),
        POSITION_JUMPED(attend("Check the encoder's cable."), WITHDRAW, CLEAR, CALIBRATE),
        CREEP(WITHDRAW, attend("Ease the load on their conduits."), CLEAR, RETRACT),
        LIFT(WITHDRAW, attend("Then check the air: the guides will move when it returns."), CLEAR, RETRACT),
        RETRACTED_SWITCH(
                WITHDRAW,
                new RecoveryStep(Action.OVERRIDE_RETRACTED_SWITCH, "If the switch is dead, override it."),
                CLEAR,
                TEST_LIFT),
        END_SWITCH(
                attend("Check the end switch and its cable."),
                new RecoveryStep(Action.OVERRIDE_END_SWITCH, "If it stays closed on a calibrated tool, override it."),
                CLEAR),
        CAMERA(
                attend("Check the camera, its light and its view."),
                new RecoveryStep(Action.OVERRIDE_CAMERA, "If it is dead, override it."),
                CLEAR),
        DISAGREEMENT(
                attend("The coupling has slipped, the camera has moved or its feed is stale."),
                WITHDRAW,
                new RecoveryStep(Action.CHECK_HEADING, "On a vertical sheet, check that the tool's heading is right."),
                CLEAR,
                CALIBRATE),
        OFF_TARGET(
                attend("Look for play or drag in the swing."),
                CLEAR,
                new RecoveryStep(Action.CALIBRATE_IF_IT_RECURS, "Try again, and if it recurs, calibrate.")),
        PUSHER(WITHDRAW, attend("Check the pushers and their link."), CLEAR),
        WRONG_TUBE(WITHDRAW, attend("Check which pusher feeds which guide."), CLEAR),
        MANIPULATOR(
                attend("Stop the manipulator."),
                WITHDRAW,
                new RecoveryStep(Action.CLEAR, "Clear the fault; a position check follows.")),
        CLOCK(attend("The permits may have lapsed."), WITHDRAW, CLEAR),
        CALIBRATION(attend("Mend what the failed limit points to."), CLEAR, CALIBRATE),
        INTERNAL(attend("This is a defect in guidetube: keep the log."), WITHDRAW, CLEAR, CALIBRATE),
        EMERGENCY_STOP(WITHDRAW, attend("When it is safe, release the emergency stop."), CLEAR),
        PROBE_STUCK(
                attend("Leave the air and the controller on."),
                new RecoveryStep(Action.WITHDRAW_PROBES, "Work the probe free, and see that all of it has come out."),
                STATE_CLEAR,
                CLEAR),
        UNPERMITTED_FEED(
                new RecoveryStep(Action.WITHDRAW_PROBES, "Stop that pusher and withdraw its probe."),
                attend("Check the probe and its guide for damage, and discard any data from it."),
                CLEAR),
        PUSHER_FAULT(WITHDRAW, attend("Look its code up at the pusher, mend the cause and reset it there."), CLEAR),
        MANIPULATOR_FAULT(
                WITHDRAW,
                attend("Look its code up at the manipulator, mend the cause and reset it there."),
                new RecoveryStep(Action.CLEAR, "Clear the fault; a position check follows."));

        @SuppressWarnings("ImmutableEnumChecker") // List.of gives an immutable list.
        private final List<RecoveryStep> steps;

        Kind(RecoveryStep... steps) {
            this.steps = List.of(steps);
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

    /** What leads back to work, in order. */
    public List<RecoveryStep> recovery() {
        return kind.steps;
    }

    /** The recovery, as the operator reads it. */
    public String nextStep() {
        return kind.steps.stream().map(RecoveryStep::text).collect(Collectors.joining(" "));
    }

    static final class Tripped extends RuntimeException {
        final transient Fault fault;

        private Tripped(Fault fault) {
            super(fault.cause, null, false, false);
            this.fault = fault;
        }
    }
}
