package guidetube.control;

import guidetube.control.Snapshot.ProbeState;
import guidetube.journal.Probe;
import guidetube.tool.Guide;
import guidetube.tool.Setup;
import guidetube.tubesheet.Pose;
import guidetube.tubesheet.Stance;
import guidetube.tubesheet.Tube;
import guidetube.tubesheet.TubeId;
import guidetube.tubesheet.Walker;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Future;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/**
 * The tool, in the verbs that procedures are written in. Each verb checks its interlocks, keeps the supervised cycle
 * running while it waits, and returns when it is done. A stop, a fault or a refusal unwinds to {@link #run}.
 *
 * <p>One thread owns the machine. Others reach it only through the {@link StopFlag}.
 */
public final class Machine {

    /** A pusher answers well within this; after it, the operator is asked. */
    private static final double PEER_PATIENCE_S = 2;

    private static final double WITHDRAWAL_S = 120;

    private final MachineState state;
    private final Ports ports;
    private final Interlocks interlocks;
    private final Supervisor supervisor;
    private final Motion motion;
    private final Measuring measuring;
    private final Swinging swinging;
    private final Lifting lifting;
    private final Travelling travelling;
    private final Probing probing;
    private final Asking asking;
    private final Preparing preparing;

    /** The publisher gets each cycle's snapshot on the machine's thread, and must not block. */
    public Machine(Setup setup, Ports ports, Logbook logbook, StopFlag stop, Consumer<Snapshot> publisher) {
        this(setup, ports, logbook, StopInput.of(stop), publisher, () -> {}, defect -> {});
    }

    /**
     * For a control loop.
     *
     * @param betweenCycles runs after each whole cycle of a procedure, before the procedure goes on
     * @param defects gets the exception behind an internal fault, once the tool is holding
     */
    public Machine(
            Setup setup,
            Ports ports,
            Logbook logbook,
            StopInput stop,
            Consumer<Snapshot> publisher,
            Runnable betweenCycles,
            Consumer<Throwable> defects) {
        setup.tool().drive().requireCarries(setup.loadNm());
        this.ports = ports;
        state = new MachineState(setup, ports, logbook);
        interlocks = new Interlocks(state);
        supervisor = new Supervisor(state, interlocks, ports.drive(), stop, publisher, betweenCycles, defects);
        motion = new Motion(state, interlocks, supervisor);
        measuring = new Measuring(state, supervisor);
        swinging = new Swinging(state, interlocks, motion, measuring);
        lifting = new Lifting(state, interlocks, supervisor, measuring);
        travelling = new Travelling(state, interlocks, supervisor);
        probing = new Probing(state, interlocks, supervisor, ports.camera());
        asking = new Asking(ports.operator(), supervisor, logbook);
        preparing = new Preparing(state, supervisor, asking);
    }

    /** Runs a procedure, unless a stop came after its {@link StopFlag#ticket} was taken. */
    public Ending run(String activity, long ticket, Runnable procedure) {
        return ended(supervisor.run(activity, ticket, procedure));
    }

    /** Runs the rest of a procedure that was under way when the machine's state was saved. */
    public Ending resume(Runnable rest) {
        return ended(supervisor.finish(rest));
    }

    /** One supervised cycle with nothing to do. */
    public void idle() {
        supervisor.idle();
    }

    /** For a thread that is ending on this failure: halts the swing, and then withdraws the permits if it still can. */
    public void abandon(Throwable failure) {
        supervisor.abandon(failure);
    }

    /** Moves nothing, and resumes nothing. */
    public void clearFault() {
        requireNoProbeStuck();
        supervisor.clearFault();
    }

    public void requireNoProbeStuck() {
        if (state.primary.state() == ProbeState.STUCK || state.secondary.state() == ProbeState.STUCK) {
            throw RefusalCode.PROBE_STUCK.because(
                    "a probe is stuck; free it, and state that both probes are withdrawn");
        }
    }

    public void requireNoProbeOut() {
        if (probeReportedOut()) {
            throw RefusalCode.PROBE_OUT.because(
                    "a push permit is still in force, or a pusher reports that its probe is not clear");
        }
    }

    public void requireNoFault() {
        interlocks.requireNoFault();
    }

    public void requireLiftPossible() {
        interlocks.requireRetract();
    }

    public void requireRisePossible() {
        interlocks.requireRise();
    }

    public void requireSwingPossible() {
        interlocks.requireSwing();
    }

    public void requireCalibrated() {
        state.angle.reference();
    }

    /** Refuses before anything has moved for a push that would be refused in the end. */
    public void requirePushPossible() {
        interlocks.requirePushPossible();
    }

    /** For a bench, which has no tubesheet to look at. Otherwise no push is permitted unless the tool is located. */
    public void waivePositionChecks() {
        state.positionChecksWaived = true;
    }

