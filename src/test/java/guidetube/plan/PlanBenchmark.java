package guidetube.plan;

import guidetube.Text;
import guidetube.tubesheet.Choice;
import guidetube.tubesheet.Examples;
import guidetube.tubesheet.Lattice;
import guidetube.tubesheet.ListFile;
import guidetube.tubesheet.Selection;
import guidetube.tubesheet.SheetFile;
import guidetube.tubesheet.Tube;
import guidetube.tubesheet.TubeId;
import guidetube.tubesheet.Tubesheet;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;

/**
 * Reads and plans 13,000 tubes and ten times as many, each in a fresh JVM with the launcher's flags, so that the times
 * include warming up and the memory is that of one run. The baseline is row-by-row pairing of the same tubes.
 */
public final class PlanBenchmark {
    private static final int TUBES = 13_000;
    private static final double PITCH_MM = 26.194;

    private PlanBenchmark() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        if (arguments.length == 2) {
            run(Integer.parseInt(arguments[0]), Boolean.parseBoolean(arguments[1]));
            return;
        }
        System.out.println("manipulator   tubes  wall s  thread s  peak MB   shots    hours  row by row  lower bound");
        for (boolean slow : List.of(false, true)) {
            double ratio = spawn(TUBES, slow);
            ratio = spawn(10 * TUBES, slow) / ratio;
            System.out.println(Text.format("  ten times the tubes took %.1f times as long", ratio));
        }
        tinyJobs();
    }

    private static double spawn(int tubes, boolean slow) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:+UseSerialGC",
                        "-Xms64m",
                        "-cp",
                        System.getProperty("java.class.path"),
                        PlanBenchmark.class.getName(),
                        Integer.toString(tubes),
                        Boolean.toString(slow))
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String line = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() != 0) {
            throw new IllegalStateException("the run of " + tubes + " tubes failed");
        }
        System.out.print(line);
        return Double.parseDouble(line.split(" +", -1)[2]);
    }

    private static void run(int count, boolean slow) throws IOException {
        double radiusMm = PITCH_MM * Math.sqrt(count * 1.03 * Math.sqrt(3) / Math.PI) + 20;
        Tubesheet plain = Judge.plain(Lattice.Pattern.TRIANGULAR, PITCH_MM, radiusMm);
        Tubesheet made = plain.with(
                        Tube.Status.PLUGGED,
                        new Selection("", "", 0, 2, 1).of(plain).ids())
                .with(
                        Tube.Status.OBSTRUCTED,
                        new Selection("", "", 0, 0.2, 2).of(plain).ids());
        byte[] sheetFile = SheetFile.csv(made).getBytes(StandardCharsets.UTF_8);
        byte[] listFile = Judge.open(made).stream()
                .limit(count)
                .map(id -> id.row() + "," + id.col())
                .collect(Collectors.joining("\n", "row,col\n", "\n"))
                .getBytes(StandardCharsets.UTF_8);

        long wallNs = System.nanoTime();
        long threadNs = threadNs();
        Tubesheet sheet = SheetFile.read("sheet", sheetFile);
        List<TubeId> tubes = ListFile.read("list", listFile, sheet, Choice.NONE).ids();
        Reach reach = Judge.reach(sheet, 2 * PITCH_MM, 90, slow ? Judge.times(60, 15) : PlanRules.DEFAULT);
        Summary summary = Summary.of(reach, new Planner(reach).plan(tubes, Judge.BOTH), Judge.BOTH);

        System.out.println(Text.format(
                "%-11s%8d%8.2f%10.2f%9s%8d%9.1f%12.1f%13.1f",
                slow ? "slow" : "usual",
                summary.plan().tubes(),
                (System.nanoTime() - wallNs) / 1e9,
                (threadNs() - threadNs) / 1e9,
                peakResidentMb(),
                summary.plan().shots(),
                summary.plan().hours(),
                summary.rowByRow().hours(),
                summary.lowerBound().hours()));
    }

    /** Replanning a few retests should cost next to nothing. */
    private static void tinyJobs() {
        Reach reach = Judge.reach(Examples.smallSheet());
        List<TubeId> open = new ArrayList<>(Judge.open(reach.sheet()));
        var random = new Random(1);
        int jobs = 5000;
        long shots = 0;
        long startNs = threadNs();
        for (int job = 0; job < jobs; job++) {
            Collections.shuffle(open, random);
            shots += new Planner(reach)
                    .plan(open.subList(0, 8), Judge.BOTH)
                    .figures()
                    .shots();
        }
        System.out.println(Text.format(
                "8 tubes of %d: %.2f ms a plan (%.1f shots)",
                open.size(), (threadNs() - startNs) / 1e6 / jobs, (double) shots / jobs));
    }

    private static long threadNs() {
        return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    }

    /** Only Linux tells. */
    private static String peakResidentMb() throws IOException {
        Path status = Path.of("/proc/self/status");
        return !Files.exists(status)
                ? "?"
                : Files.readAllLines(status).stream()
                        .filter(line -> line.startsWith("VmHWM"))
                        .map(line -> Long.toString(Long.parseLong(line.replaceAll("\\D", "")) * 1024 / 1_000_000))
                        .findFirst()
                        .orElse("?");
    }
}
