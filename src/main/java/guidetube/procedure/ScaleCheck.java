package guidetube.procedure;

import guidetube.Text;
import guidetube.control.Uncalibrated;
import guidetube.tool.Motor;
import guidetube.tool.ToolProfile;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Holds the count against the camera in a calibration's first small move, so that homing does not run the guide far at
 * the wrong scale or the wrong way. The camera is not fitted yet, so only a gross error shows. The sweep finds a fine
 * one, and names the cause if the camera cannot tell at all.
 */
final class ScaleCheck {
    /** What a move must be beyond the play. */
    private static final double FIRST_MOVE_DEG = 4;

    /** What a second move should really turn the guide by, and the most that it may count. */
    private static final double SECOND_TURN_DEG = 10;

    private static final double LONGEST_MOVE_DEG = 20;
    private static final double SPEED_DEG_PER_S = 15;

    /** A late picture shows only part of a move, so the second look waits this long for each frame. */
    private static final double PATIENT_LATENCY_S = 1.5;

    /** How far off an unfitted camera may be, as a share of the move. */
    private static final double CAMERA_ERROR = 0.2;

    /** Below this scale no setting is a likely cause. */
    private static final double STANDING_SCALE = 0.03;

    private record Move(double countedDeg, double seenDeg) {
        double scale() {
            return seenDeg / countedDeg;
        }
    }

    private final Uncalibrated tool;
    private final ToolProfile profile;
    private final Homing homing;

    /** The most play that a tool may have and pass. */
    private final double playDeg;

    /** Towards the end switch, the only end that can be sensed, until it is met. From then on away from it. */
    private boolean switchMet;

    ScaleCheck(Uncalibrated tool, ToolProfile profile, Homing homing) {
        this.tool = tool;
        this.profile = profile;
        this.homing = homing;
        playDeg = LearnedErrors.mostBacklashDeg(profile);
    }

    /** What is wrong, if two moves in a row disagree with the camera. A sound tool makes only the first. */
    Optional<String> diagnosis() {
        return disagreeing(FIRST_MOVE_DEG + 2 * playDeg, Sweep.FRAME_WAIT_S)
                .map(first -> Math.min(LONGEST_MOVE_DEG, SECOND_TURN_DEG / Math.abs(first.scale())))
                .flatMap(moveDeg -> disagreeing(moveDeg, PATIENT_LATENCY_S))
                .map(this::describe);
    }

    private Optional<Move> disagreeing(double moveDeg, double latencyS) {
        switchMet |= tool.drive().endSwitch();
        tool.keepFrame(latencyS, 0, false);
        double fromDeg = tool.drive().motorDeg();
        if (switchMet) {
            homing.stepAway(moveDeg, SPEED_DEG_PER_S);
        } else if (homing.stepToSwitch(moveDeg, SPEED_DEG_PER_S)) {
            switchMet = true;
            return disagreeing(moveDeg, latencyS);
        }
        tool.keepFrame(latencyS, 0, false);
        double countedDeg = tool.drive().motorDeg() - fromDeg;
        OptionalDouble seenDeg = tool.awaitRoughTurnDeg();
        double allowedDeg =
                CAMERA_ERROR * Math.abs(countedDeg) + playDeg + profile.drive().degPerCount();
        return seenDeg.isPresent() && Math.abs(seenDeg.getAsDouble() - countedDeg) > allowedDeg
                ? Optional.of(new Move(countedDeg, seenDeg.getAsDouble()))
                : Optional.empty();
    }

    private String describe(Move move) {
        return Text.format(
                        "In a small move the motor counted %.1f°, and the camera saw the guide turn %.1f°. ",
                        move.countedDeg, move.seenDeg)
                + remedy(move.scale());
    }

    private String remedy(double scale) {
        if (Math.abs(scale) < STANDING_SCALE) {
            return "Check that the coupling, and the calibrator on it, are tight.";
        }
        if (scale < 0) {
            return "It turns the wrong way: change motor_reversed under [controller.wiring].";
        }
        Motor motor = profile.drive().motor();
        String key = motor.hallOnly() ? "pole_pairs" : "encoder_pulses";
        int set = motor.hallOnly() ? motor.polePairs() : motor.encoderPulses();
        return Text.format(
                "%s under [tool.drive.motor] is %d, and about %.0f would fit: set what the maker's label says. If that is"
                        + " right, check [tool.drive.gearhead] and [tool.drive.last_stage].",
                "The setting " + key, set, set / scale);
    }
}
