package guidetube.service.http;

import guidetube.Text;
import guidetube.tubesheet.Lattice;
import guidetube.tubesheet.Tubesheet;
import guidetube.wiring.Testbed;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/**
 * From a stop request to the stop frame on the wire, at random moments of a running job on a sheet of 15,000 tubes: with
 * no viewers, and then with 50, one of them stalled. The simulator runs in real time and draws its frames. Argument: the
 * seconds to run with viewers (default: 30); the baseline takes as long, up to two minutes. Memory is read on Linux only.
 */
public final class StopBenchmark {
    private static final int VIEWERS = 50;
    private static final double MEAN_RUN_MS = 1200;
    private static final int JOGS = 5;
    private static final int MEMORY_REPORTS = 10;

    private final Testbed bed;
    private final Client operator;
    private final Random random;

    interface Use {
        void of(StopBenchmark benchmark) throws Exception;
    }

    private StopBenchmark(Testbed bed, long seed) {
        random = new Random(seed);
        this.bed = bed;
        operator = Client.inControl(bed.url(), "benchmark");
    }

    public static void main(String[] arguments) throws Exception {
        int seconds = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 30;
        on(1, true, benchmark -> benchmark.run(seconds));
    }

    /** Lends a benchmark with a calibrated tool that runs in real time. */
    static void on(long seed, boolean pixels, Use use) throws Exception {
        Tubesheet sheet =
                new Lattice(Lattice.Pattern.TRIANGULAR, 26.194, 2400, 40, Lattice.Numbering.STRAIGHT).sheet("large");
        Path data = Files.createTempDirectory("stop-benchmark");
        try (var bed = new Testbed(data, sheet)) {
            (pixels ? bed.withPixels() : bed).start();
            var benchmark = new StopBenchmark(bed, seed);
            benchmark.operator.complete("calibrate", "");
            benchmark
                    .operator
                    .send("PUT", "/api/simulator/speed", "{'speed':1}")
                    .served();
            use.of(benchmark);
        } finally {
            try (Stream<Path> files = Files.walk(data)) {
                files.sorted(Comparator.reverseOrder())
                        .forEach(file -> file.toFile().delete());
            }
        }
    }

    List<Double> stopsAlone(int seconds) throws IOException, InterruptedException {
        operator.openJob("{'rows':'20-22'}");
        return stops(seconds);
    }

    private void run(int seconds) throws Exception {
        cutJogs();
        report("no viewers", stopsAlone(Math.min(seconds, 120)));
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process crowd = new ProcessBuilder(
                        java,
                        "-XX:+UseSerialGC",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Crowd.class.getName(),
                        bed.url().toString())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        try {
            Client.await(operator::state, state -> state.get("viewers").asInt() >= VIEWERS);
            List<Double> delaysMs = new ArrayList<>();
            long began = System.nanoTime();
            for (int part = 1; part <= MEMORY_REPORTS; part++) {
                delaysMs.addAll(stops((double) seconds * part / MEMORY_REPORTS - (System.nanoTime() - began) / 1e9));
                printMemory((System.nanoTime() - began) / 1e9);
            }
            report(VIEWERS + " viewers", delaysMs);
        } finally {
            crowd.destroy();
        }
        System.out.println("The job got as far as " + operator.state().at("/job/totals"));
    }

    private List<Double> stops(double seconds) throws IOException, InterruptedException {
        List<Double> delaysMs = new ArrayList<>();
        long end = System.nanoTime() + (long) (seconds * 1e9);
        try (var wire = new Wire(bed.url())) {
            while (System.nanoTime() - end < 0) {
                Client.Answer scan = operator.command("scan", "");
                Thread.sleep((long) (-MEAN_RUN_MS * Math.log(1 - random.nextDouble())));
                if (operator.state().at("/activity/scanning").asBoolean()) {
                    delaysMs.add(stop(wire));
                    operator.finish(scan);
                    operator.complete("clear-fault", "");
                } else {
                    // A stroke that a stop cut short proves nothing, so the lift may have to be tested.
                    System.out.println("  the scan ended by itself, " + operator.finish(scan));
                    operator.complete("clear-fault", "");
                    operator.run("test-lift", "");
                }
            }
        }
        return delaysMs;
    }

