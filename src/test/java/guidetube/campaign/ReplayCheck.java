package guidetube.campaign;

import guidetube.Text;
import guidetube.recording.Recorder;
import guidetube.recording.RecorderOptions;
import guidetube.recording.Recordings;
import guidetube.recording.Replay;
import guidetube.sim.Workmanship;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;

/** Records campaign seeds and replays every file. Every fourth seed has a walker. Its arguments are how many seeds, and the first. */
public final class ReplayCheck {
    /** Short, so that replays begin in every kind of state. */
    private static final Duration CHECKPOINT_EVERY = Duration.ofSeconds(5);

    final List<String> failures = new ArrayList<>();
    long files;
    long cycles;
    long faults;

    public static void main(String[] arguments) throws IOException {
        long seeds = arguments.length > 0 ? Long.parseLong(arguments[0]) : 1000;
        long first = arguments.length > 1 ? Long.parseLong(arguments[1]) : 1;
        Path folder = Files.createTempDirectory("replay-check");
        var check = new ReplayCheck();
        for (long seed = first; seed < first + seeds; seed++) {
            check.run(seed, folder);
        }
        check.failures.forEach(System.out::println);
        System.out.println(Text.format(
                "%d seeds: %d files, %d cycles and %d latched faults replayed, with %d failures",
                seeds, check.files, check.cycles, check.faults, check.failures.size()));
        System.exit(check.failures.isEmpty() ? 0 : 1);
    }

    /** Leaves only the files that differ. */
    void run(long seed, Path parent) throws IOException {
        run(
                seed % 4 == 0 ? WalkerScenarios.of(seed, Workmanship.DEFAULT) : Scenario.of(seed, Workmanship.DEFAULT),
                parent);
    }

    private void run(Scenario scenario, Path parent) throws IOException {
        long seed = scenario.seed();
        List<Recorder> recorders = new ArrayList<>();
        List<Path> folders = new ArrayList<>();
        List<String> notices = new CopyOnWriteArrayList<>();
        var trial = new Trial(scenario, Cameras.NUMERIC);
        trial.loops = (settings, ledger, ports) -> {
            Path folder = parent.resolve("seed-" + seed + "-host-" + folders.size());
            var options = new RecorderOptions(
                    folder, Long.MAX_VALUE / 2, CHECKPOINT_EVERY, true, Optional::empty, notices::add);
            var recorder = new Recorder(options, settings, ledger, ports);
            recorders.add(recorder);
            folders.add(folder);
            return recorder.loop();
        };
        trial.run();
        recorders.forEach(Recorder::close);
        for (Path folder : folders) {
            replay(folder);
        }
        notices.forEach(notice -> failures.add("seed " + seed + ": " + notice));
    }

    private void replay(Path folder) throws IOException {
        for (Path file : new Recordings(folder).files()) {
            Replay.Result result = Replay.run(file);
            files++;
            cycles += result.cycles();
            faults += result.faults().size();
            if (result.difference().isPresent()) {
                failures.add(file + ": " + result.difference().get());
            } else {
                Files.delete(file);
            }
        }
        if (new Recordings(folder).files().isEmpty()) {
            Files.deleteIfExists(folder);
        }
    }
}
