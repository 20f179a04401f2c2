package guidetube.cli;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import guidetube.Text;
import guidetube.control.Sighting;
import guidetube.vision.ImageDecoder;
import guidetube.vision.Observation;
import guidetube.vision.Reader;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "measure",
        description = "Reads the angle and the lift from saved frames. Exits with 1 if any is refused.")
final class VisionMeasureCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(arity = "1..*", paramLabel = "IMAGE", description = "Frames from the mount's camera.")
    private List<Path> images;

    @Option(names = "--mount", required = true, paramLabel = "MOUNT", description = "A file from 'vision fit'.")
    private Path mount;

    @Option(names = "--json", description = "Print one JSON object an image.")
    private boolean json;

    @Option(
            names = "--overlay",
            paramLabel = "DIR",
            description = "Save each frame there as NAME.overlay.jpg, with the found lines drawn on it.")
    private @Nullable Path overlayFolder;

    @Mixin
    private CommonOptions options;

    private final Set<String> overlayNames = new HashSet<>();

    @Override
    public Integer call() {
        // The mount file holds all that is needed, but a bad setting is refused here as everywhere.
        options.settings();
        Reader reader = Reader.of(mount);
        VisionFiles.requireAll(images);
        int status = Main.DONE;
        for (Path image : images) {
            Observation observation = reader.read(ImageDecoder.read(image));
            if (overlayFolder != null) {
                Path folder = overlayFolder;
                observation
                        .overlay(Integer.MAX_VALUE)
                        .ifPresent(jpeg -> VisionFiles.writeOverlay(folder, overlayName(image), jpeg));
            }
            Sighting sighting = observation.sighting();
            spec.commandLine().getOut().println(json ? json(image, sighting) : image + ": " + words(sighting));
            status = sighting instanceof Sighting.Reading ? status : Main.NOT_DONE;
        }
        return status;
    }

    /** Frames from different folders may share a name. */
    private String overlayName(Path image) {
        String stem = String.valueOf(image.getFileName()).replaceFirst("\\.[^.]*$", "");
        String name = stem;
        for (int copy = 2; !overlayNames.add(name); copy++) {
            name = stem + "-" + copy;
        }
        return name + ".overlay.jpg";
    }

    private static String words(Sighting sighting) {
        return sighting instanceof Sighting.Reading reading
                ? Text.format(
                        "%s° ± %s°, lift %s mm",
                        rounded(reading.angleDeg(), 3),
                        rounded(reading.uncertaintyDeg(), 3),
                        rounded(reading.liftMm(), 2))
                : "refused: " + ((Sighting.Refusal) sighting).reason();
    }

    private static String json(Path image, Sighting sighting) {
        ObjectNode line = JsonNodeFactory.instance.objectNode().put("file", image.toString());
        if (sighting instanceof Sighting.Reading reading) {
            line.put("angle_deg", rounded(reading.angleDeg(), 4))
                    .put("lift_mm", rounded(reading.liftMm(), 3))
                    .put("uncertainty_deg", rounded(reading.uncertaintyDeg(), 4));
        } else {
            line.put("refused", ((Sighting.Refusal) sighting).reason());
        }
        return line.toString();
    }

    private static BigDecimal rounded(double value, int decimals) {
        return BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_EVEN);
    }
}
