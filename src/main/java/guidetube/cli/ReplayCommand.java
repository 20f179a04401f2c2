package guidetube.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import guidetube.BadInputException;
import guidetube.Text;
import guidetube.control.Sighting;
import guidetube.loop.LoopSettings;
import guidetube.plan.Reach;
import guidetube.procedure.CheckPolicy;
import guidetube.recording.Recordings;
import guidetube.recording.Replay;
import guidetube.recording.RereadFrame;
import guidetube.settings.Settings;
import guidetube.settings.SettingsFile;
import guidetube.tool.Setup;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "replay",
        description = {
            "Run the control code on a recording's inputs, and name the first cycle that differs.",
            "It uses no hardware and writes nothing. Settings that are given replace the recorded ones."
        })
final class ReplayCommand implements Callable<Integer> {
    private static final int VERSION = 1;
    private static final int MOST_QUOTED_CHARS = 300;

    private record Replayed(Path file, Replay.Result result, List<RereadFrame> frames) {}

    @Spec
    CommandSpec spec;

    @Parameters(paramLabel = "FILE", arity = "1..*", description = "A recording, or a folder of them.")
    List<Path> paths = new ArrayList<>();

    @Option(names = "--frames", description = "Also read the kept frames again, with this build's vision.")
    boolean frames;

    @Option(names = "--json", description = "Print the result as JSON.")
    boolean json;

    @Mixin
    CommonOptions options = new CommonOptions();

    @Override
    public Integer call() {
        PrintWriter out = spec.commandLine().getOut();
        List<Replayed> all = new ArrayList<>();
        for (Path file : paths.stream().flatMap(path -> filesAt(path).stream()).toList()) {
            var replayed = new Replayed(
                    file, Replay.run(file, this::withGivenSettings), frames ? RereadFrame.allIn(file) : List.of());
            all.add(replayed);
            if (!json) {
                print(replayed, out);
            }
        }
        if (json) {
            out.println(json(all));
        }
        return differences(all) == 0 ? Main.DONE : Main.NOT_DONE;
    }

    private static List<Path> filesAt(Path path) {
        List<Path> files = Files.isDirectory(path) ? new Recordings(path).files() : List.of(path);
        if (files.isEmpty()) {
            throw new BadInputException(path + " holds no recordings; they are in recordings/ in the data folder");
        }
        return files;
    }

    private LoopSettings withGivenSettings(LoopSettings recorded) {
        if (!options.changesSettings()) {
            return recorded;
        }
        Settings settings = options.settingsOver(keys(recorded));
        Setup setup = settings.setup();
        var work = settings.work();
        return new LoopSettings(
                setup,
                new Reach(
                        recorded.reach().sheet(),
                        setup.jaw(),
                        setup.tool().travel(),
                        settings.plan(),
                        recorded.reach().walker()),
                recorded.checks().required()
                        ? new CheckPolicy(
                                true,
                                work.positionCheckShots(),
                                work.positionCheckMinutes(),
                                work.groupMinutes(),
                                recorded.checks().tubeLandmarks())
                        : recorded.checks(),
                recorded.provenance());
    }

    private Map<String, Object> keys(LoopSettings recorded) {
        Setup setup = recorded.setup();
        Map<String, Object> keys =
                new HashMap<>(Map.of("tool.name", setup.tool().name()));
        // Another tool brings its own profile.
        if (options.settingsOver(keys).tool().name().equals(setup.tool().name())) {
            keys.putAll(SettingsFile.keys("tool", setup.tool()));
        }
        keys.putAll(SettingsFile.keys("plan", recorded.reach().rules()));
        keys.putAll(SettingsFile.keys("work", setup.jaw()));
        if (setup.loadNm() > 0) {
            keys.putAll(Map.of("work.vertical", true, "work.load_nm", setup.loadNm()));
        }
        if (recorded.checks().required()) {
            keys.put("work.position_check_shots", recorded.checks().everyShots());
            keys.put("work.position_check_minutes", recorded.checks().everyMinutes());
        }
        return keys;
    }

