package guidetube.application;

import guidetube.Internal;

/** The commands that an operator can send, without their arguments. */
@Internal
public enum CommandName {
    CALIBRATE,
    GO_TO,
    CARRY_TO,
    SWING_TO,
    JOG_BY,
    JOG_HELD,
    EXTEND,
    RETRACT,
    PROBE,
    TEST_LIFT,
    TRIM_ZERO,
    RELEASE,
    CHECK_POSITION,
    SCAN,
    OPEN_JOB,
    CLEAR_FAULT,
    PAUSE,
    SKIP,
    ADD_RETESTS,
    DECLARE_PROBES_CLEAR,
    OVERRIDE,
    END_OVERRIDE,
    NOTE;

    /** Whether it moves the tool, or books a tube, by the tubesheet in use. */
    boolean usesSheet() {
        return switch (this) {
            case GO_TO, CARRY_TO, EXTEND, PROBE, TRIM_ZERO, CHECK_POSITION, SCAN -> true;
            default -> false;
        };
    }
}
