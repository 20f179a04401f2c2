package guidetube.recording;

import com.google.errorprone.annotations.FormatMethod;
import guidetube.Text;
import guidetube.procedure.Command;
import guidetube.sim.Simulation;
import guidetube.tubesheet.Examples;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What recording and replay cost over an hour of a whole generator's scan, on simulated time. */
public final class RecordingBenchmark {
    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();
    private static final double CYCLES_AN_HOUR = 180_000;

    private record Hour(double controlMicros, double recorderMicros, double checkpointMillis) {}

    private RecordingBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        Path folder = Files.createTempDirectory("recordings");
        hour(null);
        Hour plain = hour(null);
        Hour recorded = hour(folder);
        print(
                "Simulated hour, control thread with the simulator: %.1f us a cycle without the recorder, %.1f us with it",
                plain.controlMicros, recorded.controlMicros);
        print(
                "  recorder's thread: %.1f us a cycle; copying the state for a checkpoint: %.1f ms at most",
                recorded.recorderMicros, recorded.checkpointMillis);
        replay(folder);
    }

    private static Hour hour(Path folder) {
        RecorderOptions options =
                folder == null ? null : RecordedRun.options(folder, RecorderOptions.USUAL_CHECKPOINT_INTERVAL);
        try (var run =
                new RecordedRun(options, RecordingFolder::create, Examples.sheet(), 40, Simulation::numericCamera)) {
            run.prepareScan(Integer.MAX_VALUE);
            // The count starts once the route is planned, which is a worker's time and not a cycle's.
            long[] start = new long[3];
            Hour[] result = new Hour[1];
            run.eachStatus = status -> {
                if (start[0] == 0 && status.progress().done() > 0) {
                    start[0] = run.cycle();
                    start[1] = THREADS.getCurrentThreadCpuTime();
                    start[2] = threadNanos().getOrDefault("recorder", 0L);
                } else if (start[0] > 0 && result[0] == null && run.cycle() - start[0] >= CYCLES_AN_HOUR) {
                    result[0] = new Hour(
                            (THREADS.getCurrentThreadCpuTime() - start[1]) / 1e3 / CYCLES_AN_HOUR,
                            (threadNanos().getOrDefault("recorder", 0L) - start[2]) / 1e3 / CYCLES_AN_HOUR,
                            folder == null ? 0 : checkpointMillis(run));
                    run.send(Command.pause());
                }
            };
            run.run(RecordedRun.SCAN);
            return result[0];
        }
    }

    private static double checkpointMillis(RecordedRun run) {
        long most = 0;
        for (int i = 0; i < 10; i++) {
            long began = THREADS.getCurrentThreadCpuTime();
            SavedState.ofLoop(run.loop);
            most = Math.max(most, THREADS.getCurrentThreadCpuTime() - began);
        }
        return most / 1e6;
    }

    /** Prints the size of a folder's recordings, and replays them. */
    public static void replay(Path folder) {
        List<Path> files = new Recordings(folder).files();
        long began = System.nanoTime();
        long cpu = THREADS.getCurrentThreadCpuTime();
        List<Replay.Result> results = files.stream().map(Replay::run).toList();
        Duration took = Duration.ofNanos(System.nanoTime() - began);
        long cycles = results.stream().mapToLong(Replay.Result::cycles).sum();
        double bytes = files.stream().mapToLong(file -> file.toFile().length()).sum();
        print(
                "  %d cycles in %d file(s) under %s: %.1f MB an hour",
                cycles, files.size(), folder, bytes / 1e6 * CYCLES_AN_HOUR / cycles);
        print(
                "  replayed in %.1f s (%.1f s of its thread), with %d differences",
                took.toMillis() / 1e3,
                (THREADS.getCurrentThreadCpuTime() - cpu) / 1e9,
                results.stream()
                        .filter(result -> result.difference().isPresent())
                        .count());
    }

    /** The processor time of the live threads, by name. */
    public static Map<String, Long> threadNanos() {
        Map<String, Long> nanos = new HashMap<>();
        for (Thread thread : Thread.getAllStackTraces().keySet()) {
            nanos.merge(thread.getName(), Math.max(0, THREADS.getThreadCpuTime(thread.getId())), Long::sum);
        }
        return nanos;
    }

    @FormatMethod
    private static void print(String pattern, Object... values) {
        System.out.println(Text.format(pattern, values));
    }
}