    /** Once the flag is up, the driver sends no other controlword before the one that stops the motor. */
    private double stop(Wire wire) throws IOException, InterruptedException {
        long earlier = bed.stop.ticket();
        bed.controlwords.clear();
        long asked = System.nanoTime();
        wire.send("POST /api/stop");
        Testbed.Controlword sent;
        do {
            sent = bed.controlwords.take();
        } while (sent.stops() == earlier);
        wire.response();
        return (sent.nanos() - asked) / 1e6;
    }

    private void cutJogs() throws InterruptedException {
        double longestMs = 0;
        double furthestDeg = 0;
        for (int i = 0; i < JOGS; i++) {
            String id = "jog " + i;
            Client.Answer jog = operator.command(id, operator.stamp(), "jog-held", "'direction':1");
            long silentFrom = 0;
            double silentAtDeg = 0;
            for (int renewal = 0; renewal < 6; renewal++) {
                String body = "{'id':'" + id + "','held':true,'stamp':'" + operator.stamp() + "'}";
                bed.controlwords.clear();
                silentFrom = System.nanoTime();
                silentAtDeg = bed.trueAngleDeg;
                operator.send("POST", "/api/jog", body).served();
                Thread.sleep(40 + random.nextInt(40));
            }
            operator.finish(jog);
            long halted = bed.controlwords.stream()
                    .filter(Testbed.Controlword::halts)
                    .findFirst()
                    .orElseThrow()
                    .nanos();
            longestMs = Math.max(longestMs, (halted - silentFrom) / 1e6);
            furthestDeg = Math.max(furthestDeg, bed.trueAngleDeg - silentAtDeg);
        }
        System.out.println(Text.format(
                "%d jogs cut off: at worst %.0f ms from the last renewal to the halt, and %.2f deg further",
                JOGS, longestMs, furthestDeg));
    }

    /** The tool is idle here, so that the collection delays no stop. */
    private void printMemory(double seconds) throws IOException {
        System.gc();
        Path status = Path.of("/proc/self/status");
        double residentMb = !Files.exists(status)
                ? Double.NaN
                : Files.readAllLines(status).stream()
                        .filter(line -> line.startsWith("VmRSS:"))
                        .mapToDouble(line -> Long.parseLong(line.replaceAll("\\D", "")) / 1024.0)
                        .sum();
        double heapMb =
                (Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory()) / 1048576.0;
        System.out.println(Text.format(
                "  %4.0f s: live heap %5.1f MB, resident %5.1f MB, %.0f viewers, %.0f sockets behind",
                seconds,
                heapMb,
                residentMb,
                operator.metric("guidetube_viewers"),
                operator.metric("guidetube_viewers_behind")));
    }

    static void report(String label, List<Double> delaysMs) {
        List<Double> sorted = delaysMs.stream().sorted().toList();
        int count = sorted.size();
        System.out.println(Text.format(
                "%-10s %4d stops: median %5.1f ms, 99th percentile %5.1f ms, worst %5.1f ms",
                label,
                count,
                sorted.get(count / 2),
                sorted.get((int) Math.ceil(0.99 * count) - 1),
                sorted.get(count - 1)));
    }

    /** The viewers, in a process of their own so that their memory is not counted. Each has the state and the camera. */
    public static final class Crowd {
        private static final List<String> STREAMS = List.of("/api/live", "/api/camera");

        private Crowd() {}

        public static void main(String[] arguments) throws IOException, InterruptedException {
            URI url = URI.create(arguments[0]);
            for (int viewer = 1; viewer < VIEWERS; viewer++) {
                for (String path : STREAMS) {
                    Wire wire = Wire.viewer(url, path);
                    new Thread(() -> watch(wire)).start();
                }
            }
            // The service closes a socket that is stalled for a minute, so the stalled viewer comes back before then.
            while (true) {
                try (Wire live = Wire.viewer(url, STREAMS.get(0));
                        Wire camera = Wire.viewer(url, STREAMS.get(1))) {
                    Thread.sleep(55_000);
                }
            }
        }

        private static void watch(Wire wire) {
            try {
                while (wire.message().isPresent()) {
                    // Reading is all that a viewer costs the service.
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
