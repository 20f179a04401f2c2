package guidetube.cli;

import guidetube.BadInputException;
import guidetube.Require;
import guidetube.Text;
import guidetube.epos.ControllerSettings;
import guidetube.rig.Rig;
import guidetube.settings.Settings;
import guidetube.sim.Fault;
import guidetube.sim.Quirk;
import guidetube.sim.Simulation;
import guidetube.tool.Travel;
import guidetube.tubesheet.Tubesheet;
import guidetube.wiring.SystemClock;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "rig",
        description = {
            "Runs the simulated tool as a process of its own, in real time.",
            "Prints its serial port and its camera's URL as one line of JSON, then runs until it is ended."
        })
final class RigCommand implements Callable<Integer> {
    private static final double START_SCATTER_DEG = 3;

    @Spec
    private CommandSpec spec;

    @Option(names = "--truth", paramLabel = "CSV", description = "Log the true angle at each full extension.")
    private @Nullable Path truth;

    @Option(
            names = "--motion",
            paramLabel = "CSV",
            description = "Log the true angles, lift, valve and power whenever they change.")
    private @Nullable Path motion;

    @Option(names = "--latency-ms", paramLabel = "MS", description = "A USB adapter's latency (default: 0).")
    private double latencyMs;

    @Option(
            names = "--bad-frames",
            paramLabel = "PERCENT",
            description = "Corrupt or lose this share of serial frames, each way (default: 0).")
    private double badFramesPercent;

    @Option(names = "--start-deg", paramLabel = "DEG", description = "Where the swing starts (default: near 0).")
    private @Nullable Double startDeg;

    @Option(
            names = "--quirk",
            paramLabel = "NAME",
            description = "Turn round an undocumented behaviour of the controller; see docs/simulator.md.")
    private List<String> quirks = new ArrayList<>();

    @Option(
            names = "--camera-roll",
            paramLabel = "DEG",
            description = "Turn the camera about its line of sight: 180 is upside down (default: 0).")
    private double cameraRollDeg;

    @Option(names = "--camera-mirrored", description = "Swap left and right in the picture.")
    private boolean cameraMirrored;

    @Mixin
    private CommonOptions options;

    @Override
    public Integer call() {
        Settings settings = options.settings();
        var rig = new Rig(simulation(settings), settings.tool().calibrator(), new SystemClock());
        try {
            rig.run(truth, motion, this::announce);
            return Main.DONE;
        } catch (IOException e) {
            spec.commandLine().getErr().println("guidetube: the rig stopped: " + e.getMessage());
            return Main.NOT_DONE;
        }
    }

    private Simulation simulation(Settings settings) {
        Travel travel = settings.tool().travel();
        double start = startDeg != null
                ? startDeg
                : travel.middleDeg()
                        + new SplittableRandom(options.seed).nextDouble(-START_SCATTER_DEG, START_SCATTER_DEG);
        Require.between("--start-deg", start, travel.minStopDeg(), travel.maxStopDeg());
        Require.between("--camera-roll", cameraRollDeg, -360, 360);
        Require.between("--latency-ms", latencyMs, 0, 1000);
        Require.between("--bad-frames", badFramesPercent, 0, 100);
        if (truth != null
                && motion != null
                && truth.toAbsolutePath()
                        .normalize()
                        .equals(motion.toAbsolutePath().normalize())) {
            throw new BadInputException("--truth and --motion both name " + truth);
        }
        List<Quirk> turned = quirks.stream().map(RigCommand::quirk).toList();

        ControllerSettings controller = settings.controller();
        var bench = new Tubesheet("bench", List.of());
        var sim = new Simulation(
                        settings.setup(),
                        bench,
                        controller.dialect(),
                        controller.wiring(),
                        settings.plan(),
                        options.seed,
                        settings.simulator().tool().tolerances(options.seed).withCamera(cameraRollDeg, cameraMirrored))
                .startAt(start)
                .node(Math.max(1, controller.node()))
                .adapterLatency(Duration.ofNanos(Math.round(latencyMs * 1e6)));
        for (Quirk quirk : Quirk.values()) {
            sim.quirk(quirk, quirk.likelyOn(controller.dialect()) != turned.contains(quirk));
        }
        for (Fault fault : List.of(Fault.SERIAL_NOISE, Fault.LOST_REQUEST, Fault.LOST_REPLY)) {
            sim.faults().inject(fault, badFramesPercent / 100 / 2);
        }
        return sim;
    }

    private static Quirk quirk(String name) {
        List<String> names = Arrays.stream(Quirk.values()).map(Text::word).toList();
        return Arrays.stream(Quirk.values())
                .filter(quirk -> Text.word(quirk).equals(name))
                .findFirst()
                .orElseThrow(() -> new BadInputException("there is no quirk named '" + name + "'; did you mean "
                        + Text.nearest(name, names).orElseThrow() + "?"));
    }

    private void announce(Rig.Endpoints rig) {
        var out = spec.commandLine().getOut();
        out.println(Text.format("{\"serial\": \"%s\", \"camera\": \"%s\"}", rig.serialPort(), rig.cameraUrl()));
        out.flush();
    }
}
