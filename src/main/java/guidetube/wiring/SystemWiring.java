package guidetube.wiring;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import guidetube.BadInputException;
import guidetube.Internal;
import guidetube.control.Fault;
import guidetube.control.Operator;
import guidetube.control.Ports;
import guidetube.control.Snapshot;
import guidetube.control.StopFlag;
import guidetube.epos.EposDrive;
import guidetube.journal.Entry;
import guidetube.journal.Ledger;
import guidetube.journal.Provenance;
import guidetube.plan.Reach;
import guidetube.plan.walk.Stances;
import guidetube.procedure.CheckPolicy;
import guidetube.procedure.Command;
import guidetube.recording.RecorderOptions;
import guidetube.recording.Recordings;
import guidetube.records.GaugeFile;
import guidetube.records.GaugeStore;
import guidetube.records.Store;
import guidetube.service.Bench;
import guidetube.service.Equipment;
import guidetube.service.Questions;
import guidetube.service.Service;
import guidetube.service.http.Access;
import guidetube.service.http.Server;
import guidetube.service.http.Site;
import guidetube.settings.Settings;
import guidetube.settings.Settings.PeerMode;
import guidetube.settings.Sheets;
import guidetube.sim.Simulation;
import guidetube.tool.Gauge;
import guidetube.tool.Guide;
import guidetube.tool.Travel;
import guidetube.tubesheet.Examples;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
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

    private final Settings settings;
    private final Reach configured;
    private final boolean dryRun;
    private final Provenance provenance;
    private final Consumer<String> notices;
    private final Site.Peers peers;
    private final GaugeStore gauges;
    private final Devices devices;
    private final EposDrive drive;

    private volatile @Nullable Service service;
    private @Nullable RunLog log;
    private @Nullable RunRecord run;

    public SystemWiring(Settings settings, Reach reach, Options options, Consumer<String> notices) {
        this.settings = settings;
        this.notices = notices;
        configured = reach;
        dryRun = options.dryRun;
        provenance = provenance(settings, dryRun);
        requireUsable(settings);
        peers = PeerChoice.of(settings, dryRun, options.standIn);
        gauges = gauges(settings);
        gauges.notice().ifPresent(notices);
        devices = settings.simulated()
                ? Devices.simulated(settings, reach.sheet(), options.seed)
                : Devices.real(settings, provenance, notices);
        drive = new EposDrive(
                devices.line(),
                settings.controller(),
                settings.tool().drive(),
                devices.clock(),
                stop,
                options.frameTrace);
    }

    /** Any peer or tool that is not really there keeps the work from counting as real. */
    public static Provenance provenance(Settings settings, boolean dryRun) {
        if (settings.simulated()) {
            return Provenance.SIMULATED;
        }
        boolean standIn = settings.peers().any(PeerMode.SIMULATED) || PeerChoice.onTheRig(settings);
        return dryRun || standIn ? Provenance.DRY_RUN : Provenance.REAL;
    }

    public Provenance provenance() {
        return provenance;
    }

    public Optional<Simulation> simulation() {
        return Optional.ofNullable(devices.simulation());
    }

    /** Loads the vision library, which takes a second. Otherwise the control loop does so at its first look. */
    public void loadCamera() {
        devices.camera().load();
    }

    /** For the command line: a simulation runs flat out, and its own operator answers the questions. */
    public Service startUnattended(Store store, Consumer<Snapshot> eachCycle) {
        if (peers.anyRemote()) {
            throw new BadInputException("a manipulator or pusher on the network needs the service: use serve");
        }
        Stances.requireAnyWalkerFits(configured);
        openLog(null);
        loadCamera();
        devices.camera().awaitConnection();
        Operator operator = simulation().<Operator>map(Simulation::operator).orElse(questions);
        boolean lockstep = settings.simulated();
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
        log = new RunLog(settings, provenance, token, notices);
        drive.onIdentified(log::controllerIdentified);
        if (!settings.simulated()) {
            drive.onCommissioningChanged(this::announce);
        }
        return log;
    }

    private Server startServer(Store store, Access access, double speed) {
        var ledger = new Ledger();
        var loopLedger = new Ledger();
        store.replayInto(List.of(ledger, loopLedger));
        Optional<SimulatorControl> simulator =
                simulation().map(simulation -> new SimulatorControl(simulation, peers.allSimulated(), speed));
        Service started = start(store, loopLedger, reachAfterRestart(ledger), questions, false, snapshot -> {
            simulator.ifPresent(control -> control.accept(snapshot));
            devices.camera().expose();
        });
        simulator.ifPresent(control -> started.onStatus(control::follow));
        var site = new Site(
                settings.setup(),
                settings.work().loadNm(),
                Path.of(settings.data()),
                ledger,
                questions,
                peers,
                devices.camera().viewfinder(),
                simulator.orElse(null),
                gauges,
                settings.report(),
                settings.work().encoding());
        return Server.start(started, site, access);
    }

    private Reach reachAfterRestart(Ledger ledger) {
        Reach reach = Sheets.afterRestart(configured, settings, ledger.job(), provenance);
        // On hardware the example only stands in until a sheet is loaded, so the jaw need not fit it.
        if (!peers.needOwnSheet() || !Examples.isSheet(reach.sheet())) {
            reach.requireJawFits(settings.tool().smallestJawMm());
            Stances.requireAnyWalkerFits(reach);
        }
        return reach;
    }

    private Service start(
            Store store,
            Ledger ledger,
            Reach reach,
            Operator operator,
            boolean lockstep,
            Consumer<Snapshot> eachCycle) {
        // A dry run has no peers and nobody to ask, even in the simulator.
        var peerPorts = new PeerPorts(peers, dryRun ? null : devices.simulation(), questions, this::journal);
        peerPorts.resumeFrom(ledger);
        var ports = new Ports(
                devices.clock(),
                drive,
                devices.camera().sensor(),
                peerPorts.manipulator(reach.walker().walks()),
                peerPorts.pusher(Guide.PRIMARY),
                peerPorts.pusher(Guide.SECONDARY),
                dryRun ? Bench.operator() : operator);
        var equipment = new Equipment(ports, stop, provenance, lockstep, eachCycle);
        var record = new RunRecord(store, devices.clock(), provenance);
        record.started(settings, gauges.configured());
        run = record;
        service = new Service(settings.setup(), reach, checks(), equipment, store, ledger, recording(lockstep));
        devices.camera().onFailure(this::announce);
        return service;
    }

    private CheckPolicy checks() {
        var work = settings.work();
        CheckPolicy checks = dryRun
                ? CheckPolicy.NONE
                : new CheckPolicy(true, work.positionCheckShots(), work.positionCheckMinutes(), work.groupMinutes());
        return checks.with(work.landmarkOrder());
    }

    private RecorderOptions recording(boolean lockstep) {
        return new RecorderOptions(
                Recordings.folderIn(Path.of(settings.data())),
                settings.recording().maxMb() * 1_000_000L,
                RecorderOptions.USUAL_CHECKPOINT_INTERVAL,
                lockstep,
                devices.camera()::lastFrame,
                this::announce);
    }

    private static GaugeStore gauges(Settings settings) {
        Travel travel = settings.tool().travel();
        String file = settings.work().gauge();
        Gauge configured = file.isEmpty() ? Gauge.NONE : GaugeFile.read(Path.of(file), travel);
        return new GaugeStore(Path.of(settings.data()), settings.simulated(), configured, travel);
    }

    private void recordShutdown() {
        RunRecord ending = run;
        run = null;
        if (ending != null) {
            try {
                Fault failure = service == null ? null : service.failure().getNow(null);
                ending.shutDown(failure == null ? "" : failure.cause());
            } catch (BadInputException failure) {
                notices.accept("warning: the shutdown is not in the journal: " + failure.getMessage());
            }
        }
    }

    /** Tells the terminal and the journal. */
    private void announce(String text) {
        notices.accept(text);
        journal(new Entry.OperatorActed(text));
    }

    private void journal(Entry entry) {
        if (service != null) {
            service.write(entry);
        }
    }

    private static void requireUsable(Settings settings) {
        settings.tool().drive().requireCarries(settings.setup().loadNm());
    }

    @Override
    public void close() {
        if (service != null) {
            service.close();
        }
        devices.close();
        recordShutdown();
        if (log != null) {
            log.close();
            log = null;
        }
    }
}
