package guidetube.wiring;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import guidetube.BadInputException;
import guidetube.Internal;
import guidetube.Text;
import guidetube.control.AngleSensor;
import guidetube.control.Clock;
import guidetube.control.Manipulator;
import guidetube.control.Operator;
import guidetube.control.Ports;
import guidetube.control.Pusher;
import guidetube.control.Snapshot;
import guidetube.control.StopFlag;
import guidetube.epos.EposDrive;
import guidetube.epos.SerialLine;
import guidetube.epos.SerialPortLine;
import guidetube.journal.Ledger;
import guidetube.journal.Probe;
import guidetube.journal.Provenance;
import guidetube.plan.Reach;
import guidetube.procedure.CheckPolicy;
import guidetube.procedure.Command;
import guidetube.recording.RecorderOptions;
import guidetube.recording.Recordings;
import guidetube.records.GaugeFile;
import guidetube.records.GaugeStore;
import guidetube.records.Store;
import guidetube.service.Bench;
import guidetube.service.Equipment;
import guidetube.service.ManualManipulator;
import guidetube.service.ManualPusher;
import guidetube.service.Questions;
import guidetube.service.Service;
import guidetube.service.Viewfinder;
import guidetube.service.http.Access;
import guidetube.service.http.Server;
import guidetube.service.http.Site;
import guidetube.settings.Settings;
import guidetube.settings.Settings.PeerMode;
import guidetube.settings.Sheets;
import guidetube.sim.SimCamera;
import guidetube.sim.Simulation;
import guidetube.tool.Gauge;
import guidetube.tool.Guide;
import guidetube.tool.Travel;
import guidetube.tubesheet.Examples;
import guidetube.vision.CameraFile;
import guidetube.vision.CameraModel;
import guidetube.vision.CameraSensor;
import guidetube.vision.LiveCamera;
import guidetube.vision.SimulatorLens;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Connects the ports to the hardware or to the simulator, as the settings say. Nothing moves until a command comes. */
@Internal
public final class SystemWiring implements AutoCloseable {
    /**
     * What only the command line can choose.
     *
     * @param seed picks the simulated tool and its noise
     * @param standIn the peer that may be simulated although the other is real
     * @param frameTrace receives each serial frame, decoded
     */
    public record Options(
            long seed,
            boolean dryRun,
            PeerChoice.@Nullable Peer standIn,
            @Nullable Consumer<String> frameTrace) {}

    public final StopFlag stop = new StopFlag();
    public final Questions questions = new Questions();
    public final LateSensor camera;

    private final Settings settings;
    private final Reach configured;
    private final boolean dryRun;
    private final @Nullable Simulation simulation;
    private final @Nullable LiveCamera liveCamera;
    private final @Nullable AngleSensor numericCamera;
    private final Site.Peers peers;
    private final GaugeStore gauges;
    private final CameraModel model;
    private final Clock clock;
    private final SerialLine line;
    private final EposDrive drive;

    private final Consumer<String> notices;

    private volatile @Nullable Service service;
    private @Nullable RunLog log;

    public SystemWiring(Settings settings, Reach reach, Options options, Consumer<String> notices) {
        this.settings = settings;
        this.notices = notices;
        configured = reach;
        dryRun = options.dryRun;
        requireUsable(settings);
        peers = PeerChoice.of(settings, dryRun, options.standIn);
        gauges = gauges(settings);
        gauges.notice().ifPresent(notices);
        model = CameraFile.load(settings.camera().file());
        if (settings.simulated()) {
            var controller = settings.controller();
            simulation = new Simulation(
                            settings.setup(),
                            reach.sheet(),
                            controller.dialect(),
                            controller.wiring(),
                            settings.plan(),
                            options.seed,
                            settings.simulator().tool().tolerances(options.seed))
                    .node(Math.max(1, controller.node()))
                    .startClockAt(Instant.now());
            clock = simulation.clock();
            line = simulation.line();
            liveCamera = null;
            numericCamera = settings.simulator().camera() == Settings.SimulatedCamera.NUMERIC
                    ? simulation.numericCamera()
                    : null;
            SimCamera feed = simulation.camera();
            camera = new LateSensor(
                    () -> CameraSimulation.sensor(feed, model, settings.tool().calibrator()));
        } else {
            checkLens();
            simulation = null;
            numericCamera = null;
            clock = new SystemClock();
            line = new SerialPortLine(settings.controller());
            liveCamera = LiveCamera.open(settings.camera().source(), model, clock);
            LiveCamera feed = liveCamera;
            camera = new LateSensor(
                    () -> new CameraSensor(feed, model, settings.tool().calibrator(), ForkJoinPool.commonPool()));
        }
        drive = new EposDrive(line, settings.controller(), settings.tool().drive(), clock, stop, options.frameTrace);
    }

