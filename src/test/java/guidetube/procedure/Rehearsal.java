package guidetube.procedure;

import static org.assertj.core.api.Assertions.assertThat;

import guidetube.control.Ending;
import guidetube.control.Fault;
import guidetube.control.Logbook;
import guidetube.control.Machine;
import guidetube.control.Manipulator;
import guidetube.control.Ports;
import guidetube.control.Pusher;
import guidetube.control.Snapshot;
import guidetube.control.StopFlag;
import guidetube.epos.ControllerSettings;
import guidetube.epos.Dialect;
import guidetube.epos.EposDrive;
import guidetube.epos.Wiring;
import guidetube.journal.Entry;
import guidetube.journal.Job;
import guidetube.journal.Ledger;
import guidetube.journal.Line;
import guidetube.journal.MountCalibration;
import guidetube.journal.Provenance;
import guidetube.plan.PlanRules;
import guidetube.plan.Reach;
import guidetube.plan.walk.Stances;
import guidetube.service.ManualManipulator;
import guidetube.service.ManualPusher;
import guidetube.sim.Simulation;
import guidetube.sim.Tolerances;
import guidetube.sim.Truth;
import guidetube.tool.Guide;
import guidetube.tool.Jaw;
import guidetube.tool.Setup;
import guidetube.tool.ToolProfile;
import guidetube.tubesheet.Examples;
import guidetube.tubesheet.ListedTube;
import guidetube.tubesheet.Tube;
import guidetube.tubesheet.TubeId;
import guidetube.tubesheet.Tubesheet;
import guidetube.tubesheet.Walker;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** The real driver, control and procedures on the simulated tool, with the numeric camera and a journal in memory. */
final class Rehearsal {
    static final Setup HORIZONTAL = Setup.of(ToolProfile.DUAL_GUIDE_TUBE);
    static final Setup VERTICAL = new Setup(ToolProfile.DUAL_GUIDE_TUBE, new Jaw(52.388, 90), 4);
    static final Tubesheet SHEET = Examples.smallSheet();
    static final Command SCAN = Command.scan(Set.of(Guide.values()));
    private static final PlanRules SHORT_SHOTS = new PlanRules(0.1, 20, 1, 5, 1000);

    final Simulation sim;
    final Truth truth;
    final List<Line> stored = new ArrayList<>();
    StopFlag stop;
    Machine machine;
    Station station;
    Snapshot snapshot;
    boolean diskFull;
    CheckPolicy checks = CheckPolicy.NONE;

    private final Setup setup;
    private final Dialect dialect;
    private final List<Predicate<Snapshot>> cues = new ArrayList<>();
    private boolean manual;
    private Walker walker = Walker.NONE;
    private UnaryOperator<Manipulator.Report> reports = UnaryOperator.identity();
    private Wiring toldWiring = Wiring.DEFAULT;

    Rehearsal() {
        this(HORIZONTAL, 1);
    }

    Rehearsal(Setup setup, long seed) {
        this(setup, setup, Dialect.EPOS4, seed);
    }

    Rehearsal(Setup setup, long seed, Tolerances tolerances) {
        this(setup, setup, Dialect.EPOS4, seed, tolerances);
    }

    /** The plant is what is really there, and the setup is what the host is told. */
    Rehearsal(Setup setup, Setup plant, Dialect dialect, long seed) {
        this(setup, plant, dialect, seed, Tolerances.IDEAL);
    }

    private Rehearsal(Setup setup, Setup plant, Dialect dialect, long seed, Tolerances tolerances) {
        this.setup = setup;
        this.dialect = dialect;
        sim = new Simulation(plant, SHEET, dialect, Wiring.DEFAULT, SHORT_SHOTS, seed, tolerances);
        truth = sim.truth();
        restartHost();
    }

    /** A new process on the same tool and the same journal. */
    void restartHost() {
        stop = new StopFlag();
        var drive = new EposDrive(
                sim.line(),
                new ControllerSettings("", dialect, 0, 1, toldWiring),
                setup.tool().drive(),
                sim.clock(),
                stop,
                null);
        var ports = new Ports(
                sim.clock(),
                drive,
                sim.numericCamera(),
                manual
                        ? new ManualManipulator(sim.operator(), answer -> {}, walker.walks())
                        : order -> sim.manipulator().exchange(order).map(reports),
                pusher(Guide.PRIMARY),
                pusher(Guide.SECONDARY),
                sim.operator());
        var ledger = new Ledger();
        stored.forEach(ledger::add);
        var logbook = new Logbook(sim.clock(), this::append, ledger, Provenance.SIMULATED);
        machine = new Machine(setup, ports, logbook, stop, this::cycled);
        station = new Station(
                machine,
                logbook,
                setup,
                new Reach(SHEET, setup.jaw(), setup.tool().travel(), SHORT_SHOTS, walker),
                checks,
                Runnable::run);
    }

