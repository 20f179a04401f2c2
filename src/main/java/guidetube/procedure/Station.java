package guidetube.procedure;

import guidetube.control.Ending;
import guidetube.control.Logbook;
import guidetube.control.Machine;
import guidetube.control.RefusalCode;
import guidetube.control.Refused;
import guidetube.journal.Entry;
import guidetube.journal.Ledger;
import guidetube.journal.Probe;
import guidetube.plan.Reach;
import guidetube.tool.Gauge;
import guidetube.tool.Guide;
import guidetube.tool.Setup;
import guidetube.tubesheet.ListedTube;
import guidetube.tubesheet.TubeId;
import guidetube.tubesheet.Tubesheet;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** The machine with its job: where {@link Command}s are executed. It belongs to the machine's thread. */
public final class Station {
    final Machine machine;
    final Logbook logbook;
    final Jobs jobs;
    final ByHand byHand;
    final Walking walking;
    final Carrying carrying;
    private final Setup setup;
    private final Positioning positioning;
    private final PositionCheck check;
    private final Worker worker;
    private final Runnable betweenShots;
    private @Nullable Scan scan;
    /** What the last scan of the job in hand left of its route. */
    private @Nullable ShotQueue keptRoute;

    private transient BooleanSupplier jogKey = () -> false;
    private Gauge gauge = Gauge.NONE;
    private Progress progress = Progress.NONE;

    /**
     * An unfinished job in the logbook brings its own tubesheet in place of the given one.
     *
     * @param worker plans routes, so that the machine stays supervised meanwhile
     */
    public Station(Machine machine, Logbook logbook, Setup setup, Reach reach, CheckPolicy checks, Executor worker) {
        this(machine, logbook, setup, reach, checks, Worker.on(worker), () -> {});
    }

    /** The last argument runs where a scan can be {@linkplain #resumeScan resumed} from a copy of its state */
    public Station(
            Machine machine,
            Logbook logbook,
            Setup setup,
            Reach reach,
            CheckPolicy checks,
            Worker worker,
            Runnable betweenShots) {
        this.betweenShots = betweenShots;
        this.machine = machine;
        this.logbook = logbook;
        this.setup = setup;
        this.worker = worker;
        jobs = new Jobs(logbook, setup, checks, reach);
        walking = new Walking(machine, logbook, worker, jobs);
        positioning = new Positioning(machine, walking);
        machine.useWalker(reach.walker(), reach.rules().keepOutMm());
        byHand = new ByHand(machine, logbook, setup, positioning);
        carrying = new Carrying(machine, setup, walking, byHand);
        check = new PositionCheck(machine, positioning, logbook, checks, worker);
        machine.limitGroupsTo(Duration.ofSeconds(Math.round(60 * checks.groupMinutes())));
        if (!checks.required()) {
            machine.waivePositionChecks();
        }
    }

    /**
     * Returns when the command has ended. One that does not run alone may be executed between two cycles of another.
     *
     * @param ticket taken from the stop flag when the command was sent
     */
    public Ending execute(Command command, long ticket) {
        return execute(command.instruction(), ticket, command::jogKeyHeld);
    }

    public Ending execute(Instruction command, long ticket, BooleanSupplier jogKeyHeld) {
        if (!command.kind().runsAlone()) {
            return executeAtOnce(command);
        }
        jogKey = jogKeyHeld;
        return ended(machine.run(command.name(), ticket, () -> {
            logbook.write(new Entry.OperatorActed(command.name(), Entry.OperatorActed.Stage.REQUESTED, ""));
            checkAndExecute(command);
        }));
    }

    /** Goes on with the scan that was between two shots when the station's state was saved. */
    public Ending resumeScan() {
        return ended(machine.resume(() -> Objects.requireNonNull(scan).carryOn(betweenShots)));
    }

    /** One supervised cycle with nothing to do. */
    public void idle() {
        machine.idle();
    }

    /** How each command that cannot start now would end. One that is absent may still be refused for its arguments. */
    public Map<CommandName, Ending.Declined> refusals() {
        return new Preconditions(this).unmet();
    }

    public Ledger ledger() {
        return logbook.ledger();
    }

    /** The tubesheet in use, with the jaw and the site's margins. */
    public Reach reach() {
        return jobs.reach();
    }

    public Progress progress() {
        return scan == null ? progress : scan.progress();
    }

    public WalkAhead walkAhead() {
        return new WalkAhead(
                walking.last(), walking.steps(), scan == null ? List.of() : scan.routeLeft(), walking.badHolds());
    }

    public boolean scanning() {
        return scan != null;
    }

    public boolean pausing() {
        return scan != null && scan.pausing();
    }

