package guidetube.cli;

import guidetube.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The files that the vision commands take and make. */
final class VisionFiles {
    private VisionFiles() {}

    static void requireAll(List<Path> files) {
        for (Path file : files) {
            if (!Files.isRegularFile(file)) {
                throw new BadInputException(file
                        + (Files.isDirectory(file)
                                ? " is a folder; name the images in it"
                                : ": there is no such file"));
            }
        }
    }

    static void requireNotAmong(Path out, List<Path> inputs) {
        Path target = out.toAbsolutePath().normalize();
        if (inputs.stream().anyMatch(input -> input.toAbsolutePath().normalize().equals(target))) {
            throw new BadInputException(out + " is an input, and would be overwritten");
        }
    }

    static void writeOverlay(Path folder, String name, byte[] jpeg) {
        try {
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            Files.write(folder.resolve(name), jpeg);
        } catch (IOException e) {
            throw new BadInputException(
                    "cannot write " + folder.resolve(name) + "; --overlay takes a writable folder", e);
        }
    }
}
