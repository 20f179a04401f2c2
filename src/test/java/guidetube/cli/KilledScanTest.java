package guidetube.cli;

import static org.assertj.core.api.Assertions.assertThat;

import guidetube.BadInputException;
import guidetube.journal.Job;
import guidetube.journal.JobTube;
import guidetube.journal.TubeStatus;
import guidetube.journal.Visit;
import guidetube.records.NumberedLine;
import guidetube.records.Records;
import guidetube.records.Report;
import guidetube.tool.Guide;
import guidetube.tubesheet.Tube;
import guidetube.tubesheet.TubeId;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/**
 * Kills scans with SIGKILL and resumes them. A job begins and ends with the {@code scan} command; most of the processes
 * between are a {@link WitnessedScan}. Each kill costs a new JVM, so there are few: ask for more with -Dkills=100.
 */
@Timeout(value = 1, unit = TimeUnit.HOURS)
@Tag("long")
class KilledScanTest {
    private static final int KILLS = Integer.getInteger("kills", 4);
    private static final int TUBES = Math.min(6 * KILLS, 120);
    private static final int KILLED = 128 + 9;

    private final Random random = new Random(1);
    private final Set<TubeId> listed = new HashSet<>();
    private final Map<String, Integer> lastLinesAtKill = new TreeMap<>();
    private int kills;

    @TempDir
    Path work;

    @Test
    void noCompleteTubeIsLostDoubledOrInvented() throws Exception {
        writeSheetAndList();
        int jobs = 0;
        while (kills < KILLS) {
            finishDespiteKills(work.resolve("data-" + ++jobs));
        }
        System.out.println(kills + " kills in " + jobs + " jobs, by the last line on disk: " + lastLinesAtKill);
    }

    private void finishDespiteKills(Path data) throws Exception {
        Set<Visit> known = new HashSet<>();
        int lines = runAndKill(
                data,
                2,
                Run.process(
                        scratch(),
                        "scan",
                        "--simulated-camera=numeric",
                        "--shot-s=2",
                        work.resolve("list.csv"),
                        "--sheet",
                        work.resolve("sheet.csv"),
                        "--data",
                        data));
        audit(data, known);
        while (kills < KILLS && !Report.of(data).job().finished()) {
            ProcessBuilder witnessed = Run.process(scratch(), data, kills);
            Collections.replaceAll(witnessed.command(), Main.class.getName(), WitnessedScan.class.getName());
            lines = runAndKill(data, lines, witnessed);
            compareWithWitness(audit(data, known));
        }
        Run last = Run.guidetube("scan", "--resume", "--simulated-camera=numeric", "--shot-s=2", "--data", data);
        assertThat(last.status()).as(last.err()).isZero();
        audit(data, known);
        assertThat(complete(known)).containsExactlyInAnyOrderElementsOf(listed);
    }

    /** Checks the books against the visits known from before, adds the new visits to those, and returns the new ones. */
    private List<Visit> audit(Path data, Set<Visit> known) {
        Job job = Report.of(data).job();
        assertThat(job.tubes()).extracting(JobTube::id).containsExactlyInAnyOrderElementsOf(listed);
        assertThat(job.visits().containsAll(known))
                .as("no visit is lost, or changed afterwards")
                .isTrue();
        assertThat(complete(job.visits()))
                .doesNotHaveDuplicates()
                .hasSize(job.totals().complete());
        assertThat(job.visits()).allMatch(visit -> missMm(job, visit) < 0.5, "the evidence points at the tube");
        assertThat(Run.guidetube("report", "--data", data).out()).doesNotContain(",running,");
        return job.visits().stream().filter(known::add).toList();
    }

    private void compareWithWitness(List<Visit> visits) throws IOException {
        String log = Files.readString(log());
        List<String> said = log.substring(0, log.lastIndexOf('\n') + 1).lines().toList();
        assertThat(complete(visits))
                .as("a complete tube was really run")
                .allMatch(tube -> said.contains("ran " + tube));
        assertThat(said.stream().filter(fact -> fact.startsWith("permitted ")))
                .as("no probe was let in without a visit on disk")
                .isSubsetOf(visits.stream()
                        .map(visit -> "permitted " + visit.tube().id())
                        .toList());
        assertThat(said.stream().filter(fact -> fact.startsWith("stored ")))
                .as("what the store confirmed is there")
                .isSubsetOf(visits.stream()
                        .filter(visit -> visit.end() != null)
                        .map(visit -> "stored " + visit.number())
                        .toList());
    }

