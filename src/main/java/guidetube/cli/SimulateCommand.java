package guidetube.cli;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import guidetube.BadInputException;
import guidetube.Require;
import guidetube.Text;
import guidetube.campaign.Cameras;
import guidetube.campaign.Campaign;
import guidetube.campaign.Summary;
import guidetube.campaign.Verdict;
import guidetube.settings.SettingsFile;
import guidetube.sim.Workmanship;
import guidetube.vision.CameraFile;
import guidetube.vision.CameraModel;
import guidetube.wiring.CameraSimulation;
import java.io.PrintWriter;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Each seed picks its own tool, sheet and controller, so this command takes none of the common options. */
@Command(name = "simulate", description = "Run the fault campaign on the simulated tool, and judge the safety rules.")
final class SimulateCommand implements Callable<Integer> {
    private static final int VERSION = 1;
    private static final int PROGRESS_EVERY = 1000;

    @Spec
    CommandSpec spec;

    @Option(
            names = "--seeds",
            paramLabel = "N",
            description =
                    "How many seeds to run (100, or all that are left of --systematic or --pairs). One prints its timeline.")
    @Nullable
    Long seedsAsked;

    @Option(names = "--first-seed", paramLabel = "K", description = "The first of them (1).")
    long firstSeed = 1;

    @Option(names = "--every", paramLabel = "N", description = "Run only every Nth seed.")
    long every = 1;

    @Option(
            names = "--systematic",
            description = "Inject every kind of fault at every cycle of a calibration, a shot and a position check.")
    boolean systematic;

    @Option(names = "--pairs", description = "Inject every pair of kinds, the second within a second of the first.")
    boolean pairs;

    @Option(
            names = "--walker",
            description = "Put each seed's tool on a walking manipulator, and add a walker's faults.")
    boolean walker;

    @Option(names = "--rendered", description = "Draw the camera's frames and read them, which is far slower.")
    boolean rendered;

    @Option(
            names = "--simulated-tool",
            paramLabel = "KIND",
            description = "as-built, with each seed's tolerances, or ideal.")
    String simulatedTool = Text.word(Workmanship.DEFAULT);

    @Option(names = "--fail-fast", description = "End at the first seed that fails.")
    boolean failFast;

    @Option(names = "--threads", paramLabel = "N", description = "Seeds to run at once (one a processor).")
    int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "--json", description = "Print the summary as JSON.")
    boolean json;

    @Override
    public Integer call() {
        Require.between("--every", (double) every, 1, 1e6);
        Require.between("--first-seed", (double) firstSeed, 0, 1e15);
        Require.between("--threads", threads, 1, 256);
        PrintWriter out = spec.commandLine().getOut();
        PrintWriter err = spec.commandLine().getErr();
        Campaign campaign = campaign();
        long seeds = seeds(campaign);
        var summary = new Summary();
        long began = System.nanoTime();
        if (seeds == 1) {
            summary.add(campaign.replay(firstSeed, (json ? err : out)::println));
        } else {
            campaign.run(firstSeed, seeds, every, threads, verdict -> {
                summary.add(verdict);
                boolean failed = verdict.kind() != Verdict.Kind.PASSED;
                if (failed) {
                    (json ? err : out).println("seed " + verdict.seed() + ": " + verdict.reason());
                }
                if (summary.seeds() % PROGRESS_EVERY == 0 && summary.seeds() < seeds) {
                    err.println(summary.seeds() + " of " + seeds + " seeds");
                }
                return !(failed && failFast);
            });
            err.println(
                    Text.format("%.0f seeds a minute", summary.seeds() * 60e9 / (double) (System.nanoTime() - began)));
        }
        out.println(json ? json(summary) : text(summary));
        return summary.failures().isEmpty() ? Main.DONE : Main.NOT_DONE;
    }

    private Campaign campaign() {
        if (systematic && pairs) {
            throw new BadInputException("--systematic and --pairs are separate runs; give one of them");
        }
        if (walker && (systematic || pairs)) {
            throw new BadInputException("--walker is a run of its own; leave out --systematic and --pairs");
        }
        if (walker) {
            return Campaign.walking(cameras(), workmanship());
        }
        if (systematic) {
            return Campaign.systematic(cameras(), workmanship());
        }
        return pairs ? Campaign.pairs(cameras(), workmanship()) : new Campaign(cameras(), workmanship());
    }

    /** Only the systematic mode has no seeds past its last. */
    private long seeds(Campaign campaign) {
        if (systematic || (pairs && seedsAsked == null)) {
            Require.between("--first-seed", (double) firstSeed, 1, (double) campaign.lastSeed());
            long left = (campaign.lastSeed() - firstSeed) / every + 1;
            return Math.min(left, seedsOr(left));
        }
        return seedsOr(100);
    }

    private long seedsOr(long usual) {
        long seeds = seedsAsked == null ? usual : seedsAsked;
        Require.between("--seeds", (double) seeds, 1, 1e9);
        return seeds;
    }

    private Workmanship workmanship() {
        return SettingsFile.load(Map.of(), null, Map.of("simulator.tool", simulatedTool))
                .simulator()
                .tool();
    }

    private Cameras cameras() {
        if (!rendered) {
            return Cameras.NUMERIC;
        }
        CameraModel model = CameraFile.load("");
        return (sim, calibrator) -> CameraSimulation.sensor(sim.camera(), model, calibrator);
    }

    private String text(Summary summary) {
        String text = Text.format(
                "Seeds: %d. Violations: %d. Unfinished: %d.%n"
                        + "Faults injected: %d, of %d kinds, in %.1f simulated hours. Trace hash: %s.",
                summary.seeds(),
                summary.count(Verdict.Kind.VIOLATION),
                summary.count(Verdict.Kind.UNFINISHED),
                summary.troubles().values().stream().mapToLong(Long::longValue).sum(),
                summary.troubles().size(),
                summary.simulatedS() / 3600,
                summary.traceHash());
        if (summary.seeds() == 1 || summary.failures().isEmpty()) {
            return text;
        }
        return Text.format(
                "%s%nReplay the first: guidetube simulate --first-seed %d --seeds 1%s%s%s",
                text,
                summary.failures().get(0).seed(),
                systematic ? " --systematic" : pairs ? " --pairs" : walker ? " --walker" : "",
                rendered ? " --rendered" : "",
                workmanship() == Workmanship.DEFAULT ? "" : " --simulated-tool " + simulatedTool);
    }

    private String json(Summary summary) {
        ObjectNode root = JsonNodeFactory.instance
                .objectNode()
                .put("version", VERSION)
                .put("first_seed", firstSeed)
                .put("seeds", summary.seeds())
                .put("violations", summary.count(Verdict.Kind.VIOLATION))
                .put("unfinished", summary.count(Verdict.Kind.UNFINISHED));
        summary.troubles().forEach(root.putObject("faults")::put);
        root.put("trace_hash", summary.traceHash()).put("simulated_s", Math.round(summary.simulatedS()));
        var failures = root.putArray("failures");
        for (Verdict failure : summary.failures()) {
            failures.addObject()
                    .put("seed", failure.seed())
                    .put("kind", Text.word(failure.kind()))
                    .put("reason", failure.reason());
        }
        return root.toString();
    }
}