    /** The manipulator walks. It must then report its stance and its heading, and no guide rises this near a foot. */
    public void useWalker(Walker walker, double keepOutMm) {
        state.manipulator.footing.use(walker, keepOutMm);
    }

    // The operator's word

    /** Another person is in charge, and does not answer for what the last one stated. */
    public void handOver() {
        supervisor.handOver();
    }

    public Operator.Answer ask(Question question) {
        return asking.askUnless(question, () -> false)
                .orElseThrow(() -> RefusalCode.NOT_CONFIRMED.because("nobody answered: " + question.text()));
    }

    /** The operator's statement. It stands in for a silent pusher, never for one that says that its probe is out, and it ends "stuck". */
    public void declareProbesClear() {
        requireNoProbeOut();
        state.primary.declareClear();
        state.secondary.declareClear();
    }

    /** The operator's statement that nothing obstructs the whole swing here. */
    public void declareParked() {
        state.manipulator.declareParked();
    }

    /** The verdict of a position check. After a failure the manipulator's own idea of its place is worthless. */
    public void setLocated(boolean located) {
        if (!located) {
            state.manipulator.dropPose();
        }
        state.manipulator.setLocated(located);
    }

    public void override(Sensor sensor, String name, String reason, double minutes) {
        state.angle.reference();
        if (sensor == Sensor.RETRACTED_SWITCH && !state.tool.calibrator().risesWithGuides()) {
            throw RefusalCode.CANNOT_OVERRIDE.because(
                    "on this tool the camera does not see the lift, so nothing can stand in for the switch");
        }
        state.overrides.grant(sensor, name, reason, minutes);
    }

    public void endOverride() {
        state.overrides.end();
    }

    // The probes

    /** Holds from the next calibration group on. */
    public void limitGroupsTo(Duration limit) {
        state.primary.fitted.limitGroupsTo(limit);
        state.secondary.fitted.limitGroupsTo(limit);
    }

    public Probe probe(Guide guide) {
        return state.probe(guide).fitted.probe();
    }

    /** The operator's statement, for a pusher that does not report its probe. Another probe leaves an open group unclosed. */
    public void declareProbe(Guide guide, Probe probe) {
        preparing.declare(guide, probe);
    }

    /**
     * Takes one step towards what is needed, with the guides retracted, and returns false if there was none to take. A
     * closing run may fail, so the caller looks at its work again after each step.
     */
    public boolean prepareProbes(ProbeNeeds needs, BooleanSupplier giveUp) {
        if (preparing.requests(needs).isEmpty()) {
            state.withdrawRequests();
            return false;
        }
        if (!preparing.underWay()) {
            awaitProbesClear();
            retract();
        }
        preparing.step(needs, giveUp);
        return true;
    }

    // Moving

    /** Waits for the pushers' word, and asks the operator about a probe whose pusher is silent. */
    public void awaitProbesClear() {
        state.endInheritedStatements();
        state.withdrawRequests();
        if (state.runningStandard()) {
            supervisor.await("the reference standard", Asking.A_SHIFT_S, () -> !state.runningStandard());
        }
        if (state.probesClear() || supervisor.await("both probes to be clear", PEER_PATIENCE_S, state::probesClear)) {
            return;
        }
        if (supervisor.await("the probes to be withdrawn", WITHDRAWAL_S, () -> !probeReportedOut())
                && !state.probesClear()) {
            asking.askUnless(new Question.ProbesClear(), state::probesClear)
                    .filter(Operator.Answer::yes)
                    .ifPresent(answer -> declareProbesClear());
        }
        if (!state.probesClear()) {
            throw RefusalCode.PROBES_NOT_CLEAR.because("both probes must be known to be clear");
        }
    }

    public void retract() {
        lifting.retract();
    }

    /** Raises the guides where the operator has parked the tool, which needs no calibration. */
    public void riseWhereParked() {
        interlocks.requireRiseWhereParked();
        if (!state.angle.calibrated()) {
            motion.limitProvisionally();
        }
        state.axis.rest();
        lifting.riseWhereParked(() -> {});
    }

    /** Raises the guides without a swing, so that a doubted retracted switch can show both of its edges. */
    public void riseAsTheyStand(CheckedShot here) {
        lifting.riseAsTheyStand(here);
    }

    /** Gives the move permit and returns at once, so that the swing can run while the manipulator travels. */
    public void sendManipulatorTo(Pose pose) {
        travelling.sendTo(pose);
    }

    /** The same, at the heading that the tool is set up with. */
    public void sendManipulatorTo(Tube placement) {
        sendManipulatorTo(state.atFixedHeading(placement));
    }

    /**
     * Waits for the arrival, withdraws the move permit, and waits until the manipulator has seen that. The {@link #pose}
     * then has the heading that it reports, which need not be the one that was asked for.
     *
     * @throws OutOfReach if the manipulator gives the move up
     */
    public void awaitPose(Pose pose) {
        travelling.awaitPose(pose);
    }

