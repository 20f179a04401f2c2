package guidetube.control;

import guidetube.control.Snapshot.Guides;

/** The lift: what the valve commands, and how far the retracted switch can be believed. */
final class LiftCylinder {
    private final Drive drive;
    private final Clock clock;
    private Guides guides = Guides.UNKNOWN;
    private boolean commandedUp;
    private long commandedAt;
    /** A write that has to be repeated can reach the valve long after the command. */
    private long switchedBy;

    /** A stop or a lost link cut the last command short, so the valve may not have had it. */
    private boolean unconfirmed;

    private boolean switchClosed;
    private boolean switchOpened;

    LiftCylinder(Drive drive, Clock clock) {
        this.drive = drive;
        this.clock = clock;
        commandedAt = clock.nanos();
        switchedBy = commandedAt;
    }

    /** Takes the valve as it is found, since changing it could shear a probe. */
    void adopt(DriveState state) {
        unconfirmed = false;
        if (state.valveExtends() != commandedUp) {
            commandedUp = state.valveExtends();
            commandedAt = state.nanos();
            switchedBy = commandedAt;
            guides = Guides.UNKNOWN;
        }
    }

    void update(DriveState state) {
        if (unconfirmed) {
            adopt(state);
        }
        switchClosed = state.retractedSwitch();
        // A closed switch proves something only if it was open for as long as the guides were told to be up.
        switchOpened = !switchClosed || (switchOpened && !state.valveExtends());
    }

    void check(DriveState state, boolean switchOverridden) {
        if (state.valveExtends() != commandedUp) {
            adopt(state);
            throw Fault.Kind.LIFT.because("The valve's output changed without a command.");
        }
        if (!switchOverridden && guides == Guides.RETRACTED && !switchClosed) {
            throw doubt(
                    "The retracted switch opened without a command: the guides have risen, or the switch has failed.");
        }
        if (!switchOverridden && guides == Guides.EXTENDED && switchClosed) {
            throw doubt(
                    "The retracted switch closed without a command: the guides have dropped, or the switch has failed.");
        }
    }

    RuntimeException doubt(String cause) {
        forget();
        return Fault.Kind.LIFT.because(cause);
    }

    void forget() {
        guides = Guides.UNKNOWN;
    }

    void distrust() {
        forget();
        switchOpened = false;
    }

    void command(boolean up) {
        guides = Guides.UNKNOWN;
        if (up != commandedUp) {
            commandedUp = up;
            commandedAt = clock.nanos();
            switchedBy = commandedAt;
            unconfirmed = true;
            drive.setValve(up);
            unconfirmed = false;
            switchedBy = clock.nanos();
        }
    }

    void arrived() {
        guides = commandedUp ? Guides.EXTENDED : Guides.RETRACTED;
    }

    Guides guides() {
        return guides;
    }

    long commandedAt() {
        return commandedAt;
    }

    double sinceCommandS() {
        return Nanos.toSeconds(clock.nanos() - commandedAt);
    }

    /** The least time for which the valve has been as commanded. */
    double sinceSwitchedS() {
        return Nanos.toSeconds(clock.nanos() - switchedBy);
    }

    boolean switchClosed() {
        return switchClosed;
    }

    /** The switch has shown both of its edges in the latest stroke. */
    boolean switchProvesRetracted() {
        return switchClosed && switchOpened;
    }
}