    /** Present while a scan runs. */
    public OptionalDouble secondsLeft() {
        return scan == null ? OptionalDouble.empty() : OptionalDouble.of(scan.secondsLeft());
    }

    void useGauge(Gauge next) {
        gauge = next;
    }

    void jogWhileHeld(int direction) {
        machine.jogWhile(direction, jogKey);
    }

    void calibrate() {
        warnOfMissingGauge();
        carrying.parkForCalibration(reach());
        new Calibration(machine, logbook, setup, gauge, step -> progress = step).run();
    }

    void openJob(String name, Tubesheet sheet, List<ListedTube> tubes) {
        machine.awaitStored();
        jobs.open(name, sheet, tubes);
        keptRoute = null;
        // The same name may be another place on the new sheet, and each job begins with its own position check.
        machine.setLocated(false);
        machine.awaitStored();
    }

    void resumeJob(int number) {
        machine.awaitStored();
        keptRoute = null;
        if (jobs.resume(number)) {
            // A check on one tubesheet says nothing of where the tool stands on another.
            machine.setLocated(false);
        }
        machine.awaitStored();
    }

    /** The choice is a line of the job's, so that it outlives a restart and reaches no other job. */
    void chooseGuides(Entry.GuidesChosen choice) {
        machine.awaitStored();
        if (jobs.current().onlyGuide().orElse(null) != choice.only()) {
            logbook.write(choice);
            machine.awaitStored();
        }
    }

    void scan(Set<Guide> guides) {
        chooseGuides(Entry.GuidesChosen.of(guides));
        scan = new Scan(machine, logbook, positioning, check, worker, reach(), jobs.current(), guides);
        ShotQueue inHand = keptRoute;
        keptRoute = null;
        scan.run(inHand, betweenShots);
    }

    void signAs(String operator) {
        logbook.signAs(operator);
        machine.handOver();
    }

    void pause() {
        runningScan().pause();
    }

    Scan runningScan() {
        if (scan == null) {
            throw RefusalCode.NOT_SCANNING.because("no scan is running");
        }
        return scan;
    }

    void edit(int job, Entry edit, String author) {
        Scan onThisJob = jobs.inHand().number() == job ? scan : null;
        if (onThisJob != null && edit instanceof Entry.JobClosed) {
            throw RefusalCode.SCANNING.because("job " + job + " is being scanned; pause it first");
        }
        jobs.edit(job, edit, author);
        if (onThisJob != null && edit instanceof Entry.RetestsAdded retests) {
            onThisJob.replan(retests.tubes());
        }
    }

    void probe(TubeId tube, Guide guide) {
        machine.awaitStored();
        if (!jobs.hasJobHere()) {
            jobs.open("Tube by tube", reach().sheet(), List.of());
            machine.awaitStored();
        }
        byHand.probe(reach(), jobs.current(), tube, guide);
    }

    void fitProbe(Guide guide, Probe probe) {
        machine.declareProbe(guide, probe);
        if (scan != null) {
            scan.replan(List.of());
        }
    }

    void checkPosition() {
        if (!check.run(reach())) {
            throw RefusalCode.POSITION_CHECK_FAILED.because(
                    "the position check failed, and the visits since the last good one are suspect; locate the manipulator and check again");
        }
    }

    void release() {
        machine.retract();
        machine.release();
        new Continuity(machine, logbook).lose("the tool was released");
    }

    /** An option is easily forgotten, and the tool would then be less accurate with nothing to show it. */
    private void warnOfMissingGauge() {
        ledger().calibrations().stream()
                .filter(earlier -> earlier.passed() && gauge.isNone())
                .reduce((earlier, later) -> later)
                .filter(last -> !last.errors().gauge().isNone())
                .ifPresent(last -> logbook.write(new Entry.Warned("calibration " + last.number()
                        + " used the gauge table " + last.errors().gauge().name() + ", and this one has none")));
    }

    private Ending ended(Ending ending) {
        if (scan != null) {
            keptRoute = scan.routeToKeep();
        }
        scan = null;
        walking.commandEnded();
        progress = Progress.NONE;
        return ending;
    }

    private void checkAndExecute(Instruction command) {
        CommandName.of(command).ifPresent(new Preconditions(this)::require);
        command.executeOn(this);
    }

    private Ending executeAtOnce(Instruction command) {
        try {
            checkAndExecute(command);
            logbook.write(
                    command instanceof Instruction.WriteEntry given
                            ? given.entry()
                            : new Entry.OperatorActed(command.name()));
            return new Ending.Done();
        } catch (Refused refusal) {
            return new Ending.Declined(refusal);
        }
    }
}