    /** The same, at the heading that the tool is set up with. */
    public void awaitPlacement(Tube placement) {
        awaitPose(state.atFixedHeading(placement));
    }

    /** Permits a walker one step, and waits for its end. Returns the hold that it could not grip, if it gave the step up. */
    public Optional<TubeId> step(Stance to, List<Tube> holds) {
        return travelling.step(new Manipulator.StepPermit(to, holds));
    }

    /** What a walker says of its stance. Empty for one that a person drives, since only that person can tell. */
    public Optional<Manipulator.ReportedStance> awaitReportedStance() {
        return state.manipulator.manual() ? Optional.empty() : Optional.of(travelling.reportedStance());
    }

    /** Takes the walker's or the operator's word for its stance, once that has been found on the tubesheet. */
    public void adoptStance(Stance stance) {
        travelling.adoptStance(stance);
    }

    /** Returns once the camera has seen the guide on target. */
    public void swingTo(double angleDeg) {
        swinging.swingTo(angleDeg);
    }

    public void jogBy(double stepDeg) {
        swinging.jogBy(stepDeg);
    }

    public void jogWhile(int direction, BooleanSupplier held) {
        swinging.jogWhile(direction, held);
    }

    /** Lifts the guides to the sheet, and says whether the camera confirms the angle there. */
    public boolean extend(CheckedShot shot) {
        return probing.confirm(shot, lifting.extend(shot));
    }

    /** Stores the evidence, permits the shot's probes, and returns once their results are stored too. */
    public void push(CheckedShot shot) {
        probing.push(shot);
    }

    /** Refuses when what has been written to the logbook does not reach the disk. */
    public void awaitStored() {
        probing.awaitStored();
    }

    /** Keeps supervising while another thread computes. */
    public <T> T await(String what, Future<T> result) {
        return supervisor.await(what, result);
    }

    // The mount

    /** Voids the calibration in force, and powers the motor at low current inside provisional limits. */
    public Uncalibrated beginCalibration() {
        interlocks.requireRiseWhereParked();
        forgetMount();
        motion.limitProvisionally();
        state.axis.power();
        return new Uncalibrated(state, supervisor, motion, lifting, ports.camera());
    }

    /** Makes every angle read so much greater, under this calibration number. */
    public void shiftZero(int calibration, double deg) {
        interlocks.requireRetract();
        state.angle.shiftZero(calibration, deg);
        state.target.clear();
    }

    /** For unmounting: cuts the motor's power and voids the calibration. */
    public void release() {
        interlocks.requireSwing();
        state.axis.cutPower();
        forgetMount();
        state.endStatements();
        // An unplugged switch is no fault now, and the next tool's switch has yet to prove itself.
        state.cylinder.distrust();
    }

    // What procedures may know

    /** The guide's angle: by the camera, or by the encoder while the camera is overridden. */
    public double angleDeg() {
        state.angle.reference();
        return state.cameraInUse() ? measuring.measure().angleDeg() : state.angle.guideDeg();
    }

    public double encoderDeg() {
        return state.angle.encoderDeg();
    }

    public Optional<Double> targetDeg() {
        return Optional.ofNullable(state.target.angleDeg());
    }

    /** The pose that a shot needs. */
    public Pose poseOf(CheckedShot shot) {
        return state.poseOf(shot);
    }

    public Optional<Pose> pose() {
        return Optional.ofNullable(state.manipulator.pose());
    }

    public Optional<Stance> stance() {
        return Optional.ofNullable(state.manipulator.footing.stance());
    }

    /** The heading that the manipulator reports now. */
    public Optional<Double> reportedHeadingDeg() {
        return Optional.ofNullable(state.manipulator.reportedHeadingDeg());
    }

    /** Whether the way to a pose may take the guide across the play, so that a swing is best made after it. */
    public boolean turnsUnderLoad(Pose pose) {
        return travelling.turnsUnderLoad(pose);
    }

    public boolean clearOfFeet(CheckedShot shot) {
        return interlocks.clearOfFeet(shot);
    }

    public Optional<Tube> placement() {
        return pose().map(Pose::tube);
    }

    public boolean aimedAt(double angleDeg) {
        return state.target.confirmedAt(angleDeg);
    }

    public boolean calibrated() {
        return state.angle.calibrated();
    }

    public boolean located() {
        return state.manipulator.located();
    }

    public boolean parked() {
        return state.manipulator.parked();
    }

    public long nanos() {
        return state.clock.nanos();
    }

    private void forgetMount() {
        state.voidCalibration();
        state.camera.forgetMount();
        state.manipulator.dropPose();
    }

    private boolean probeReportedOut() {
        return state.primary.out() || state.secondary.out();
    }

    private Ending ended(Ending ending) {
        asking.closePrompt();
        state.manipulator.commandEnded();
        state.withdrawRequests();
        return ending;
    }
}
