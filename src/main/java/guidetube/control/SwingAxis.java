package guidetube.control;

import guidetube.Text;
import guidetube.tool.DriveTrain;
import org.jspecify.annotations.Nullable;

/** The motor: its limits, its power, and whether it is doing what it was told. Angles are the drive's own. */
final class SwingAxis {
    /** Less than the room between the end switch and the hard stop, and many counts even with Hall sensors alone. */
    private static final double FOLLOWING_ERROR_DEG = 1;

    private final Drive drive;
    private final DriveTrain train;
    private @Nullable DriveState state;
    private @Nullable DriveLimits limits;
    private boolean powered;
    private boolean moving;
    /** A move was cut short, and the motor has not been seen at rest since. */
    private boolean braking;

    private int direction = 1;
    /** The range that the motor has covered since it came to rest. Creep can turn round, as the load does. */
    private double lowestRestDeg;

    private double highestRestDeg;
    private long stillSince;
    /** What the count changed by since the reading before, if no motor could turn so far. Otherwise 0. */
    private double jumpedDeg;
    /** Until this host has written one, the lowest that an earlier host may have left in the controller. */
    private double currentLimitA;

    private boolean limitsInherited = true;

    SwingAxis(Drive drive, DriveTrain train, double lowestLimitA) {
        this.drive = drive;
        this.train = train;
        currentLimitA = lowestLimitA;
    }

    /** Takes the motor as it is found: one that is holding a load must not be let go. */
    void adopt(DriveState found) {
        state = found;
        powered = found.powered();
        moving = false;
        braking = !found.settled();
        restsAt(found);
    }

    void disconnect() {
        state = null;
        braking |= moving;
    }

    void forgetLimits() {
        limits = null;
    }

    void update(DriveState now) {
        DriveState before = state();
        state = now;
        double travelled = Math.abs(now.motorDeg() - before.motorDeg());
        // The cycle that sees a move end starts the standstill, so the time is never too early.
        if (!now.settled() || !before.settled() || travelled > windowDeg()) {
            stillSince = now.nanos();
        }
        double possible = 2 * train.topSpeedDegPerS() * Nanos.toSeconds(now.nanos() - before.nanos()) + 5;
        jumpedDeg = before.powered() && now.powered() && travelled > possible ? travelled : 0;
        if (braking && still()) {
            arrived();
        }
    }

    void checkJump() {
        if (jumpedDeg > 0) {
            throw Fault.Kind.POSITION_JUMPED.because(
                    Text.format("The encoder jumped by %.1f° in one cycle.", jumpedDeg));
        }
    }

    void checkPower() {
        if (powered && !state().powered()) {
            powered = false;
            // A fault of the controller's own is the better explanation.
            if (state().fault() == null) {
                throw Fault.Kind.POWER_LOST.because("The motor lost its power without a command.");
            }
        }
    }

    void checkCreep() {
        if (moving || braking) {
            return;
        }
        double motorDeg = state().motorDeg();
        // A servo may hunt by a count either way.
        lowestRestDeg = Math.min(lowestRestDeg, motorDeg + train.degPerCount());
        highestRestDeg = Math.max(highestRestDeg, motorDeg - train.degPerCount());
        double crept = Math.max(motorDeg - lowestRestDeg, highestRestDeg - motorDeg);
        if (crept > Math.max(0.04, windowDeg())) {
            throw Fault.Kind.CREEP.because(
                    Text.format("The motor has turned the guides by %.2f° without a command.", crept));
        }
    }

    void limit(double currentA, double minDeg, double maxDeg) {
        var wanted = new DriveLimits(
                currentA, train.topSpeedDegPerS(), train.accelerationDegPerS2(), minDeg, maxDeg, FOLLOWING_ERROR_DEG);
        limits = null;
        drive.configure(wanted);
        limits = wanted;
        limitsInherited = false;
        currentLimitA = currentA;
    }

    boolean limitsInherited() {
        return limitsInherited;
    }

    void power() {
        if (limits == null) {
            throw new IllegalStateException("the limits must be in the controller before it is enabled");
        }
        if (!powered) {
            drive.enable();
            powered = true;
        }
    }

    void cutPower() {
        if (powered) {
            powered = false;
            drive.disable();
        }
    }

    /** At standstill a worm that locks holds by itself, and a motor that is off cannot shear a probe. */
    void rest() {
        if (train.locksAtRest()) {
            cutPower();
        } else {
            power();
        }
    }

    void moveTo(double motorDeg, double speedDegPerS) {
        power();
        if (!withinLimits(motorDeg)) {
            throw RefusalCode.OUT_OF_RANGE.because("the swing would pass its position limit");
        }
        // A move of a count or two leaves the guide on the side of the play that it was on.
        if (Math.abs(motorDeg - state().motorDeg()) > windowDeg()) {
            direction = motorDeg < state().motorDeg() ? -1 : 1;
        }
        moving = true;
        braking = false;
        drive.moveTo(motorDeg, speedDegPerS);
    }

    boolean withinLimits(double motorDeg) {
        return limits != null && motorDeg >= limits.minDeg() && motorDeg <= limits.maxDeg();
    }

    void halt() {
        drive.halt();
    }

    /** A halt that no procedure waits for. The move counts as under way until the motor is seen at rest. */
    void stop() {
        braking |= moving;
        halt();
    }

    /** Halted against an obstacle, it goes on pressing, and would swing the guides if the obstacle gave way. */
    boolean pressing() {
        double mostA = Math.min(currentLimitA, train.motor().nominalCurrentA());
        return state().settled() && Math.abs(state().currentA()) >= 0.9 * mostA;
    }

    /** Tells a motor that is pressing to hold where it stands. */
    void easeOff() {
        if (pressing()) {
            drive.moveTo(state().motorDeg(), train.topSpeedDegPerS());
            stillSince = state().nanos();
        }
    }

    void arrived() {
        braking = false;
        moving = false;
        restsAt(state());
    }

    private void restsAt(DriveState reading) {
        lowestRestDeg = reading.motorDeg();
        highestRestDeg = reading.motorDeg();
        stillSince = reading.nanos();
    }

    /** How near its target the motor must come to rest. */
    double windowDeg() {
        return Math.max(0.01, 1.5 * train.degPerCount());
    }

    DriveState state() {
        if (state == null) {
            throw RefusalCode.NOT_CONNECTED.because(Interlocks.NO_LINK);
        }
        return state;
    }

    @Nullable
    DriveState stateIfConnected() {
        return state;
    }

    boolean powered() {
        return powered;
    }

    boolean moving() {
        return moving;
    }

    boolean braking() {
        return braking;
    }

    /** The latest two readings show no movement. */
    boolean still() {
        return state().nanos() != stillSince;
    }

    int direction() {
        return direction;
    }

    long stillSince() {
        return stillSince;
    }

    Snapshot.Holding holding() {
        if (state != null && state.powered()) {
            return Snapshot.Holding.MOTOR;
        }
        return train.locksAtRest() ? Snapshot.Holding.WORM : Snapshot.Holding.NOTHING;
    }
}
