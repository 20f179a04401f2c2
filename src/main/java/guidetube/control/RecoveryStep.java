package guidetube.control;

import guidetube.Internal;

/** One thing for the operator to do after a fault. The text that is shown and the campaign's script both come from it. */
@Internal
public record RecoveryStep(Action action, String text) {
    public enum Action {
        /** Something to look at or to mend, for which there is no command. */
        ATTEND,
        CHECK_HEADING,
        WITHDRAW_PROBES,
        STATE_PROBES_CLEAR,
        OVERRIDE_CAMERA,
        OVERRIDE_RETRACTED_SWITCH,
        OVERRIDE_END_SWITCH,
        CLEAR,
        RETRACT,
        JOG_AWAY,
        TEST_LIFT,
        CALIBRATE,
        CALIBRATE_IF_IT_RECURS
    }

    static final RecoveryStep WITHDRAW = new RecoveryStep(Action.WITHDRAW_PROBES, "Withdraw the probes.");
    static final RecoveryStep STATE_CLEAR =
            new RecoveryStep(Action.STATE_PROBES_CLEAR, "State that both probes are withdrawn.");
    static final RecoveryStep CLEAR = new RecoveryStep(Action.CLEAR, "Clear the fault.");
    static final RecoveryStep RETRACT = new RecoveryStep(Action.RETRACT, "Retract.");
    static final RecoveryStep TEST_LIFT = new RecoveryStep(Action.TEST_LIFT, "Test the lift.");
    static final RecoveryStep CALIBRATE = new RecoveryStep(Action.CALIBRATE, "Calibrate.");

    static RecoveryStep attend(String text) {
        return new RecoveryStep(Action.ATTEND, text);
    }
}
