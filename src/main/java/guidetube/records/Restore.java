package guidetube.records;

import guidetube.BadInputException;
import guidetube.Internal;
import guidetube.Remedy;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.security.DigestInputStream;
import java.sql.SQLException;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/**
 * A data folder that has been made from a {@link Backup}.
 *
 * @param made when the backup was, in UTC
 * @param verification of the restored journal. It fails if the journal had been changed before it was backed up.
 */
@Internal
public record Restore(String made, Verification verification) {
    private static final Pattern CONFIGURATION_FILE = Pattern.compile(Backup.CONFIGURATION + "/[a-z-]+\\.[a-z]+");

    /**
     * Replaces no file, and puts none in place until all are known to be as they were saved.
     *
     * @throws BadInputException if the file is no backup or a damaged one, or the folder has records already
     */
    public static Restore from(Path file, Path folder) {
        if (!Files.isRegularFile(file)) {
            throw new BadInputException("cannot restore " + file + ": "
                    + (Files.exists(file) ? "it is not a file" : "there is no such file"));
        }
        try (ZipFile zip = open(file)) {
            BackupManifest manifest = BackupManifest.in(zip)
                    .orElseThrow(() -> new BadInputException(file + " is a zip file, but not a guidetube backup"));
            List<String> names = names(manifest);
            requireRoomFor(names, folder);
            Disk.createFolder(folder);
            try (var scratch = ScratchFolder.in(folder)) {
                for (BackupManifest.Part part : manifest.parts()) {
                    unpack(zip, part, scratch.path());
                }
                Verification verification = verify(file, scratch.path(), manifest);
                putInPlace(names, scratch.path(), folder);
                return new Restore(manifest.made(), verification);
            }
        } catch (ZipException | EOFException damage) {
            throw new BadInputException(
                    file + " is a damaged backup (" + damage.getMessage()
                            + "), and nothing was restored: use another copy",
                    damage);
        } catch (IOException failure) {
            throw new BadInputException(
                    "cannot restore " + file + " to " + folder + ": " + Disk.plainly(failure), failure);
        } catch (SQLException failure) {
            throw new BadInputException("cannot restore to " + folder + ": " + Sqlite.plainly(failure), failure);
        }
    }

    private static ZipFile open(Path file) throws IOException {
        try {
            return new ZipFile(file.toFile());
        } catch (ZipException | EOFException e) {
            throw new BadInputException(
                    file
                            + " is not a guidetube backup, or is cut short: a backup is the zip file that guidetube backup writes",
                    e);
        }
    }

    /** The journal comes last, so that a restore that is cut off leaves nothing that passes for a data folder. */
    private static List<String> names(BackupManifest manifest) throws ZipException {
        List<String> names = manifest.parts().stream()
                .map(BackupManifest.Part::name)
                .sorted(Comparator.comparing(Store.FILE::equals))
                .toList();
        for (String name : names) {
            if (!name.equals(Store.FILE)
                    && !GaugeStore.FILES.contains(name)
                    && !CONFIGURATION_FILE.matcher(name).matches()) {
                throw new ZipException("it lists " + name + ", which no backup holds");
            }
        }
        if (!names.contains(Store.FILE)) {
            throw new ZipException("it lists no journal");
        }
        return names;
    }

    private static void requireRoomFor(List<String> names, Path folder) {
        // SQLite would play a log that was left behind into the restored journal.
        Stream.concat(Stream.of(Store.FILE, Store.FILE + "-wal", Store.FILE + "-journal"), names.stream())
                .filter(name -> Files.exists(folder.resolve(name), LinkOption.NOFOLLOW_LINKS))
                .findFirst()
                .ifPresent(name -> {
                    throw new BadInputException(
                            Remedy.CHOOSE_DATA_FOLDER,
                            folder + " already holds " + name
                                    + ", and restore never overwrites records: move that folder aside, or choose a new one");
                });
    }

    private static void unpack(ZipFile zip, BackupManifest.Part part, Path scratch) throws IOException {
        ZipEntry entry = zip.getEntry(part.name());
        if (entry == null) {
            throw new ZipException(part.name() + " is missing");
        }
        Path file = scratch.resolve(part.name());
        Files.createDirectories(file.resolveSibling(""));
        try (var in = new DigestInputStream(zip.getInputStream(entry), Chain.sha256());
                OutputStream out = Files.newOutputStream(file, StandardOpenOption.CREATE_NEW)) {
            // No more than the stated size, so that a damaged entry cannot fill the disk.
            byte[] block = new byte[1 << 16];
            long left = part.bytes();
            for (int read = in.read(block); read >= 0 && left >= 0; read = in.read(block)) {
                out.write(block, 0, read);
                left -= read;
            }
            if (left != 0
                    || !HexFormat.of().formatHex(in.getMessageDigest().digest()).equals(part.sha256())) {
                throw new ZipException(part.name() + " does not match its checksum");
            }
        }
    }

    private static Verification verify(Path file, Path scratch, BackupManifest manifest) throws ZipException {
        ChainHead head;
        try {
            head = ChainHead.parse(manifest.chainHead());
        } catch (BadInputException e) {
            throw new ZipException("it names no chain head");
        }
        try {
            return Verification.of(scratch, List.of(head));
        } catch (BadInputException e) {
            throw new BadInputException(
                    String.valueOf(e.getMessage())
                            .replace(scratch.resolve(Store.FILE).toString(), "the journal in " + file),
                    e);
        }
    }

    private static void putInPlace(List<String> names, Path scratch, Path folder) throws IOException, SQLException {
        // With the lock, no guidetube can start a journal of its own here meanwhile.
        try (var lock = DriverLock.take(folder)) {
            requireRoomFor(names, folder);
            for (String name : names) {
                Path file = folder.resolve(name);
                Disk.createFolder(file.resolveSibling(""));
                Disk.commit(scratch.resolve(name), file);
                handOver(file, folder);
            }
            handOver(folder.resolve(DriverLock.FILE), folder);
        }
    }

    /** An administrator restores into the service's folder, and the service's own user must then be able to write there. */
    private static void handOver(Path file, Path folder) {
        try {
            Files.setOwner(file, Files.getOwner(folder));
        } catch (IOException notAnAdministrator) {
            // The file stays with whoever restored it, as any copy would.
        }
    }
}