    private static long differences(List<Replayed> all) {
        return all.stream()
                .filter(replayed -> replayed.result.difference().isPresent())
                .count();
    }

    private void print(Replayed replayed, PrintWriter out) {
        Replay.Result result = replayed.result;
        out.println(Text.format(
                "%s: %d cycles as recorded, %s%s",
                replayed.file,
                result.cycles(),
                result.difference().isPresent() ? "and then a difference." : "with no difference.",
                result.cutOff() ? " The file was cut off, or is still being written." : ""));
        for (Replay.Latched latched : result.faults()) {
            out.println(Text.format(
                    "  cycle %d, %s: %s: %s",
                    latched.cycle(),
                    latched.time(),
                    Text.word(latched.fault().kind()),
                    latched.fault().cause()));
        }
        result.difference()
                .ifPresent(difference -> out.println(Text.format(
                        "  cycle %d, %s, is the first that differs, in %s%n    recorded: %s%n    replayed: %s",
                        difference.cycle(),
                        difference.time(),
                        difference.what(),
                        quote(difference.recorded()),
                        quote(difference.replayed()))));
        for (RereadFrame frame : replayed.frames) {
            out.println(Text.format(
                    "  frame at %s: then %s; now %s", frame.time(), describe(frame.then()), describe(frame.now())));
        }
        if (frames && replayed.frames.isEmpty()) {
            out.println("  It holds no frame that was read with a calibrated mount.");
        }
    }

    private static String quote(String text) {
        return text.length() <= MOST_QUOTED_CHARS ? text : text.substring(0, MOST_QUOTED_CHARS) + "...";
    }

    private static String describe(Sighting sighting) {
        return sighting instanceof Sighting.Reading reading
                ? Text.format("%.3f°", reading.angleDeg())
                : "refused, as " + ((Sighting.Refusal) sighting).reason();
    }

    private String json(List<Replayed> all) {
        ObjectNode root = JsonNodeFactory.instance
                .objectNode()
                .put("version", VERSION)
                .put(
                        "cycles",
                        all.stream()
                                .mapToLong(replayed -> replayed.result.cycles())
                                .sum())
                .put("differences", differences(all));
        ArrayNode files = root.putArray("files");
        all.forEach(replayed -> put(replayed, files.addObject()));
        return root.toString();
    }

    private void put(Replayed replayed, ObjectNode file) {
        Replay.Result result = replayed.result;
        file.put("file", replayed.file.toString())
                .put("cycles", result.cycles())
                .put("cut_off", result.cutOff());
        file.putNull("first_difference");
        result.difference()
                .ifPresent(difference -> file.putObject("first_difference")
                        .put("cycle", difference.cycle())
                        .put("time", difference.time().toString())
                        .put("what", difference.what())
                        .put("recorded", difference.recorded())
                        .put("replayed", difference.replayed()));
        ArrayNode faults = file.putArray("faults");
        result.faults()
                .forEach(latched -> faults.addObject()
                        .put("cycle", latched.cycle())
                        .put("time", latched.time().toString())
                        .put("kind", Text.word(latched.fault().kind()))
                        .put("cause", latched.fault().cause()));
        if (frames) {
            ArrayNode list = file.putArray("frames");
            for (RereadFrame frame : replayed.frames) {
                ObjectNode both = list.addObject().put("time", frame.time().toString());
                put(frame.then(), both.putObject("then"));
                put(frame.now(), both.putObject("now"));
            }
        }
    }

    private static void put(Sighting sighting, ObjectNode json) {
        if (sighting instanceof Sighting.Reading reading) {
            json.put("angle_deg", reading.angleDeg()).put("lift_mm", reading.liftMm());
        } else {
            json.put("refusal", ((Sighting.Refusal) sighting).reason());
        }
    }
}
