package guidetube.wiring;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import guidetube.Text;
import guidetube.cli.Run;
import guidetube.control.Ending;
import guidetube.control.Ports;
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
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;

/**
 * What recording adds to a cycle in real time, where it also pays for the serial port and the camera: one dry run against
 * the rig with the recorder, and one without. The recorded run comes first, so the JVM's warming counts against it.
 */
public final class RigRecordingBenchmark {
    private static final int TUBES = 40;
    private static final Consumer<String> NOTICES = System.err::println;

    /** Processor time for one cycle of the scan. */
    private record Micros(double control, double recorder, double allThreads) {}

    private RigRecordingBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        Path scratch = Files.createTempDirectory("recordings");
        Process rig = Run.process(scratch, "rig").start();
        try {
            JsonNode ports = new ObjectMapper().readTree(rig.inputReader().readLine());
            Settings settings = SettingsFile.load(
                    Map.of(),
                    null,
                    Map.of(
                            "controller.serial", ports.get("serial").asText(),
                            "camera.source", ports.get("camera").asText()));
            Path recordings = scratch.resolve("recordings");
            Micros with = dryRun(settings, scratch.resolve("with"), recordings);
            Micros without = dryRun(settings, scratch.resolve("without"), null);
            double added = with.control - without.control + with.recorder;
            System.out.println(Text.format(
                    "Microseconds a cycle. Control thread: %.0f with the recorder, %.0f without. Recorder's thread: %.0f."
                            + " All threads: %.0f with, %.0f without.%nThe recorder adds %.1f %% to all threads.",
                    with.control,
                    without.control,
                    with.recorder,
                    with.allThreads,
                    without.allThreads,
                    100 * added / without.allThreads));
            RecordingBenchmark.replay(recordings);
        } finally {
            rig.destroy();
        }
    }

    private static Micros dryRun(Settings settings, Path data, Path recordings) {
        var cycles = new AtomicLong();
        Tubesheet sheet = Examples.smallSheet();
        try (Devices devices = Devices.real(settings, Provenance.DRY_RUN, NOTICES);
                Store store = Store.open(data);
                Service service = new Service(
                        settings.setup(),
                        new Reach(sheet, settings.setup().jaw(), settings.tool().travel(), settings.plan()),
                        CheckPolicy.NONE,
                        equipment(settings, devices, cycles),
                        store,
                        store.ledger(),
                        recordings == null ? null : options(recordings, devices))) {
            run(service, Command.openJob("benchmark", sheet, someTubes(sheet)));
            run(service, Command.calibrate());
            Map<String, Long> before = RecordingBenchmark.threadNanos();
            long first = cycles.get();
            run(service, Command.scan(Set.of(Guide.values())));
            double count = (double) (cycles.get() - first);
            Map<String, Double> micros = new HashMap<>();
            RecordingBenchmark.threadNanos()
                    .forEach((name, nanos) -> micros.put(name, (nanos - before.getOrDefault(name, 0L)) / 1e3 / count));
            return new Micros(
                    micros.get("control"),
                    micros.getOrDefault("recorder", 0.0),
                    micros.values().stream().mapToDouble(Double::doubleValue).sum());
        }
    }

    private static Equipment equipment(Settings settings, Devices devices, AtomicLong cycles) {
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
        return new Equipment(ports, stop, Provenance.DRY_RUN, false, snapshot -> cycles.set(snapshot.cycle()));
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
