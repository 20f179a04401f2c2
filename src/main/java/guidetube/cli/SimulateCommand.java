package guidetube.cli;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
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

    @Option(names = "--seeds", paramLabel = "N", description = "How many seeds to run (100). One prints its timeline.")
    long seeds = 100;

    @Option(names = "--first-seed", paramLabel = "K", description = "The first of them (1).")
    long firstSeed = 1;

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
        Require.between("--seeds", (double) seeds, 1, 1e9);
        Require.between("--first-seed", (double) firstSeed, 0, 1e15);
        Require.between("--threads", threads, 1, 256);
        PrintWriter out = spec.commandLine().getOut();
        PrintWriter err = spec.commandLine().getErr();
        var campaign = new Campaign(cameras(), workmanship());
        var summary = new Summary();
        long began = System.nanoTime();
        if (seeds == 1) {
            summary.add(campaign.replay(firstSeed, (json ? err : out)::println));
        } else {
            campaign.run(firstSeed, seeds, threads, verdict -> {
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
        if (seeds == 1 || summary.failures().isEmpty()) {
            return text;
        }
        return Text.format(
                "%s%nReplay the first: guidetube simulate --first-seed %d --seeds 1%s%s",
                text,
                summary.failures().get(0).seed(),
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
