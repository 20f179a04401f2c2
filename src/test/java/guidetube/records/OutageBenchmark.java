package guidetube.records;

import guidetube.Text;
import guidetube.cli.Run;
import guidetube.journal.CalibrationGroup;
import guidetube.journal.Entry.ManipulatorMove;
import guidetube.journal.Evidence;
import guidetube.journal.Provenance;
import guidetube.journal.Shift;
import guidetube.tool.Guide;
import guidetube.tubesheet.ListedTube;
import guidetube.tubesheet.SheetIdentity;
import guidetube.tubesheet.Tube;
import guidetube.tubesheet.Tubesheet;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * The time and memory of an outage of 4 generators, 2 legs and 13,000 tubes: its reports, its backup, and the service's start. Each is
 * a new process, watched through Linux's /proc. An argument names a folder in which to keep the journal and the reports.
 */
public final class OutageBenchmark {
    private static final int VISITS_PER_MOVE = 2;
    private static final int VISITS_PER_CHECK = 200;
    private static final int VISITS_PER_GROUP = 600;
    private static final String READY = "The console is at";

    private OutageBenchmark() {}

    public static void main(String[] arguments) throws Exception {
        Path scratch = Files.createTempDirectory("outage-benchmark");
        Path data = arguments.length > 0 ? Path.of(arguments[0]) : scratch.resolve("data");
        try {
            if (!Files.exists(data.resolve(Store.FILE))) {
                record(data);
            }
            System.out.println("Targets: a report in 10 s within 1 GB, and a start in 5 s.");
            measure("--help (baseline)", scratch, "report", "--help");
            for (ReportFormat format : ReportFormat.values()) {
                measure(
                        format.extension(),
                        scratch,
                        "report",
                        "--outage",
                        "--data",
                        data,
                        "--out",
                        data.resolve("outage." + format.extension()));
            }
            measure("verify", scratch, "verify", "--data", data);
            measure("backup", scratch, "backup", scratch.resolve("backup.zip"), "--data", data);
            measure(
                    "restore",
                    scratch,
                    "restore",
                    scratch.resolve("backup.zip"),
                    "--data",
                    scratch.resolve("restored"));
            measure(
                    "serve, no journal (baseline)",
                    scratch,
                    "serve",
                    "--http-port",
                    0,
                    "--data",
                    scratch.resolve("empty"));
            measure("serve", scratch, "serve", "--http-port", 0, "--data", data);
        } finally {
            try (Stream<Path> files = Files.walk(scratch)) {
                files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
            }
        }
    }

    private static void record(Path data) throws Exception {
        var random = new Random(1);
        Tubesheet sheet = RecordsBenchmark.halfDisc(random);
        List<ListedTube> tubes = sheet.tubes().stream()
                .filter(tube -> tube.status() == Tube.Status.OPEN)
                .map(tube -> new ListedTube(tube.id(), "bobbin", "TEH TEC", ""))
                .toList();
        Shift shift = new Shift().with(Provenance.SIMULATED).calibrate(1, 0.2);
        for (String generator : List.of("A", "B", "C", "D")) {
            for (String leg : List.of("hot", "cold")) {
                shift.open(
                                "100 % bobbin",
                                sheet.identified(new SheetIdentity("Riverside", "2", generator, leg, "1")), tubes, true)
                        .fit(Guide.PRIMARY, "bobbin", generator + "-" + leg);
                run(shift, tubes, random);
            }
        }
        try (Store store = Store.open(data)) {
            store.append(shift.lines()).get();
        }
    }

    private static void run(Shift shift, List<ListedTube> tubes, Random random) {
        for (int i = 0; i < tubes.size(); i++) {
            if (i % VISITS_PER_GROUP == 0) {
                shift.openGroup(Guide.PRIMARY);
            }
            if (i % VISITS_PER_MOVE == 0) {
                for (var stage : List.of(ManipulatorMove.Stage.PERMITTED, ManipulatorMove.Stage.ARRIVED)) {
                    shift.then(new ManipulatorMove(stage, false, tubes.get(i).id(), 90));
                }
            }
            shift.seeing(new Evidence(
                            30,
                            random.nextGaussian(30, 0.03),
                            random.nextGaussian(30, 0.01),
                            random.nextGaussian(27, 0.05),
                            1,
                            ""))
                    .examine(Guide.PRIMARY, tubes.get(i));
            boolean last = i + 1 == tubes.size();
            if (last || (i + 1) % VISITS_PER_CHECK == 0) {
                shift.check(true);
            }
            if (last || (i + 1) % VISITS_PER_GROUP == 0) {
                shift.endGroup(Guide.PRIMARY, CalibrationGroup.State.CLOSED);
            }
        }
    }

    /** Until the process ends, or the service says that it is ready. */
    private static void measure(String name, Path scratch, Object... command) throws IOException, InterruptedException {
        Path output = scratch.resolve("output");
        long start = System.nanoTime();
        Process process = Run.process(scratch, command)
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
        Duration processor = Duration.ZERO;
        long peakKb = 0;
        while (!process.waitFor(20, TimeUnit.MILLISECONDS)
                && !Files.readString(output).contains(READY)) {
            processor = process.info().totalCpuDuration().orElse(processor);
            peakKb = Math.max(peakKb, peakKb(process));
        }
        double wallS = (System.nanoTime() - start) / 1e9;
        if (!process.isAlive() && process.exitValue() != 0) {
            throw new IllegalStateException(Files.readString(output));
        }
        process.destroyForcibly().waitFor();
        System.out.println(Text.format(
                "  %-30s %5.1f s, %5.1f s of processor, %4d MB",
                name, wallS, processor.toMillis() / 1e3, peakKb / 1024));
    }

    private static long peakKb(Process process) {
        try {
            return Files.readAllLines(Path.of("/proc/" + process.pid() + "/status")).stream()
                    .filter(line -> line.startsWith("VmHWM"))
                    .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
                    .sum();
        } catch (IOException ended) {
            return 0;
        }
    }
}
