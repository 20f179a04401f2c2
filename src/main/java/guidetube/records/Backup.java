package guidetube.records;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import guidetube.BadInputException;
import guidetube.BuildInfo;
import guidetube.Internal;
import guidetube.journal.Entry;
import guidetube.journal.EntryType;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/** One zip of all that the work needs in order to go on elsewhere. {@link Restore} makes a data folder of it. */
@Internal
public final class Backup {
    /** The folder for the last start's settings, and the files that they name. */
    public static final String CONFIGURATION = "configuration";

    private final ZipOutputStream zip;
    private final List<BackupManifest.Part> parts = new ArrayList<>();

    private Backup(ZipOutputStream zip) {
        this.zip = zip;
    }

    public static String fileName() {
        return "guidetube-backup-" + Timestamps.toSeconds(Instant.now()).replaceAll("[-:]", "") + ".zip";
    }

    /**
     * Only reads the folder, so it works while a scan runs. An earlier backup of the same name is replaced once the new
     * one is whole.
     *
     * @return the head of the journal as it was saved
     * @throws BadInputException if there is no journal, or the file cannot be written or is something else
     */
    @CanIgnoreReturnValue
    public static ChainHead save(Path folder, Path file) {
        try (Records live = Records.open(folder);
                var scratch = new ScratchFolder()) {
            requireReplaceable(file);
            if (live.storedVersion() == 0) {
                throw new BadInputException(folder.resolve(Store.FILE) + " is empty, so there is nothing to back up");
            }
            Path journal = scratch.path().resolve(Store.FILE);
            live.snapshot(journal);
            try (Records saved = Records.open(scratch.path())) {
                ChainHead head = Chain.head(saved.connection());
                Map<String, String> configuration = configuration(saved);
                Disk.save(file, out -> {
                    try (var zip = new ZipOutputStream(out)) {
                        new Backup(zip).write(folder, journal, configuration, head);
                    }
                });
                return head;
            }
        } catch (IOException failure) {
            throw new BadInputException("cannot back up " + folder + ": " + Disk.plainly(failure), failure);
        } catch (SQLException failure) {
            throw new BadInputException("cannot back up " + folder + ": " + Sqlite.plainly(failure), failure);
        }
    }

    private static void requireReplaceable(Path file) throws IOException {
        if (Files.isRegularFile(file) && Files.size(file) > 0 && !isBackup(file)) {
            throw new BadInputException(file + " exists, and is not a backup: choose another name");
        }
    }

    private static boolean isBackup(Path file) throws IOException {
        try (var zip = new ZipFile(file.toFile())) {
            return zip.getEntry(BackupManifest.ENTRY) != null;
        } catch (ZipException notAZip) {
            return false;
        }
    }

    /** From the journal, since the files themselves lie outside the data folder and may have changed since. */
    private static Map<String, String> configuration(Records records) {
        Map<String, String> files = new LinkedHashMap<>();
        for (NumberedLine last : records.latest(EntryType.STARTED, 1)) {
            var started = (Entry.Started) last.line().entry();
            files.put(
                    "settings.toml",
                    started.settings().entrySet().stream()
                            .map(key -> key.getKey() + " = " + key.getValue() + "\n")
                            .collect(Collectors.joining()));
            files.putAll(started.files());
        }
        return files;
    }

    private void write(Path folder, Path journal, Map<String, String> configuration, ChainHead head)
            throws IOException {
        // The control loop may be running beside this, and the frames are compressed already.
        zip.setLevel(Deflater.BEST_SPEED);
        add(Store.FILE, Files.newInputStream(journal));
        for (String gauge : GaugeStore.FILES) {
            if (Files.exists(folder.resolve(gauge))) {
                add(gauge, Files.newInputStream(folder.resolve(gauge)));
            }
        }
        for (Map.Entry<String, String> file : configuration.entrySet()) {
            add(
                    CONFIGURATION + "/" + file.getKey(),
                    new ByteArrayInputStream(file.getValue().getBytes(StandardCharsets.UTF_8)));
        }

        var manifest = new BackupManifest(
                Timestamps.toSeconds(Instant.now()), BuildInfo.current().toString(), head.toString(), parts);
        zip.putNextEntry(new ZipEntry(BackupManifest.ENTRY));
        zip.write(manifest.json().getBytes(StandardCharsets.UTF_8));
    }

    private void add(String name, InputStream content) throws IOException {
        try (var in = new DigestInputStream(content, Chain.sha256())) {
            zip.putNextEntry(new ZipEntry(name));
            long bytes = in.transferTo(zip);
            parts.add(new BackupManifest.Part(
                    name, bytes, HexFormat.of().formatHex(in.getMessageDigest().digest())));
        }
    }
}