    Rehearsal withChecksEvery(int shots) {
        checks = new CheckPolicy(true, shots, 600);
        restartHost();
        return this;
    }

    /** As on hardware by default: the operator works the manipulator and the pushers, and is asked about each step. */
    Rehearsal withManualPeers() {
        manual = true;
        restartHost();
        return this;
    }

    Rehearsal withMotorTakenAsReversed() {
        toldWiring = new Wiring(1, true, 2, true, 1, true, true);
        restartHost();
        return this;
    }

    Rehearsal on(Walker carrier) {
        walker = carrier;
        sim.walker(carrier, sheet -> new Stances(sheet, carrier).start());
        restartHost();
        return this;
    }

    /** From now on, the host hears these in place of the manipulator's own reports. */
    void alterReports(UnaryOperator<Manipulator.Report> altered) {
        reports = altered;
    }

    Rehearsal calibrated() {
        done(Command.calibrate());
        return this;
    }

    Rehearsal withJob(int tubes) {
        done(Command.openJob(
                "test",
                SHEET,
                openTubes().stream().limit(tubes).map(ListedTube::of).toList()));
        return this;
    }

    static List<TubeId> openTubes() {
        Reach reach = new Reach(SHEET, HORIZONTAL.jaw(), HORIZONTAL.tool().travel(), SHORT_SHOTS);
        return SHEET.tubes().stream()
                .filter(tube -> tube.status() == Tube.Status.OPEN)
                .map(Tube::id)
                .filter(id -> reach.placementFor(id, Guide.PRIMARY, null, 0).isPresent())
                .toList();
    }

    Ending run(Command command) {
        return station.execute(command, stop.ticket());
    }

    /** Gives the machine orders directly, as a careless procedure might. */
    Ending attempt(Consumer<Machine> orders) {
        return machine.run("test", stop.ticket(), () -> orders.accept(machine));
    }

    void done(Command... commands) {
        for (Command command : commands) {
            assertThat(run(command)).as(command.name()).isEqualTo(new Ending.Done());
        }
    }

    Fault held(Command command) {
        Ending ending = run(command);
        assertThat(ending).isInstanceOf(Ending.Held.class);
        return ((Ending.Held) ending).fault();
    }

    static String declined(Ending ending) {
        assertThat(ending).isInstanceOf(Ending.Declined.class);
        return ((Ending.Declined) ending).reason();
    }

    /** Acts once, at the end of the first cycle in which the condition holds. */
    void when(Predicate<Snapshot> condition, Runnable action) {
        cues.add(now -> {
            boolean due = condition.test(now);
            if (due) {
                action.run();
            }
            return due;
        });
    }

    void whenProbeIsIn(Runnable action) {
        when(now -> probeIn(), action);
    }

    boolean probeIn() {
        return truth.probeIn(Guide.PRIMARY) || truth.probeIn(Guide.SECONDARY);
    }

    void idle(double seconds) {
        long end = truth.nanos() + (long) (seconds * 1e9);
        while (truth.nanos() < end) {
            station.idle();
        }
    }

    Job job() {
        return station.ledger().job().orElseThrow();
    }

    double figure(String key) {
        List<MountCalibration> all = station.ledger().calibrations();
        return all.get(all.size() - 1).figures().stream()
                .filter(figure -> figure.key().equals(key))
                .findFirst()
                .orElseThrow()
                .value();
    }

    <T extends Entry> List<T> entries(Class<T> kind) {
        return stored.stream()
                .map(Line::entry)
                .filter(kind::isInstance)
                .map(kind::cast)
                .toList();
    }

    private Pusher pusher(Guide guide) {
        return manual ? new ManualPusher(guide, sim.operator()) : sim.pusher(guide);
    }

    private void cycled(Snapshot now) {
        snapshot = now;
        for (Predicate<Snapshot> cue : List.copyOf(cues)) {
            if (cue.test(now)) {
                cues.remove(cue);
            }
        }
    }

    private Future<?> append(List<Line> lines) {
        if (diskFull) {
            return CompletableFuture.failedFuture(new IOException("the disk is full"));
        }
        stored.addAll(lines);
        return CompletableFuture.completedFuture(true);
    }
}
