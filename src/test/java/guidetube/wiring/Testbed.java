package guidetube.wiring;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import guidetube.control.Manipulator;
import guidetube.control.Ports;
import guidetube.control.Pusher;
import guidetube.control.StopFlag;
import guidetube.epos.ControllerSettings;
import guidetube.epos.Dialect;
import guidetube.epos.EposDrive;
import guidetube.epos.FrameDecoder;
import guidetube.epos.SerialLine;
import guidetube.epos.Wiring;
import guidetube.journal.Journal;
import guidetube.journal.Provenance;
import guidetube.plan.PlanRules;
import guidetube.plan.Reach;
import guidetube.plan.walk.Stances;
import guidetube.procedure.CheckPolicy;
import guidetube.records.Store;
import guidetube.service.Equipment;
import guidetube.service.ManualManipulator;
import guidetube.service.ManualPusher;
import guidetube.service.Questions;
import guidetube.service.Service;
import guidetube.service.Viewfinder;
import guidetube.service.http.Access;
import guidetube.service.http.Server;
import guidetube.service.http.Site;
import guidetube.sim.Fault;
import guidetube.sim.Simulation;
import guidetube.tool.Calibrator;
import guidetube.tool.Guide;
import guidetube.tool.Setup;
import guidetube.tool.ToolProfile;
import guidetube.tubesheet.Examples;
import guidetube.tubesheet.Tubesheet;
import guidetube.tubesheet.Walker;
import guidetube.vision.CameraFile;
import guidetube.vision.CameraModel;
import java.io.IOException;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicInteger;

/** The service and its server on a paced simulator, wired as serve wires them, with taps on the wire and the disk. */
public final class Testbed implements AutoCloseable {
    private static final PlanRules SHORT_SHOTS = new PlanRules(0.1, 20, 1, 3, 1000);
    private static final int CONTROLWORD = 0x6040;
    private static final int WRITE_OBJECT = 0x68;

    public final Simulation simulation;
    public final StopFlag stop = new StopFlag();
    /** When each controlword went on the wire, and how many stops had been asked for by then. */
    public final BlockingQueue<Controlword> controlwords = new LinkedBlockingQueue<>();

    public final AtomicInteger picturesMade = new AtomicInteger();

    public volatile double trueAngleDeg;
    public volatile double trueTravelDeg;
    /** The store, or the control loop, waits for this before each piece of work. */
    public volatile CompletableFuture<?> disk = CompletableFuture.completedFuture(null);

    public volatile CompletableFuture<?> loop = CompletableFuture.completedFuture(null);

    private final Setup setup = Setup.of(ToolProfile.DUAL_GUIDE_TUBE);
    private final Path data;
    private final Tubesheet sheet;
    private Access access = Access.local();
    private Site.Mode peers = Site.Mode.SIMULATED;
    private CheckPolicy checks = CheckPolicy.NONE;
    private Walker walker = Walker.NONE;
    private boolean rendered;
    private Store store;
    private Service service;
    private Server server;

    public record Controlword(long nanos, long stops, int word) {
        public boolean halts() {
            return (word & 0x100) != 0;
        }
    }

    public Testbed(Path data) {
        this(data, Examples.smallSheet());
    }

    public Testbed(Path data, Tubesheet sheet) {
        this.data = data;
        this.sheet = sheet;
        simulation =
                new Simulation(setup, sheet, Dialect.EPOS4, Wiring.DEFAULT, SHORT_SHOTS, 1).startClockAt(Instant.now());
    }

    @CanIgnoreReturnValue
    public Testbed access(Access other) {
        access = other;
        return this;
    }

    @CanIgnoreReturnValue
    public Testbed peers(Site.Mode mode) {
        peers = mode;
        return this;
    }

    @CanIgnoreReturnValue
    public Testbed on(Walker carrier) {
        walker = carrier;
        simulation.walker(carrier, any -> new Stances(any, carrier).start());
        return this;
    }

    @CanIgnoreReturnValue
    public Testbed withPositionChecks() {
        checks = new CheckPolicy(true, 100, 120);
        return this;
    }

    /** Frames are drawn, read and encoded as in serve. Otherwise the camera gives numbers, which costs far less. */
    @CanIgnoreReturnValue
    public Testbed withPixels() {
        rendered = true;
        return this;
    }

