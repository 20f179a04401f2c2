package guidetube.recording;

import static org.assertj.core.api.Assertions.assertThat;

import guidetube.control.AngleSensor;
import guidetube.control.Ending;
import guidetube.control.Ports;
import guidetube.control.StopFlag;
import guidetube.control.StopInput;
import guidetube.epos.ControllerSettings;
import guidetube.epos.Dialect;
import guidetube.epos.EposDrive;
import guidetube.epos.Wiring;
import guidetube.journal.Ledger;
import guidetube.journal.Line;
import guidetube.journal.Provenance;
import guidetube.loop.ControlLoop;
import guidetube.loop.Inbox;
import guidetube.loop.LoopPorts;
import guidetube.loop.LoopSettings;
import guidetube.loop.LoopStatus;
import guidetube.loop.Outbox;
import guidetube.plan.PlanRules;
import guidetube.plan.Reach;
import guidetube.procedure.CheckPolicy;
import guidetube.procedure.Command;
import guidetube.procedure.Worker;
import guidetube.settings.TomlOverlay;
import guidetube.sim.Simulation;
import guidetube.sim.Workmanship;
import guidetube.tool.Guide;
import guidetube.tool.Setup;
import guidetube.tool.ToolProfile;
import guidetube.tubesheet.Examples;
import guidetube.tubesheet.ListedTube;
import guidetube.tubesheet.Tube;
import guidetube.tubesheet.Tubesheet;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;

/** The control loop on the simulated tool, on the caller's thread, with a flight recorder unless its options are null. */
final class RecordedRun implements Inbox, Outbox, AutoCloseable {
    static final Setup TOOL = Setup.of(ToolProfile.DUAL_GUIDE_TUBE);
    static final Command SCAN = Command.scan(Set.of(Guide.values()));

    final StopFlag stop = new StopFlag();
    final List<Line> stored = new ArrayList<>();
    final Simulation sim;
    final ControlLoop loop;
    Consumer<LoopStatus> eachStatus = status -> {};
    LoopStatus latest;

    private final Tubesheet sheet;
    private final Recorder recorder;
    private final Queue<Request> requests = new ArrayDeque<>();
    private Ending ending;

    RecordedRun(RecorderOptions options) {
        this(options, RecordingFolder::create);
    }

    RecordedRun(RecorderOptions options, RecordingFolder.FileOpener opener) {
        this(options, opener, Examples.smallSheet(), 1, Simulation::numericCamera);
    }

    RecordedRun(
            RecorderOptions options,
            RecordingFolder.FileOpener opener,
            Tubesheet sheet,
            double shotS,
            Function<Simulation, AngleSensor> camera) {
        var ledger = new Ledger();
        this.sheet = sheet;
        var rules = TomlOverlay.of("", Map.of("shot_s", shotS)).over(PlanRules.DEFAULT);
        sim = new Simulation(TOOL, sheet, Dialect.EPOS4, Wiring.DEFAULT, rules, 1, Workmanship.DEFAULT.tolerances(1));
        var drive = new EposDrive(
                sim.line(), ControllerSettings.DEFAULT, TOOL.tool().drive(), sim.clock(), stop, null);
        var ports = new LoopPorts(
                new Ports(
                        sim.clock(),
                        drive,
                        camera.apply(sim),
                        sim.manipulator(),
                        sim.pusher(Guide.PRIMARY),
                        sim.pusher(Guide.SECONDARY),
                        sim.operator()),
                StopInput.of(stop),
                lines -> CompletableFuture.completedFuture(stored.addAll(lines)),
                Worker.on(Runnable::run),
                this,
                this);
        var settings = new LoopSettings(
                TOOL,
                new Reach(sheet, TOOL.jaw(), TOOL.tool().travel(), rules),
                new CheckPolicy(true, 100, 120),
                Provenance.SIMULATED);
        recorder = options == null ? null : new Recorder(options, settings, ledger, ports, opener);
        loop = recorder == null ? new ControlLoop(settings, ledger, ports, unused -> {}) : recorder.loop();
    }

    /** With room for all, and time to wait for the disk. */
    static RecorderOptions options(Path folder, Duration checkpointEvery) {
        return new RecorderOptions(folder, 1L << 30, checkpointEvery, true, Optional::empty, notice -> {});
    }

    void send(Command command) {
        requests.add(new Request(1, command.instruction(), stop.ticket(), false));
    }

    Ending run(Command command) {
        send(command);
        loop.step();
        return ending;
    }

    void prepareScan(int tubes) {
        List<ListedTube> listed = sheet.tubes().stream()
                .filter(tube -> tube.status() == Tube.Status.OPEN)
                .limit(tubes)
                .map(tube -> ListedTube.of(tube.id()))
                .toList();
        assertThat(run(Command.openJob("recorded", sheet, listed))).isEqualTo(new Ending.Done());
        assertThat(run(Command.calibrate())).isEqualTo(new Ending.Done());
    }

    void idle(int cycles) {
        for (int i = 0; i < cycles; i++) {
            loop.step();
        }
    }

    long cycle() {
        return latest.machine().cycle();
    }

    @Override
    public Request poll(boolean mayWait) {
        return requests.poll();
    }

    @Override
    public boolean jogKeyHeld(long id) {
        return false;
    }

    @Override
    public boolean closing() {
        return false;
    }

    @Override
    public void publish(LoopStatus status) {
        latest = status;
        eachStatus.accept(status);
    }

    @Override
    public void underWay(long id) {}

    @Override
    public void ended(long id, Ending how) {
        ending = how;
    }

    @Override
    public void close() {
        if (recorder != null) {
            recorder.close();
        }
    }
}
