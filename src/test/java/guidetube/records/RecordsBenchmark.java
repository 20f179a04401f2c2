package guidetube.records;

import guidetube.Text;
import guidetube.cli.Run;
import guidetube.journal.Entry;
import guidetube.journal.Evidence;
import guidetube.journal.Frame;
import guidetube.journal.Line;
import guidetube.journal.Outcome;
import guidetube.journal.Provenance;
import guidetube.journal.Shift;
import guidetube.tool.Guide;
import guidetube.tubesheet.ListedTube;
import guidetube.tubesheet.Tube;
import guidetube.tubesheet.TubeId;
import guidetube.tubesheet.Tubesheet;
import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/**
 * The size of a 13,000-tube job and the time of its reports, at its worst: no two tubes share a shot or a frame, and a
 * failed check has some run twice. An argument names a folder in which to keep the journal and the reports.
 */
public final class RecordsBenchmark {
    private static final int TUBES = 13_000;
    private static final int FRAME_BYTES = 16_000;
    private static final int SHOTS_PER_CHECK = 100;
    private static final int FAILED_CHECK_AT = 6000;

    /** Odd, so that the baseline takes starts and ends in turn. */
    private static final int BASELINE_EVERY = 11;

    private final Random random = new Random(1);
    private final List<Long> journalNanos = new ArrayList<>();
    private final List<Long> plainNanos = new ArrayList<>();
    private final Store store;
    private final FileChannel plain;
    private Instant time = Instant.parse("2026-03-02T06:00:00.123456789Z");
    private long visit;
    private long payloadBytes;

    private RecordsBenchmark(Store store, FileChannel plain) {
        this.store = store;
        this.plain = plain;
    }