    private static List<TubeId> complete(Collection<Visit> visits) {
        return visits.stream()
                .filter(visit -> visit.status() == TubeStatus.COMPLETE)
                .map(visit -> visit.tube().id())
                .toList();
    }

    private static double missMm(Job job, Visit visit) {
        Tube from = job.opened().sheet().tube(visit.placement());
        Tube tube = job.opened().sheet().tube(visit.tube().id());
        Double deg = visit.evidence().measuredDeg();
        if (visit.guide() == Guide.PRIMARY || deg == null) {
            return from.distanceMm(tube);
        }
        var jaw = job.opened().jaw();
        return Math.hypot(from.xMm() + jaw.offsetXMm(deg) - tube.xMm(), from.yMm() + jaw.offsetYMm(deg) - tube.yMm());
    }

    /** Kills the process up to 3 ms after a random line beyond the given one, and returns the number of lines on disk. */
    private int runAndKill(Path data, int afterLine, ProcessBuilder builder) throws Exception {
        int fatalLine = afterLine + 1 + random.nextInt(30);
        Process scan =
                builder.redirectErrorStream(true).redirectOutput(log().toFile()).start();
        List<NumberedLine> seen = new ArrayList<>();
        try (Records records = awaitRecords(data, scan, log())) {
            while (seen.size() < fatalLine && !scan.waitFor(5, TimeUnit.MILLISECONDS)) {
                seen.addAll(records.lines(seen.size(), Integer.MAX_VALUE));
            }
            LockSupport.parkNanos(random.nextInt(3_000_000));
        } finally {
            scan.destroyForcibly().waitFor();
            delete(scratch());
        }
        assertThat(scan.exitValue()).as(Files.readString(log())).isIn(Main.DONE, KILLED);
        List<NumberedLine> lines = lines(data);
        assertThat(texts(lines))
                .as("what a reader saw is still there")
                .startsWith(texts(seen).toArray(String[]::new));
        if (scan.exitValue() == KILLED) {
            kills++;
            lastLinesAtKill.merge(lines.get(lines.size() - 1).kind(), 1, Integer::sum);
        } else {
            assertThat(Report.of(data).job().finished())
                    .as(Files.readString(log()))
                    .isTrue();
        }
        return lines.size();
    }

    private Path scratch() throws IOException {
        return Files.createDirectories(work.resolve("scratch"));
    }

    private Path log() {
        return work.resolve("scan.log");
    }

    private static Records awaitRecords(Path data, Process scan, Path log) throws IOException, InterruptedException {
        while (true) {
            try {
                Records records = Records.open(data);
                if (records.lastSeq() > 0) {
                    return records;
                }
                records.close();
            } catch (BadInputException notYet) {
                assertThat(notYet).hasMessageContaining("there are no records");
            }
            assertThat(scan.waitFor(20, TimeUnit.MILLISECONDS))
                    .as(Files.readString(log))
                    .isFalse();
        }
    }

    private void writeSheetAndList() throws IOException {
        var sheet = new StringBuilder("row,col,x_mm,y_mm,status\n");
        var list = new StringBuilder("row,col\n");
        for (int row = 1; row <= 8; row++) {
            for (int col = 1; col <= 6 + row; col++) {
                boolean plugged = (row * 5 + col) % 17 == 0;
                sheet.append(row + "," + col + "," + col * 26.194 + "," + row * 26.194
                        + (plugged ? ",plugged\n" : ",open\n"));
                if (!plugged && listed.size() < TUBES) {
                    listed.add(new TubeId(row, col));
                    list.append(row + "," + col + "\n");
                }
            }
        }
        Files.writeString(work.resolve("sheet.csv"), sheet);
        Files.writeString(work.resolve("list.csv"), list);
    }

    private static void delete(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
        }
    }

    private static List<NumberedLine> lines(Path data) {
        try (Records records = Records.open(data)) {
            return records.lines(0, Integer.MAX_VALUE);
        }
    }

    private static List<String> texts(List<NumberedLine> lines) {
        return lines.stream()
                .map(line -> line.line().time() + " " + line.json())
                .toList();
    }
}
