package guidetube.cli;

import guidetube.records.Disk;
import guidetube.vision.Engraving;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "drawing", description = "Draws the calibrator's engraving at true scale, from the tool's profile.")
final class VisionDrawingCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Option(names = "--out", paramLabel = "SVG", description = "The file to write (default: standard output).")
    private @Nullable Path out;

    @Mixin
    private CommonOptions options;

    @Override
    public Integer call() {
        String svg = Engraving.svg(options.settings().tool().calibrator());
        if (out == null) {
            spec.commandLine().getOut().print(svg);
        } else {
            Disk.save(out, svg);
            spec.commandLine().getOut().println("Wrote " + out);
        }
        return Main.DONE;
    }
}
