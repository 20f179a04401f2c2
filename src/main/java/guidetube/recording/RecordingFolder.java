package guidetube.recording;

import guidetube.Text;
import guidetube.journal.Provenance;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Names the recordings, and deletes those that matter least to keep the folder within its limit. Other files are left alone. */
final class RecordingFolder {
    private static final Pattern NAME =
            Pattern.compile("(\\d{6,18})-\\d{8}T\\d{6}Z-(real|dry-run|simulated)(-fault)?\\.mcap");
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("uuuuMMdd'T'HHmmss'Z'", Locale.ROOT).withZone(ZoneOffset.UTC);
    private static final long MOST_FILE_BYTES = 32 << 20;

    interface FileOpener {
        OutputStream open(Path file) throws IOException;
    }

    /** A recording, as its name describes it. The number gives the order, since the wall clock can jump. */
    record Listed(Path path, long number, boolean simulated, boolean fault) {}

    /** In the order of deletion. */
    private enum Worth {
        ORDINARY,
        BESIDE_A_FAULT,
        FAULT,
        /** The next fault may come in a moment. */
        LATEST
    }

    private final Path folder;
    private final long limitBytes;
    private final FileOpener opener;

    RecordingFolder(Path folder, long limitBytes, FileOpener opener) {
        this.folder = folder;
        this.limitBytes = limitBytes;
        this.opener = opener;
    }

    static OutputStream create(Path file) throws IOException {
        return Files.newOutputStream(file, StandardOpenOption.CREATE_NEW);
    }

    /** Oldest first. */
    static List<Listed> list(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        List<Listed> listed = new ArrayList<>();
        try (Stream<Path> files = Files.list(folder)) {
            files.forEach(file -> {
                Matcher name = NAME.matcher(file.getFileName().toString());
                if (name.matches()) {
                    listed.add(new Listed(
                            file,
                            Long.parseLong(name.group(1)),
                            name.group(2).equals("simulated"),
                            name.group(3) != null));
                }
            });
        }
        listed.sort(Comparator.comparingLong(Listed::number));
        return listed;
    }

    /** The recording that was written just before this one, if it lies beside it. */
    static Optional<Path> before(Path file) throws IOException {
        Matcher name = NAME.matcher(file.getFileName().toString());
        long number = name.matches() ? Long.parseLong(name.group(1)) : 0;
        return list(Objects.requireNonNull(file.toAbsolutePath().getParent())).stream()
                .filter(listed -> listed.number == number - 1)
                .map(Listed::path)
                .findFirst();
    }

    static Path markFault(Path file) throws IOException {
        String name = file.getFileName().toString();
        return name.endsWith("-fault.mcap")
                ? file
                : Files.move(file, file.resolveSibling(name.replace(".mcap", "-fault.mcap")));
    }

    long mostFileBytes() {
        return Math.min(MOST_FILE_BYTES, limitBytes / 4);
    }

    /** Makes room for a whole file first. */
    RecordingFile begin(Instant time, Provenance provenance) throws IOException {
        Files.createDirectories(folder);
        List<Listed> files = list(folder);
        prune(files);
        long number = files.isEmpty() ? 1 : files.get(files.size() - 1).number + 1;
        String kind = provenance.name().toLowerCase(Locale.ROOT).replace('_', '-');
        Path file = folder.resolve(Text.format("%06d-%s-%s.mcap", number, TIME.format(time), kind));
        return new RecordingFile(file, opener.open(file));
    }

    private void prune(List<Listed> files) throws IOException {
        record Ranked(Listed file, Worth worth, long bytes) {}
        List<Ranked> ranked = new ArrayList<>();
        for (int i = 0; i < files.size(); i++) {
            ranked.add(new Ranked(files.get(i), worth(files, i), Files.size(files.get(i).path)));
        }
        // A simulation, which can run a shift in a minute, must not push out what a real tool did. The sort is stable.
        ranked.sort(Comparator.comparing((Ranked each) -> !each.file.simulated).thenComparing(Ranked::worth));
        long excess = ranked.stream().mapToLong(Ranked::bytes).sum() + mostFileBytes() - limitBytes;
        for (int i = 0; i < ranked.size() && excess > 0; i++) {
            Files.delete(ranked.get(i).file.path);
            excess -= ranked.get(i).bytes;
        }
    }

    private static Worth worth(List<Listed> files, int index) {
        Listed file = files.get(index);
        if (index == files.size() - 1) {
            return Worth.LATEST;
        }
        if (file.fault) {
            return Worth.FAULT;
        }
        boolean beside = files.subList(Math.max(0, index - 1), index + 2).stream()
                .anyMatch(other -> other.fault && Math.abs(other.number - file.number) == 1);
        return beside ? Worth.BESIDE_A_FAULT : Worth.ORDINARY;
    }
}
