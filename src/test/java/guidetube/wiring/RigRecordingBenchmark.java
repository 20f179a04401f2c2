package guidetube.wiring;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import guidetube.Text;
import guidetube.cli.Run;
import guidetube.control.Ending;
import guidetube.control.Ports;
import guidetube.control.Snapshot;
import guidetube.control.StopFlag;
import guidetube.epos.EposDrive;
import guidetube.journal.Provenance;
import guidetube.plan.Reach;
import guidetube.procedure.CheckPolicy;
import guidetube.procedure.Command;
import guidetube.recording.RecorderOptions;
import guidetube.recording.RecordingBenchmark;
import guidetube.records.Store;
import guidetube.service.Bench;
import guidetube.service.Equipment;
import guidetube.service.Service;
import guidetube.settings.Settings;
import guidetube.settings.SettingsFile;
import guidetube.tool.Guide;
import guidetube.tubesheet.Examples;
import guidetube.tubesheet.ListedTube;
import guidetube.tubesheet.Tube;
import guidetube.tubesheet.Tubesheet;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Phaser;
import java.util.function.Consumer;

/**
 * What recording adds to a cycle in real time, where it also pays for the serial port and the camera. Two dry runs go on
 * side by side, each against a rig of its own and one of them recorded, so both meet the same machine and the same
 * compiled code. Each scans once to warm up, and once to be measured.
 */
public final class RigRecordingBenchmark {
    private static final int TUBES = 40;
    private static final Consumer<String> NOTICES = System.err::println;

    /** What a control thread has done so far. */
    private record Work(long cycles, long cpuNanos) {
        double microsACycleSince(Work start) {
            return (cpuNanos - start.cpuNanos) / 1e3 / (double) (cycles - start.cycles);
        }
    }

    /** Processor time for one cycle of the measured scan. The last two count both runs' threads. */
    private record Micros(double control, double recorder, double allThreads) {}

    private RigRecordingBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        Path scratch = Files.createTempDirectory("recordings");
        Path recordings = scratch.resolve("recordings");
        var together = new Phaser(2);
        var plain = CompletableFuture.supplyAsync(
                () -> againstRig(scratch.resolve("without"), null, together), task -> new Thread(task).start());
        Micros with = againstRig(scratch.resolve("with"), recordings, together);
        Micros without = plain.join();
        double onControl = with.control - without.control;
        double added = onControl + with.recorder;
        double allWithout = (with.allThreads - added) / 2;
        System.out.println(Text.format(
                "Microseconds a cycle. Control thread: %.0f with the recorder, %.0f without. Recorder's thread: %.0f."
                        + " All threads of a run without it: %.0f.%n"
                        + "The recorder adds %.1f %% to the control thread, and %.1f %% to all threads.",
                with.control,
                without.control,
                with.recorder,
                allWithout,
                100 * onControl / without.control,
                100 * added / allWithout));
        RecordingBenchmark.replay(recordings);
    }

    private static Micros againstRig(Path data, Path recordings, Phaser together) {
        try {
            Process rig = Run.process(Files.createDirectories(data), "rig").start();
            try {
                JsonNode ports = new ObjectMapper().readTree(rig.inputReader().readLine());
                Map<String, Object> options = Map.of(
                        "controller.serial", ports.get("serial").asText(),
                        "camera.source", ports.get("camera").asText());
                return dryRun(SettingsFile.load(Map.of(), null, options), data, recordings, together);
            } finally {
                rig.destroy();
                together.arriveAndDeregister();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Micros dryRun(Settings settings, Path data, Path recordings, Phaser together) {
        var control = new ControlThreadWatch();
        Tubesheet sheet = Examples.smallSheet();
        try (Devices devices = Devices.real(settings, Provenance.DRY_RUN, NOTICES);
                Store store = Store.open(data);
                Service service = new Service(
                        settings.setup(),
                        new Reach(sheet, settings.setup().jaw(), settings.tool().travel(), settings.plan()),
                        CheckPolicy.NONE,
                        equipment(settings, devices, control),
                        store,
                        store.ledger(),
                        recordings == null ? null : options(recordings, devices))) {
            run(service, Command.openJob("warm-up", sheet, someTubes(sheet)));
            run(service, Command.calibrate());
            run(service, Command.scan(Set.of(Guide.values())));
            run(service, Command.openJob("measured", sheet, someTubes(sheet)));
            together.arriveAndAwaitAdvance();
            Map<String, Long> before = RecordingBenchmark.threadNanos();
            Work start = control.work();
            run(service, Command.scan(Set.of(Guide.values())));
            Work end = control.work();
            double cycles = (double) (end.cycles - start.cycles);
            Map<String, Double> micros = new HashMap<>();
            RecordingBenchmark.threadNanos()
                    .forEach((name, nanos) -> micros.put(name, (nanos - before.getOrDefault(name, 0L)) / 1e3 / cycles));
            together.arriveAndAwaitAdvance();
            return new Micros(
                    end.microsACycleSince(start),
                    micros.getOrDefault("recorder", 0.0),
                    micros.values().stream().mapToDouble(Double::doubleValue).sum());
        }
    }

    /** Both control threads have one name, so each is told by the snapshots that it publishes. */
    private static final class ControlThreadWatch implements Consumer<Snapshot> {
        private volatile long threadId;
        private volatile long cycles;

        @Override
        public void accept(Snapshot snapshot) {
            threadId = Thread.currentThread().getId();
            cycles = snapshot.cycle();
        }

        Work work() {
            return new Work(cycles, ManagementFactory.getThreadMXBean().getThreadCpuTime(threadId));
        }
    }

    private static Equipment equipment(Settings settings, Devices devices, Consumer<Snapshot> eachCycle) {
        devices.camera().load();
        devices.camera().awaitConnection();
        var stop = new StopFlag();
        var ports = new Ports(
                devices.clock(),
                new EposDrive(
                        devices.line(), settings.controller(), settings.tool().drive(), devices.clock(), stop, null),
                devices.camera().sensor(),
                Bench.manipulator(),
                Bench.pusher(),
                Bench.pusher(),
                Bench.operator());
        return new Equipment(ports, stop, Provenance.DRY_RUN, false, eachCycle);
    }

    private static RecorderOptions options(Path folder, Devices devices) {
        return new RecorderOptions(
                folder,
                1L << 30,
                RecorderOptions.USUAL_CHECKPOINT_INTERVAL,
                false,
                devices.camera()::lastFrame,
                NOTICES);
    }

    private static List<ListedTube> someTubes(Tubesheet sheet) {
        return sheet.tubes().stream()
                .filter(tube -> tube.status() == Tube.Status.OPEN)
                .limit(TUBES)
                .map(tube -> ListedTube.of(tube.id()))
                .toList();
    }

    private static void run(Service service, Command command) {
        assertThat(service.execute(command, 0)).isEqualTo(new Ending.Done());
    }
}