    @CanIgnoreReturnValue
    public Testbed start() {
        CameraModel model = CameraFile.load("");
        Calibrator calibrator = setup.tool().calibrator();
        var sensor = new LateSensor(() -> CameraSimulation.sensor(simulation.camera(), model, calibrator));
        var viewfinder = new Viewfinders.Simulated(simulation.camera(), sensor, model, calibrator);
        var questions = new Questions();
        var links = new Site.Peers(peers, peers);
        var drive = new EposDrive(
                tapped(simulation.line()),
                ControllerSettings.DEFAULT,
                setup.tool().drive(),
                simulation.clock(),
                stop,
                null);
        var ports = new Ports(
                simulation.clock(),
                drive,
                rendered ? sensor : simulation.numericCamera(),
                manipulator(links, questions),
                pusher(Guide.PRIMARY, links, questions),
                pusher(Guide.SECONDARY, links, questions),
                questions);
        var simulator = new SimulatorControl(simulation, links.allSimulated(), 100);
        var equipment = new Equipment(ports, stop, Provenance.SIMULATED, false, simulator.andThen(snapshot -> {
            viewfinder.expose();
            trueAngleDeg = simulation.truth().angleDeg();
            trueTravelDeg = simulation.truth().motorTravelDeg();
            loop.join();
        }));
        store = Store.open(data);
        Journal gated = lines -> {
            disk.join();
            return store.append(lines);
        };
        service = new Service(
                setup,
                new Reach(sheet, setup.jaw(), setup.tool().travel(), SHORT_SHOTS, walker),
                checks,
                equipment,
                gated,
                store.ledger());
        service.onStatus(simulator::follow);
        server = Server.start(
                service,
                new Site(setup, 4, data, store.ledger(), questions, links, counted(viewfinder), simulator),
                access);
        return this;
    }

    public Server server() {
        return server;
    }

    public URI url() {
        return server.url();
    }

    public void inject(Fault fault) {
        simulation.faults().inject(fault);
    }

    @Override
    public void close() {
        disk.complete(null);
        loop.complete(null);
        if (service != null) {
            service.close();
            store.close();
            service = null;
        }
    }

    private Manipulator manipulator(Site.Peers links, Questions questions) {
        return switch (peers) {
            case SIMULATED -> simulation.manipulator();
            case MANUAL -> new ManualManipulator(questions, text -> service.note(text));
            case REMOTE, MODBUS -> links.manipulator()::exchange;
        };
    }

    private Pusher pusher(Guide guide, Site.Peers links, Questions questions) {
        return switch (peers) {
            case SIMULATED -> simulation.pusher(guide);
            case MANUAL -> new ManualPusher(guide, questions);
            case REMOTE, MODBUS -> links.pusher(guide)::exchange;
        };
    }

    /** Without pixels, a picture is its frame's number and enough padding to fill a socket soon. */
    private Viewfinder counted(Viewfinder viewfinder) {
        return new Viewfinder() {
            @Override
            public long frameNumber() {
                return viewfinder.frameNumber();
            }

            @Override
            public Optional<byte[]> picture() {
                picturesMade.incrementAndGet();
                return rendered
                        ? viewfinder.picture()
                        : Optional.of(ByteBuffer.allocate(1_000_000)
                                .putLong(frameNumber())
                                .array());
            }
        };
    }

    private SerialLine tapped(SerialLine line) {
        FrameDecoder decoder = Dialect.EPOS4.framing().decoder();
        return new SerialLine() {
            @Override
            public void open() throws IOException {
                line.open();
            }

            @Override
            public void write(byte[] bytes, int length) throws IOException {
                long now = System.nanoTime();
                for (int i = 0; i < length; i++) {
                    if (decoder.accept(bytes[i]) == FrameDecoder.Result.FRAME
                            && decoder.opcode() == WRITE_OBJECT
                            && decoder.u16(1) == CONTROLWORD) {
                        controlwords.add(new Controlword(now, stop.ticket(), decoder.u16(4)));
                    }
                }
                line.write(bytes, length);
            }

            @Override
            public int read(byte[] buffer, long timeoutNanos) throws IOException {
                return line.read(buffer, timeoutNanos);
            }

            @Override
            public void close() {
                line.close();
            }
        };
    }
}
