package guidetube.cli;

import guidetube.BadInputException;
import guidetube.Text;
import guidetube.records.Disk;
import guidetube.vision.Board;
import guidetube.vision.CameraModel;
import guidetube.vision.LensCalibration;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "camera",
        description =
                "Makes a camera file from pictures of a chessboard or a ChArUco board, or writes the latter to print.")
final class VisionCameraCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "IMAGE", description = "Pictures of the board, tilted in different directions.")
    private List<Path> images = new ArrayList<>();

    @Option(names = "--out", paramLabel = "FILE", description = "The camera file to write.")
    private @Nullable Path out;

    @Option(names = "--board", paramLabel = "SVG", description = "Write the board to this file, at true scale.")
    private @Nullable Path boardFile;

    @Option(names = "--columns", paramLabel = "N", description = "Squares across the ChArUco board (default: 12).")
    private int columns = 12;

    @Option(names = "--rows", paramLabel = "N", description = "Squares down the ChArUco board (default: 9).")
    private int rows = 9;

    @Option(names = "--square-mm", paramLabel = "MM", description = "The size of a printed square (default: 6).")
    private double squareMm = 6;

    @Override
    public Integer call() {
        var board = new Board(columns, rows, squareMm);
        if (boardFile != null && out == null && images.isEmpty()) {
            return print(board, boardFile);
        }
        if (boardFile == null && out != null) {
            return calibrate(board, out);
        }
        throw new BadInputException("give either --board SVG, or --out FILE and the pictures of the board");
    }

    private int print(Board board, Path file) {
        if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".svg")) {
            throw new BadInputException("the board is a drawing, so its name must end in .svg: " + file);
        }
        Disk.save(file, board.svg());
        spec.commandLine().getOut().println("Wrote " + file + "; print it at 100 % and fix it to something flat");
        return Main.DONE;
    }

    private int calibrate(Board board, Path file) {
        // If the output's name is left out, "--out *.jpg" would overwrite the first picture.
        if (!file.toString().matches("(?i).*\\.ya?ml")) {
            throw new BadInputException("the camera file is YAML, so its name must end in .yml: " + file);
        }
        VisionFiles.requireAll(images);
        PrintWriter err = spec.commandLine().getErr();
        LensCalibration.Result result =
                LensCalibration.calibrate(board, images, warning -> err.println("warning: " + warning));
        if (!(result instanceof LensCalibration.Calibrated calibrated)) {
            err.println("guidetube: " + ((LensCalibration.Failed) result).reason());
            return Main.NOT_DONE;
        }
        Disk.save(file, calibrated.cameraFile());
        CameraModel camera = calibrated.camera();
        PrintWriter results = spec.commandLine().getOut();
        results.println(Text.format(
                "Wrote %s, from %d pictures of %d x %d", file, calibrated.pictures(), camera.width(), camera.height()));
        results.println(Text.format("  reprojection error %.3f px RMS", calibrated.errorPx()));
        results.println(
                Text.format("  focal length %.1f px ± %.2f %%", camera.fx(), 100 * calibrated.focalUncertainty()));
        return Main.DONE;
    }
}
