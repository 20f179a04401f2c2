package guidetube.cli;

import guidetube.records.Disk;
import guidetube.settings.Settings;
import guidetube.vision.CameraFile;
import guidetube.vision.SavedSweep;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "fit", description = "Fits a mount to frames taken at known angles.")
final class VisionFitCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Option(
            names = "--sweep",
            required = true,
            paramLabel = "CSV",
            description = "The frames: file, angle_deg, and guides (retracted or extended).")
    private Path sweep;

    @Option(names = "--out", required = true, paramLabel = "MOUNT", description = "The mount file to write.")
    private Path out;

    @Mixin
    private CommonOptions options;

    @Override
    public Integer call() {
        Settings settings = options.settings();
        String cameraFile = settings.camera().file();
        VisionFiles.requireNotAmong(out, List.of(sweep, Path.of(cameraFile)));
        PrintWriter err = spec.commandLine().getErr();
        if (cameraFile.isEmpty()) {
            err.println("warning: without --camera-file, the frames are taken to be from the simulator's camera");
        }
        SavedSweep.Result result = SavedSweep.fit(
                sweep, CameraFile.load(cameraFile), settings.tool().calibrator());
        if (!(result instanceof SavedSweep.Fitted fitted)) {
            err.println("guidetube: no mount fits this sweep: " + ((SavedSweep.Failed) result).reason());
            return Main.NOT_DONE;
        }
        Disk.save(out, fitted.mount());
        fitted.warnings().forEach(warning -> err.println("warning: " + warning));
        PrintWriter results = spec.commandLine().getOut();
        results.println("Wrote " + out);
        fitted.findings().forEach(finding -> results.println("  " + finding));
        return Main.DONE;
    }
}