    public static void main(String[] arguments) throws Exception {
        Path scratch = Files.createTempDirectory("records-benchmark");
        Path data = arguments.length > 0 ? Path.of(arguments[0]) : scratch.resolve("data");
        try {
            try (Store store = Store.open(data);
                    var plain = FileChannel.open(
                            scratch.resolve("plain"), StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                new RecordsBenchmark(store, plain).record(data);
            }
            System.out.println("Each as a new process, median of 3 (target for a report: 5 s):");
            time("--help (baseline)", scratch, "report", "--help");
            for (ReportFormat format : ReportFormat.values()) {
                time(
                        format.extension(),
                        scratch,
                        "report",
                        "--data",
                        data,
                        "--out",
                        data.resolve("report." + format.extension()));
            }
            time("csv --visits", scratch, "report", "--data", data, "--visits", "--out", data.resolve("visits.csv"));
        } finally {
            try (Stream<Path> files = Files.walk(scratch)) {
                files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
            }
        }
    }

    private void record(Path data) throws Exception {
        Tubesheet sheet = halfDisc(random);
        List<ListedTube> tubes = sheet.tubes().stream()
                .filter(tube -> tube.status() == Tube.Status.OPEN)
                .map(tube -> new ListedTube(tube.id(), "610 bobbin", "TEH-TEC", ""))
                .toList();
        store.append(new Shift()
                        .with(Provenance.SIMULATED)
                        .calibrate(1, 0.2)
                        .open("100 % bobbin", sheet, tubes, true)
                        .lines())
                .get();
        check(true);
        for (int from = 0; from < TUBES; from += SHOTS_PER_CHECK) {
            List<ListedTube> stretch = tubes.subList(from, from + SHOTS_PER_CHECK);
            if (from == FAILED_CHECK_AT) {
                run(stretch);
                check(false);
                check(true);
            }
            run(stretch);
            check(true);
        }
        try (Stream<Path> files = Files.list(data)) {
            long bytes = files.mapToLong(file -> file.toFile().length()).sum();
            System.out.println(Text.format("%,d tubes, %,d visits, frames of %,d bytes", TUBES, visit, FRAME_BYTES));
            System.out.println(Text.format(
                    "On disk: %.1f MB (target: 300 MB); the entries and frames alone: %.1f MB",
                    bytes / 1e6, payloadBytes / 1e6));
        }
        System.out.println("One durable append: " + spread(journalNanos) + "; write and sync of a plain file: "
                + spread(plainNanos));
    }

    private void run(List<ListedTube> tubes) throws Exception {
        for (ListedTube tube : tubes) {
            byte[] jpeg = new byte[FRAME_BYTES];
            random.nextBytes(jpeg);
            double targetDeg = 30.0 * random.nextInt(-2, 3) + random.nextGaussian(0, 1e-4);
            var evidence = new Evidence(
                    targetDeg,
                    random.nextGaussian(targetDeg, 0.03),
                    random.nextGaussian(targetDeg, 0.01),
                    random.nextGaussian(27, 0.05),
                    1,
                    "");
            visit++;
            append(
                    new Entry.VisitStarted(visit, visit, tube, Guide.PRIMARY, tube.id(), evidence, new Frame(jpeg)),
                    jpeg);
            append(
                    new Entry.VisitEnded(
                            visit,
                            random.nextInt(500) == 0 ? Outcome.RESTRICTED : Outcome.COMPLETE,
                            "",
                            "group " + visit / 200),
                    new byte[0]);
        }
    }

    private void check(boolean passed) throws Exception {
        append(
                new Entry.PositionChecked(
                        passed, List.of(new Entry.LandmarkSighting(new TubeId(1, 1), Guide.SECONDARY, passed, ""))),
                new byte[0]);
    }

    private void append(Entry entry, byte[] jpeg) throws Exception {
        time = time.plusSeconds(20);
        long start = System.nanoTime();
        store.append(List.of(new Line(time, "day shift", Provenance.SIMULATED, entry)))
                .get();
        journalNanos.add(System.nanoTime() - start);
        ByteBuffer[] payload = {StandardCharsets.UTF_8.encode(EntryWriter.json(entry)), ByteBuffer.wrap(jpeg)};
        payloadBytes += (long) payload[0].remaining() + jpeg.length;
        if (journalNanos.size() % BASELINE_EVERY == 0) {
            long before = System.nanoTime();
            plain.write(payload);
            plain.force(true);
            plainNanos.add(System.nanoTime() - before);
        }
    }

    static Tubesheet halfDisc(Random random) {
        List<Tube> lattice = new ArrayList<>();
        for (int row = 1; row <= 120; row++) {
            for (int col = 2 - row % 2; col <= 400; col += 2) {
                lattice.add(new Tube(new TubeId(row, col), (col - 200) * 13.097, row * 22.685, Tube.Status.OPEN));
            }
        }
        lattice.sort(Comparator.comparingDouble(tube -> Math.hypot(tube.xMm(), tube.yMm())));
        List<Tube> tubes = new ArrayList<>();
        for (int i = 0, open = 0; open < TUBES; i++) {
            Tube tube = lattice.get(i);
            boolean plugged = random.nextInt(100) == 0;
            tubes.add(plugged ? new Tube(tube.id(), tube.xMm(), tube.yMm(), Tube.Status.PLUGGED) : tube);
            open += plugged ? 0 : 1;
        }
        return new Tubesheet("half disc", tubes);
    }

    private static void time(String name, Path scratch, Object... command) throws IOException, InterruptedException {
        double[] seconds = new double[3];
        for (int i = 0; i < seconds.length; i++) {
            long start = System.nanoTime();
            Process process =
                    Run.process(scratch, command).redirectErrorStream(true).start();
            String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            if (process.waitFor() != 0) {
                throw new IllegalStateException(said);
            }
            seconds[i] = (System.nanoTime() - start) / 1e9;
        }
        Arrays.sort(seconds);
        System.out.println(Text.format("  %-18s %.2f s", name, seconds[1]));
    }

    private static String spread(List<Long> nanos) {
        List<Long> sorted = nanos.stream().sorted().toList();
        return Text.format(
                "median %.2f ms, 99 %% within %.2f ms",
                sorted.get(sorted.size() / 2) / 1e6, sorted.get(sorted.size() * 99 / 100) / 1e6);
    }
}
