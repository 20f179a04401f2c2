package guidetube.cli;

import static org.assertj.core.api.Assertions.assertThat;

import guidetube.BadInputException;
import guidetube.journal.Entry;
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
import java.util.Comparator;
import java.util.stream.Stream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Kills real scans with SIGKILL and resumes them. Each kill costs a new JVM: ask for more with -Dkills=100. */
class KilledScanTest {
    private static final int KILLS = Integer.getInteger("kills", 4);
    private static final int TUBES = 60;

    private final Random random = new Random(1);
    private final Set<TubeId> listed = new HashSet<>();
    private final Map<String, Integer> lastLinesAtKill = new TreeMap<>();
    private int kills;

    @TempDir
    Path work;

    @Test
    @Timeout(value = 2, unit = TimeUnit.HOURS)
    void noCompleteTubeIsLostDoubledOrInvented() throws Exception {
        writeSheetAndList();
        int jobs = 0;
        while (kills < KILLS) {
            finishDespiteKills(work.resolve("data-" + ++jobs));
        }
        System.out.println(kills + " kills in " + jobs + " jobs, by the last line on disk: " + lastLinesAtKill);
    }

    private void finishDespiteKills(Path data) throws Exception {
        Set<Long> interrupted = new HashSet<>();
        Set<TubeId> complete = Set.of();
        List<String> history = List.of();
        boolean opened = false;
        while (kills < KILLS) {
            List<String> seen = runAndKill(data, opened, history.size());
            List<NumberedLine> lines = lines(data);
            assertThat(texts(lines).subList(0, history.size())).as("history is never rewritten").isEqualTo(history);
history = texts(lines);
assertThat(history.subList(0, seen.size())).as("what a reader saw is still there").isEqualTo(seen);
            lastLinesAtKill.merge(lines.isEmpty() ? "none" : lines.get(lines.size() - 1).kind(), 1, Integer::sum);
            opened = lines.stream().anyMatch(line -> line.line().entry() instanceof Entry.JobOpened);
            if (opened) {
                Job job = Report.of(data).job();
                complete = audit(data, job, complete, interrupted);
                if (job.finished()) {
                    break;
                }
            }
        }
        Run last = Run.guidetube(command(data, opened));
        assertThat(last.status()).as(last.err()).isZero();
        assertThat(audit(data, Report.of(data).job(), complete, interrupted)).isEqualTo(listed);
    }

    /** Returns the tubes that are complete now, and notes the visits that were cut short. */
    private Set<TubeId> audit(Path data, Job job, Set<TubeId> completeBefore, Set<Long> interrupted) {
        assertThat(job.tubes()).extracting(JobTube::id).containsExactlyInAnyOrderElementsOf(listed);
        Set<TubeId> complete = new HashSet<>();
        try (Records records = Records.open(data)) {
            for (Visit visit : job.visits()) {
                if (visit.status() == TubeStatus.COMPLETE) {
                    assertThat(complete.add(visit.tube().id())).as("%s is complete once", visit.tube().id()).isTrue();
                    assertThat(interrupted).as("a visit that was cut short stays so").doesNotContain(visit.number());
                    assertThat(records.frame(visit.number())).isPresent();
                    assertThat(missMm(job, visit)).as("the evidence points at %s", visit.tube().id()).isLessThan(0.5);
                } else {
                    assertThat(visit.status()).isEqualTo(TubeStatus.INTERRUPTED);
                    interrupted.add(visit.number());
                }
            }
        }
        assertThat(complete).hasSize(job.totals().complete());
        assertThat(complete.containsAll(completeBefore)).as("no complete tube is lost").isTrue();
        assertThat(Run.guidetube("report", "--data", data).out()).doesNotContain(",running,");
        return complete;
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

    /** Kills the scan up to 3 ms after a random line, and returns the lines that a reader saw while it lived. */
    private List<String> runAndKill(Path data, boolean resume, int linesBefore) throws Exception {
        long fatalSeq = linesBefore + 1L + random.nextInt(45);
        Path scratch = Files.createDirectory(work.resolve("scratch"));
        Path log = work.resolve("scan.log");
        ProcessBuilder builder = Run.process(scratch, command(data, resume)).redirectErrorStream(true).redirectOutput(log.toFile());
        builder.command().add(1, "-XX:TieredStopAtLevel=1"); // The optimising compiler would not pay off in time.
        Process scan = builder.start();
        List<NumberedLine> seen = new ArrayList<>();
        try (Records records = awaitRecords(data, scan, log)) {
            while (seen.size() < fatalSeq && !scan.waitFor(2, TimeUnit.MILLISECONDS)) {
                seen.addAll(records.lines(seen.size(), Integer.MAX_VALUE));
            }
            LockSupport.parkNanos(random.nextInt(3_000_000));
            
        } finally {
            scan.destroyForcibly().waitFor();
            delete(scratch);
        }
        assertThat(scan.exitValue()).as(Files.readString(log)).isIn(Main.DONE, 128 + 9);
        kills += scan.exitValue() == Main.DONE ? 0 : 1;
        return texts(seen);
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
            assertThat(scan.waitFor(20, TimeUnit.MILLISECONDS)).as(Files.readString(log)).isFalse();
        }
    }

    private Object[] command(Path data, boolean resume) {
        return resume
                ? new Object[] {"scan", "--resume", "--data", data, "--seed", 1 + kills}
                : new Object[] {"scan", work.resolve("list.csv"), "--sheet", work.resolve("sheet.csv"), "--data", data};
    }

    private void writeSheetAndList() throws IOException {
        var sheet = new StringBuilder("row,col,x_mm,y_mm,status\n");
        var list = new StringBuilder("row,col\n");
        for (int row = 1; row <= 8; row++) {
            for (int col = 1; col <= 6 + row; col++) {
                boolean plugged = (row * 5 + col) % 17 == 0;
                sheet.append(row + "," + col + "," + col * 26.194 + "," + row * 26.194 + (plugged ? ",plugged\n" : ",open\n"));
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
        return lines.stream().map(line -> line.line().time() + " " + line.json()).toList();
    }
}
