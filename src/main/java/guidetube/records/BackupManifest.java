package guidetube.records;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import guidetube.BadInputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/**
 * What a backup says of itself, in one of its zip's entries.
 *
 * @param made when, in UTC
 * @param madeBy the version and the commit
 * @param chainHead that of the journal in it
 */
record BackupManifest(String made, String madeBy, String chainHead, List<Part> parts) {
    static final String ENTRY = "guidetube-backup.json";

    private static final int VERSION = 1;
    private static final int MAX_BYTES = 1 << 16;

    /** A file, by its path in the zip and in a data folder. */
    record Part(String name, long bytes, String sha256) {}

    /** Empty if the zip is not a backup. */
    static Optional<BackupManifest> in(ZipFile zip) throws IOException {
        ZipEntry entry = zip.getEntry(ENTRY);
        if (entry == null) {
            return Optional.empty();
        }
        JsonNode json;
        try (var in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
            byte[] text = in.readNBytes(MAX_BYTES);
            // ZipFile leaves this check to its caller.
            if (in.getChecksum().getValue() != entry.getCrc()) {
                throw new ZipException(ENTRY + " does not match its checksum");
            }
            json = new ObjectMapper().readTree(text);
        } catch (JsonProcessingException e) {
            throw new ZipException(ENTRY + " is not JSON");
        }
        if (json.path("version").asInt() > VERSION) {
            throw new BadInputException(Path.of(zip.getName()) + " is a backup of version " + json.get("version")
                    + ", and this guidetube reads version " + VERSION + ": use a newer guidetube");
        }
        List<Part> parts = new ArrayList<>();
        json.path("files")
                .forEach(part -> parts.add(new Part(
                        part.path("name").asText(),
                        part.path("bytes").asLong(),
                        part.path("sha256").asText())));
        return Optional.of(new BackupManifest(
                json.path("made").asText(),
                json.path("made_by").asText(),
                json.path("chain_head").asText(),
                parts));
    }

    String json() {
        ObjectNode json = JsonNodeFactory.instance
                .objectNode()
                .put("version", VERSION)
                .put("made", made)
                .put("made_by", madeBy)
                .put("chain_head", chainHead);
        var files = json.putArray("files");
        parts.forEach(part -> files.addObject()
                .put("name", part.name)
                .put("bytes", part.bytes)
                .put("sha256", part.sha256));
        return json.toPrettyString() + "\n";
    }
}
