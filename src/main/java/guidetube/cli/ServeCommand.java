package guidetube.cli;

import guidetube.BadInputException;
import guidetube.application.TerminalEdits;
import guidetube.control.Fault;
import guidetube.plan.Reach;
import guidetube.records.Store;
import guidetube.service.http.Access;
import guidetube.service.http.Server;
import guidetube.settings.Settings;
import guidetube.settings.Sheets;
import guidetube.wiring.HttpAccess;
import guidetube.wiring.ModbusWiring;
import guidetube.wiring.SystemWiring;
import java.io.PrintWriter;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "serve", description = "Runs the service, with the operator's console and the API, until Ctrl-C.")
final class ServeCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private CommonOptions options;

    @Option(
            names = "--speed",
            paramLabel = "TIMES",
            description = "How much faster than real time the simulated tool works (default: 3).")
    private double speed = 3;

    @Option(
            names = "--dry-run",
            description = "On a bench: move the tool, with no manipulator and no probes to wait for.")
    private boolean dryRun;

    @Option(
            names = "--require-hardware",
            description = "Refuse to start, rather than run the simulator, if no serial port is named.")
    private boolean requireHardware;

    /** The running service. Closing it stops the tool. */
    record Running(
            URI url,
            Optional<InetSocketAddress> modbus,
            SystemWiring wiring,
            Store store,
            TerminalEdits edits,
            CompletableFuture<Fault> failure)
            implements AutoCloseable {
        @Override
        public void close() {
            try (store;
                    wiring) {
                edits.close();
            }
        }
    }

    @Override
    public Integer call() {
        var interrupted = new CompletableFuture<Void>();
        CompletableFuture<Fault> failure;
        try (var signals = new Signals(() -> interrupted.complete(null));
                Running running = start(spec.commandLine().getErr())) {
            spec.commandLine().getOut().println("The console is at " + running.url());
            running.modbus()
                    .ifPresent(at -> spec.commandLine()
                            .getOut()
                            .println("Modbus TCP is at " + at.getHostString() + " port " + at.getPort()));
            // Now rather than in the first calibration, where the control loop would have to wait for it.
            running.wiring().loadCamera();
            failure = running.failure();
            CompletableFuture.anyOf(interrupted, failure).join();
        }
        if (failure.isDone()) {
            spec.commandLine().getErr().println("guidetube: " + failure.join().cause());
            return Main.NOT_DONE;
        }
        return Main.DONE;
    }

    Running start(PrintWriter err) {
        Settings settings = options.settings();
        if (requireHardware && settings.simulated()) {
            throw new BadInputException("no hardware is named, and --require-hardware rules out the simulator;"
                    + " set controller.serial and camera.source in the settings");
        }
        Access access = HttpAccess.of(settings.http());
        Optional<ModbusWiring> modbus = ModbusWiring.of(settings);
        CompletableFuture<?> warm = CompletableFuture.runAsync(Server::warmUp);
        Reach reach = Sheets.isBundled(settings) ? Sheets.anyReach(settings) : Sheets.reach(settings);
        var wiring = options.connect(settings, reach, dryRun, err);
        Store store = null;
        try {
            store = Store.open(Path.of(settings.data()));
            warm.join();
            Server server = wiring.serve(store, access, speed);
            Optional<InetSocketAddress> modbusAt = modbus.map(wired -> wired.startBeside(server));
            var edits = new TerminalEdits(store.folder(), server.service(), err::println);
            if (!Sheets.isBundled(settings)) {
                edits.offerSheet(reach.sheet());
            }
            advise(settings, access, err);
            return new Running(server.url(), modbusAt, wiring, store, edits, server.failure());
        } catch (RuntimeException e) {
            try (Store opened = store) {
                wiring.close();
            }
            throw e;
        }
    }

    private void advise(Settings settings, Access access, PrintWriter err) {
        if (settings.simulated()) {
            err.println("No --serial port is given, so this runs on the simulator (seed " + options.seed + ").");
            if (settings.peers().any(Settings.PeerMode.REMOTE)
                    || settings.peers().any(Settings.PeerMode.MODBUS)) {
                err.println(
                        "warning: remote peers get permits for a simulated tool; a real machine must not act on them");
            }
        }
        if (access.token() != null) {
            err.println("A browser needs the token once: add ?token=TOKEN to the address.");
        }
        if (access.tls() == null && !access.address().isLoopbackAddress()) {
            err.println("warning: without --tls-certificate and --tls-key, the token crosses the network in the clear");
        }
    }

    @Option(
            names = "--http-port",
            paramLabel = "PORT",
            description = "The port to listen on (default: 8080; 0 picks a free one).")
    void port(int value) {
        options.set("http.port", (double) value);
    }

    @Option(
            names = "--bind",
            paramLabel = "ADDRESS",
            description = "The address to listen on (default: 127.0.0.1). Any but loopback needs a token.")
    void bind(String value) {
        options.set("http.bind", value);
    }

    @Option(
            names = "--hosts",
            paramLabel = "NAMES",
            description = "The names under which clients reach the service, with commas between.")
    void hosts(String value) {
        options.set("http.hosts", value);
    }

    @Option(names = "--token-file", paramLabel = "FILE", description = "Holds the token that every request must carry.")
    void tokenFile(String value) {
        options.set("http.token_file", value);
    }

    @Option(names = "--tls-certificate", paramLabel = "FILE", description = "The certificate chain for HTTPS, as PEM.")
    void certificate(String value) {
        options.set("http.certificate_file", value);
    }

    @Option(names = "--tls-key", paramLabel = "FILE", description = "Its private key, as PEM.")
    void key(String value) {
        options.set("http.key_file", value);
    }

    @Option(
            names = "--manipulator",
            paramLabel = "MODE",
            description = "simulated, manual, remote or modbus (default: manual on hardware).")
    void manipulator(String value) {
        options.set("peers.manipulator", value);
    }

    @Option(
            names = "--pushers",
            paramLabel = "MODE",
            description = "simulated, manual, remote or modbus (default: manual on hardware).")
    void pushers(String value) {
        options.set("peers.pushers", value);
    }

    @Option(names = "--primary-pusher", paramLabel = "MODE", description = "The mode of that pusher alone.")
    void primaryPusher(String value) {
        options.set("peers.primary_pusher", value);
    }

    @Option(names = "--secondary-pusher", paramLabel = "MODE", description = "The mode of that pusher alone.")
    void secondaryPusher(String value) {
        options.set("peers.secondary_pusher", value);
    }

    @Option(
            names = "--modbus-port",
            paramLabel = "PORT",
            description = "Serve Modbus TCP on this port (default: off; 0 picks a free one).")
    void modbusPort(int value) {
        options.set("modbus.port", (double) value);
    }

    @Option(
            names = "--modbus-bind",
            paramLabel = "ADDRESS",
            description = "The address for Modbus (default: 127.0.0.1). Any but loopback needs --modbus-allow.")
    void modbusBind(String value) {
        options.set("modbus.bind", value);
    }

    @Option(
            names = "--modbus-allow",
            paramLabel = "ADDRESSES",
            description = "The IP addresses that may use Modbus, with commas between (default: loopback).")
    void modbusAllow(String value) {
        options.set("modbus.allow", value);
    }
}
