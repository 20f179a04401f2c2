package guidetube.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import guidetube.BadInputException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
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

    static void write(Path file, String text) {
        write(file, text.getBytes(UTF_8));
    }

    /** An older file stays whole until the new one is. */
    static void write(Path file, byte[] bytes) {
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new BadInputException(file + " cannot be written: it is not an ordinary file");
        }
        Path draft = file.toAbsolutePath()
                .resolveSibling(
                        "." + file.getFileName() + "." + ProcessHandle.current().pid());
        try {
            Path folder = draft.resolveSibling("");
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            try {
                Files.write(draft, bytes);
                Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException e) {
            String why = e instanceof AccessDeniedException ? "permission denied" : e.getMessage();
            throw new BadInputException(file + " cannot be written: " + why, e);
        }
    }
}
