package guidetube.records;

import guidetube.BadInputException;
import guidetube.Internal;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Locale;
import java.util.UUID;

/** Files and folders that survive a power cut whole, or not at all. */
public final class Disk {
    private Disk() {}

    static void createFolder(Path folder) throws IOException {
        Path parent = folder.toAbsolutePath().getParent();
        if (parent != null && !Files.isDirectory(folder)) {
            createFolder(parent);
            Files.createDirectories(folder);
            sync(parent);
        }
    }

    public static void save(Path file, String text) {
        save(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }

    /** Writes beside the file and then renames, so that a failure leaves an earlier file as it was. */
    public static void save(Path file, Content content) {
        if (Files.isDirectory(file)) {
            throw new BadInputException("cannot write " + file + ": it is a folder");
        }
        try {
            if (Files.exists(file) && !Files.isRegularFile(file)) {
                // A pipe or a device must be written to, not replaced.
                try (OutputStream out = Files.newOutputStream(file)) {
                    content.writeTo(out);
                }
            } else {
                replace(Files.exists(file) ? file.toRealPath() : file, content);
            }
        } catch (IOException failure) {
            throw new BadInputException("cannot write " + file + ": " + plainly(failure), failure);
        }
    }

    /** As {@link #save}, but only the folder's owner can read the file, also when an administrator writes it. */
    public static void saveSecret(Path file, String text) {
        try {
            Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
            Path folder = target.resolveSibling(".").normalize();
            createFolder(folder);
            // A temporary file is private from its first byte.
            Path draft = Files.createTempFile(folder, ".", ".tmp");
            try {
                Files.writeString(draft, text);
                Files.setOwner(draft, Files.getOwner(folder));
                commit(draft, target);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException failure) {
            throw new BadInputException("cannot write " + file + ": " + plainly(failure), failure);
        }
    }

    /** Gives a finished draft its name, once all of it is on the disk. */
    static void commit(Path draft, Path file) throws IOException {
        try (var channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
            channel.force(true);
        }
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        sync(file.toAbsolutePath().resolveSibling("."));
    }

    static String plainly(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "there is no such folder";
        } else if (failure instanceof AccessDeniedException) {
            return "access is denied";
        } else if (failure instanceof FileAlreadyExistsException exists) {
            return exists.getFile() + " is a file, not a folder";
        } else if (failure instanceof FileSystemException other && other.getReason() != null) {
            return other.getReason();
        }
        return String.valueOf(failure.getMessage());
    }

    private static boolean isPartOfJournal(Path file) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        return name.equals(Store.FILE) || name.startsWith(Store.FILE + "-") || name.equals(DriverLock.FILE);
    }

    private static void replace(Path file, Content content) throws IOException {
        if (isPartOfJournal(file)) {
            throw new IOException("that name belongs to a data folder's own records");
        }
        Path draft = file.resolveSibling("." + UUID.randomUUID() + ".tmp");
        try {
            try (var out =
                    new BufferedOutputStream(Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW), 1 << 16)) {
                content.writeTo(out);
            }
            commit(draft, file);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static void sync(Path folder) {
        try (var channel = FileChannel.open(folder, StandardOpenOption.READ)) {
            channel.force(true);
        } catch (IOException ignored) {
            // Windows cannot open a folder in order to sync it.
        }
    }

    @Internal
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }
}
