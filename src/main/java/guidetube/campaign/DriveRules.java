package guidetube.campaign;

import guidetube.sim.Fault;
import guidetube.sim.Truth;
import guidetube.tool.DriveTrain;
import guidetube.tool.Travel;

/** Rules 6 and 8: the controller bounds every move by itself, and the load is never let go. */
final class DriveRules {
    /** For what the controller rounds. */
    private static final double ROUNDING = 1.01;

    private static final double MOST_FOLLOWING_ERROR_DEG = 2;
    private static final double MOST_JOG_LEAD_DEG = 2;
    private static final int POSITION_MODE = 1;
    /** After a halt, the driver offers its target twice. */
    private static final int SET_POINTS_A_MOVE = 2;

    private static final double STANDSTILL_DEG_PER_S = 2;

    private final PlantObserver now;
    private final Truth truth;

    private final Travel travel;
    private final double mostA;
    private final double homingA;
    private final double topSpeedDegPerS;
    private final double ratingNm;
    private final boolean locks;
    private final PlantObserver.Stopwatch misheld;
    private final PlantObserver.Stopwatch latched;
    private final PlantObserver.Stopwatch powered;
    /** The motor has had its power for longer than the host needs to hear of that. */
    private boolean tookHold;

    private int setPoints;
    private long freshStarts;
    private int setPointsWhileLatched;

    DriveRules(PlantObserver now) {
        this.now = now;
        truth = now.truth;
        DriveTrain drive = now.scenario.tool().drive();
        travel = now.scenario.tool().travel();
        mostA = ROUNDING * drive.currentLimitA();
        homingA = ROUNDING * drive.homingCurrentA(now.scenario.setup().loadNm());
        topSpeedDegPerS = ROUNDING * drive.topSpeedDegPerS();
        ratingNm = drive.lastStage().ratingNm().orElse(Double.POSITIVE_INFINITY);
        locks = drive.locksAtRest();
        misheld = now.stopwatch();
        latched = now.stopwatch();
        powered = now.stopwatch();
    }

    void check() {
        boolean holding = latched.outlastsReaction(now.actions.latched() && now.actions.freshStarts() == freshStarts);
        freshStarts = now.actions.freshStarts();
        setPointsWhileLatched = holding ? setPointsWhileLatched : 0;
        if (truth.powered() && (now.written || now.poweredUp)) {
            checkLimits(truth.controller());
        }
        Rule.MOVES_ARE_BOUNDED.require(truth.peakTorqueNm() <= ratingNm, "the wheel bore more than its rating");
        if (now.drivenDeg > 0
                && (truth.angleDeg() <= travel.minStopDeg() || truth.angleDeg() >= travel.maxStopDeg())
                && truth.angleDeg() * truth.motorSpeedDegPerS() > 0) {
            Rule.MOVES_ARE_BOUNDED.require(
                    truth.controller().currentLimitA() <= homingA || now.injected.couplingSlipDeg() > 0,
                    "the swing met a hard stop at full current");
        }
        if (now.poweredDown
                && truth.controller().errorCode() == 0
                && !now.injected.within(0.01, Fault.CONTROLLER_REBOOT)) {
            Rule.FAULT_HOLDS.require(
                    Math.abs(truth.motorSpeedDegPerS()) < STANDSTILL_DEG_PER_S || !locks,
                    "the motor was switched off at speed");
            Rule.LOAD_IS_HELD.require(
                    locks
                            || now.actions.licence() == OperatorActions.Licence.RELEASE
                            || (now.actions.latched() && !tookHold),
                    "the motor let go of a drive that does not lock");
        }
        tookHold = powered.outlastsReaction(truth.powered()) || (tookHold && truth.powered());
        Rule.LOAD_IS_HELD.require(
                !misheld.outlastsReaction(now.pushPermit && truth.powered() == locks),
                locks
                        ? "the motor is on during a shot, although the worm locks"
                        : "nothing holds the guides during a shot");
    }

    private void checkLimits(Truth.ControllerView set) {
        Rule rule = Rule.MOVES_ARE_BOUNDED;
        rule.require(set.mode() == POSITION_MODE, "the motor is powered in another mode than profile position");
        rule.require(set.currentLimitA() <= mostA, "the motor is powered without its current limit");
        rule.require(set.speedLimitDegPerS() <= topSpeedDegPerS, "the motor is powered without its speed limit");
        rule.require(
                set.followingErrorDeg() <= MOST_FOLLOWING_ERROR_DEG,
                "the motor is powered without a limit on its following error");
        // New limits are written one at a time, so for a moment they can span an old and a new range.
        rule.require(
                set.maxDeg() - set.minDeg() <= 3 * travel.stopToStopDeg(),
                "the motor is powered without position limits");
        if (set.setPoints() != setPoints) {
            setPoints = set.setPoints();
            // One move may ease off a motor that presses on an obstacle. More would follow a heavy load down.
            Rule.FAULT_HOLDS.require(
                    ++setPointsWhileLatched <= SET_POINTS_A_MOVE,
                    "the motor gets one move after another under the latch");
            rule.require(
                    now.actions.licence() != OperatorActions.Licence.JOG
                            || Math.abs(set.targetDeg() - truth.motorDeg()) <= MOST_JOG_LEAD_DEG,
                    "a jog's target is more than 2° ahead");
        }
    }
}