    /** Any peer or tool that is not really there keeps the work from counting as real. */
    public static Provenance provenance(Settings settings, boolean dryRun) {
        if (settings.simulated()) {
            return Provenance.SIMULATED;
        }
        boolean standIn = settings.peers().manipulator() == PeerMode.SIMULATED
                || settings.peers().pushers() == PeerMode.SIMULATED
                || PeerChoice.onTheRig(settings);
        return dryRun || standIn ? Provenance.DRY_RUN : Provenance.REAL;
    }

    public Optional<Simulation> simulation() {
        return Optional.ofNullable(simulation);
    }

    /** For the command line: a simulation runs flat out, and its own operator answers the questions. */
    public Service startUnattended(Store store, Consumer<Snapshot> eachCycle) {
        if (peers.anyRemote()) {
            throw new BadInputException("a remote manipulator or pusher needs the HTTP API: use serve");
        }
        openLog(null);
        if (numericCamera == null) {
            camera.get();
        }
        if (liveCamera != null) {
            awaitCamera(liveCamera);
        }
        Operator operator = dryRun ? Bench.operator() : simulation == null ? questions : simulation.operator();
        boolean lockstep = simulation != null;
        Service started = start(
                store,
                store.ledger(),
                configured,
                operator,
                lockstep,
                lockstep ? eachCycle.andThen(new HeapTrim()) : eachCycle);
        if (!gauges.next().isNone()) {
            started.execute(Command.useGauge(gauges.next()), 0);
        }
        return started;
    }

    /** For the console: its operator gets the questions, and a simulation keeps to a multiple of real time. */
    public Server serve(Store store, Access access, double speed) {
        RunLog opened = openLog(access.token());
        try {
            return startServer(store, access, speed);
        } catch (RuntimeException e) {
            opened.failedToStart(e);
            throw e;
        }
    }

    @CanIgnoreReturnValue
    private RunLog openLog(@Nullable String token) {
        log = new RunLog(settings, provenance(settings, dryRun), token, notices);
        drive.onIdentified(log::controllerIdentified);
        if (!settings.simulated()) {
            drive.onCommissioningChanged(notices.andThen(this::note));
        }
        return log;
    }

    private Server startServer(Store store, Access access, double speed) {
        SimulatorControl simulator = null;
        Consumer<Snapshot> eachCycle = snapshot -> {};
        Viewfinder viewfinder;
        if (simulation == null) {
            viewfinder = new Viewfinders.Real(Objects.requireNonNull(liveCamera), camera);
        } else {
            simulator = new SimulatorControl(simulation, peers.allSimulated(), speed);
            var simulated = new Viewfinders.Simulated(
                    simulation.camera(), camera, model, settings.tool().calibrator());
            viewfinder = numericCamera == null ? simulated : new Viewfinders.WithoutPictures(simulated);
            eachCycle = simulator.andThen(snapshot -> simulated.expose());
        }
        var ledger = new Ledger();
        var loopLedger = new Ledger();
        store.replayInto(List.of(ledger, loopLedger));
        Reach reach = Sheets.afterRestart(configured, settings, ledger.job(), provenance(settings, dryRun));
        // On hardware the example only stands in until a sheet is loaded, so the jaw need not fit it.
        if (!peers.needOwnSheet() || !Examples.isSheet(reach.sheet())) {
            reach.requireJawFits(settings.tool().smallestJawMm());
        }
        Service started = start(store, loopLedger, reach, dryRun ? Bench.operator() : questions, false, eachCycle);
        if (simulator != null) {
            started.onStatus(simulator::follow);
        }
        var site = new Site(
                settings.setup(),
                settings.work().loadNm(),
                Path.of(settings.data()),
                ledger,
                questions,
                peers,
                viewfinder,
                simulator,
                gauges,
                settings.report(),
                settings.work().encoding());
        return Server.start(started, site, access);
    }

