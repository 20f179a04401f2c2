package guidetube.cli;

import guidetube.BadInputException;
import guidetube.Text;
import guidetube.plan.Reach;
import guidetube.settings.Settings;
import guidetube.settings.SettingsFile;
import guidetube.wiring.PeerChoice;
import guidetube.wiring.SystemWiring;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that every command takes. Most stand for a key of the settings file, and override it. */
final class CommonOptions {
    private final Map<String, Object> overrides = new LinkedHashMap<>();
    private List<String> dataFolders = List.of();

    @Option(names = "--config", paramLabel = "FILE", description = "A TOML settings file, which options override.")
    private @Nullable Path config;

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "Picks the simulated tool, its mount and its noise (default: 1).")
    long seed = 1;

    @Option(names = "--trace", description = "Log every frame to and from the controller, decoded.")
    private boolean trace;

    /** Not a settings key, so that a file from a bench test cannot simulate a peer during real work. */
    PeerChoice.@Nullable Peer standIn;

    Settings settings() {
        return settingsOver(Map.of());
    }

    boolean changesSettings() {
        return config != null || !overrides.isEmpty();
    }

    /** With other defaults for some keys. */
    Settings settingsOver(Map<String, Object> fallbacks) {
        if (dataFolders.size() > 1) {
            throw new BadInputException("only report --outage takes more than one --data folder");
        }
        return SettingsFile.load(fallbacks, config, overrides);
    }

    /** For a command that takes several data folders: see {@link #dataFolders}. */
    Settings settingsForSeveralFolders() {
        return SettingsFile.load(Map.of(), config, overrides);
    }

    /** Each {@code --data}, or else the settings' one folder. */
    List<Path> dataFolders(Settings settings) {
        return (dataFolders.size() > 1 ? dataFolders : List.of(settings.data()))
                .stream().map(Path::of).toList();
    }

    /** Where {@code --trace} sends the decoded frames. Null without the option, which spares the driver the decoding. */
    @Nullable
    Consumer<String> frameTrace(PrintWriter err) {
        return trace ? err::println : null;
    }

    /** Connects to the hardware or the simulator. Notices and the trace go to {@code err}. */
    SystemWiring connect(Settings settings, Reach reach, boolean dryRun, PrintWriter err) {
        return new SystemWiring(
                settings, reach, new SystemWiring.Options(seed, dryRun, standIn, frameTrace(err)), err::println);
    }

    /** Overrides a key, such as {@code plan.move_s}. */
    void set(String key, Object value) {
        overrides.put(key, value);
    }

    @Option(names = "--data", paramLabel = "DIR", description = "Where the records live (default: guidetube-data).")
    void data(List<String> values) {
        dataFolders = List.copyOf(values);
        values.forEach(value -> set("data", value));
    }

    @Option(names = "--tool", paramLabel = "NAME", description = "dual-guide-tube (the default) or guide-tube.")
    void tool(String value) {
        set("tool.name", value);
    }

    @Option(
            names = "--simulated-tool",
            paramLabel = "KIND",
            description = "as-built, with the seed's tolerances, or ideal.")
    void simulatedTool(String value) {
        set("simulator.tool", value);
    }

    @Option(
            names = "--simulated-camera",
            paramLabel = "KIND",
            description = "rendered, or numeric, which is quicker and keeps no frames.")
    void simulatedCamera(String value) {
        set("simulator.camera", value);
    }

    @Option(names = "--sheet", paramLabel = "FILE", description = "The tubesheet (default: the bundled example).")
    void sheet(String value) {
        set("work.sheet", value);
    }

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "Of lists and sheets that are not Unicode, such as windows-1252.")
    void encoding(String value) {
        set("work.encoding", value);
    }

    @Option(
            names = "--gauge",
            paramLabel = "FILE",
            description = "A table of angle_deg,true_deg from a gauge, which calibrations correct by.")
    void gauge(String value) {
        set("work.gauge", value);
    }

    @Option(
            names = "--spacing",
            paramLabel = "MM",
            description = "The jaw: the distance between the guides (default: 52.388).")
    void spacing(double value) {
        set("work.spacing_mm", value);
    }

    @Option(
            names = "--heading",
            paramLabel = "DEG",
            description = "The map direction of swing angle 0 (default: 90, which is +y).")
    void heading(double value) {
        set("work.heading_deg", value);
    }

    @Option(names = "--vertical", description = "The tubesheet is vertical, so the probes load the swing.")
    void vertical(boolean value) {
        set("work.vertical", value);
    }

    @Option(
            names = "--load-nm",
            paramLabel = "NM",
            description = "The load on the swing on a vertical tubesheet (default: 4).")
    void load(double value) {
        set("work.load_nm", value);
    }

    @Option(names = "--move-s", paramLabel = "S", description = "The manipulator's time for a placement (default: 4).")
    void moveTime(double value) {
        set("plan.move_s", value);
    }

    @Option(names = "--shot-s", paramLabel = "S", description = "The time of one shot (default: 40).")
    void shotTime(double value) {
        set("plan.shot_s", value);
    }

    @Option(
            names = "--serial",
            paramLabel = "PORT",
            description = "The controller's serial port. Without it, the simulator runs.")
    void serial(String value) {
        set("controller.serial", value);
    }

    @Option(
            names = "--stand-in",
            paramLabel = "PEER",
            description = "On hardware, simulate the manipulator or the pushers although the other is real.")
    void standIn(PeerChoice.Peer peer) {
        standIn = peer;
        set("peers." + Text.word(peer), "simulated");
    }

    @Option(names = "--controller", paramLabel = "KIND", description = "epos4 (the default), epos2 or epos2-usb.")
    void controller(String value) {
        set("controller.dialect", value);
    }

    @Option(
            names = "--camera",
            paramLabel = "INDEX|URL",
            description = "A local camera's index or device, or the URL of an MJPEG stream.")
    void camera(String value) {
        set("camera.source", value);
    }

    @Option(names = "--camera-file", paramLabel = "FILE", description = "The camera's intrinsics, in OpenCV's format.")
    void cameraFile(String value) {
        set("camera.file", value);
    }
}