    private Service start(
            Store store,
            Ledger ledger,
            Reach reach,
            Operator operator,
            boolean lockstep,
            Consumer<Snapshot> eachCycle) {
        if (simulation != null) {
            fitSimulatedProbes(simulation, ledger);
        }
        var ports = new Ports(
                clock,
                drive,
                numericCamera == null ? camera : numericCamera,
                manipulator(),
                pusher(Guide.PRIMARY),
                pusher(Guide.SECONDARY),
                operator);
        var equipment = new Equipment(ports, stop, provenance(settings, dryRun), lockstep, eachCycle);
        var work = settings.work();
        CheckPolicy checks = dryRun
                ? CheckPolicy.NONE
                : new CheckPolicy(true, work.positionCheckShots(), work.positionCheckMinutes(), work.groupMinutes());
        var recording = new RecorderOptions(
                Recordings.folderIn(Path.of(settings.data())),
                settings.recording().maxMb() * 1_000_000L,
                RecorderOptions.USUAL_CHECKPOINT_INTERVAL,
                lockstep,
                () -> numericCamera == null ? camera.get().lastFrame() : Optional.empty(),
                notices.andThen(this::note));
        service = new Service(
                settings.setup(), reach, checks.with(work.landmarkOrder()), equipment, store, ledger, recording);
        if (liveCamera != null) {
            liveCamera.onFailure(failure -> notices.andThen(this::note).accept("No frames from " + failure));
        }
        return service;
    }

    /** Real pushers outlive the service, so the simulated ones start as the journal left them. */
    private static void fitSimulatedProbes(Simulation simulation, Ledger ledger) {
        for (Guide guide : Guide.values()) {
            Probe last = ledger.probe(Provenance.SIMULATED, guide);
            simulation.fitProbe(
                    guide,
                    last.reported() ? last : new Probe("bobbin", "SIM-" + Text.word(guide)),
                    ledger.openGroup(Provenance.SIMULATED, guide)
                            .map(open -> new Pusher.Group(open.label(), Pusher.GroupState.OPEN))
                            .orElse(Pusher.Group.NONE));
        }
    }

    private Manipulator manipulator() {
        return switch (peers.manipulatorMode()) {
            case SIMULATED -> simulation == null || dryRun ? Bench.manipulator() : simulation.manipulator();
            case MANUAL -> new ManualManipulator(questions, this::note);
            case REMOTE -> peers.manipulator()::exchange;
        };
    }

    private Pusher pusher(Guide guide) {
        return switch (peers.pushersMode()) {
            case SIMULATED -> simulation == null || dryRun ? Bench.pusher() : simulation.pusher(guide);
            case MANUAL -> new ManualPusher(guide, questions);
            case REMOTE -> peers.pusher(guide)::exchange;
        };
    }

    private static GaugeStore gauges(Settings settings) {
        Travel travel = settings.tool().travel();
        String file = settings.work().gauge();
        Gauge configured = file.isEmpty() ? Gauge.NONE : GaugeFile.read(Path.of(file), travel);
        return new GaugeStore(Path.of(settings.data()), settings.simulated(), configured, travel);
    }

    /** The fit corrects only a lens's small errors, so another lens's figures must not stand behind a real record. */
    private void checkLens() {
        if (PeerChoice.onTheRig(settings) || !SimulatorLens.matches(model)) {
            return;
        }
        String problem = SimulatorLens.PROBLEM + ": " + SimulatorLens.REMEDY;
        if (provenance(settings, dryRun) == Provenance.REAL) {
            throw new BadInputException(problem + ", or add --dry-run on a bench");
        }
        notices.accept("warning: " + problem);
    }

    /** Without this the tool would home, and only then miss its frames. */
    private static void awaitCamera(LiveCamera camera) {
        camera.awaitFirstAttempt();
        if (camera.loginRefused()) {
            throw new BadInputException(camera.trouble().orElse("login refused")
                    + "; check the login before you try again, as cameras lock a host out after about five");
        }
    }

    private void note(String text) {
        if (service != null) {
            service.note(text);
        }
    }

    private static void requireUsable(Settings settings) {
        if (settings.walker().walks()) {
            throw new BadInputException(
                    "the [walker] table is for plan only: scan, serve and calibrate cannot work a walking manipulator");
        }
        settings.tool().drive().requireCarries(settings.setup().loadNm());
        if (!settings.simulated() && settings.camera().source().isEmpty()) {
            throw new BadInputException(
                    "--serial needs --camera too: an index such as 0, or the URL of an MJPEG stream");
        }
        if (settings.simulated() && !settings.camera().source().isEmpty()) {
            throw new BadInputException("--camera needs --serial too: a real camera cannot watch the simulated tool");
        }
    }

    @Override
    public void close() {
        if (service != null) {
            service.close();
        }
        if (liveCamera != null) {
            liveCamera.close();
        }
        line.close();
        if (log != null) {
            log.close();
            log = null;
        }
    }
}
