package guidetube.records;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import guidetube.journal.Entry;
import guidetube.journal.Line;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One start of guidetube on a data folder: its version and settings, the visits that they governed, and how it ended. */
final class Start {
    private static final JsonFactory JSON = new JsonFactory();

    private final int number;
    private final NumberedLine at;
    private final Entry.Started started;
    private final String toolName;
    private final String toolSerial;
    private long firstVisit;
    private long lastVisit;
    private @Nullable Line end;

    /** The number counts the starts in one journal, from 1. */
    Start(int number, NumberedLine at) {
        this.number = number;
        this.at = at;
        started = (Entry.Started) at.line().entry();
        toolName = text("nameplate.name");
        toolSerial = text("nameplate.serial");
    }

    /** Returns whether the visit is its first. */
    boolean count(long visit) {
        lastVisit = visit;
        if (firstVisit == 0) {
            firstVisit = visit;
        }
        return firstVisit == visit;
    }

    void end(Line shutdown) {
        end = shutdown;
    }

    int number() {
        return number;
    }

    NumberedLine at() {
        return at;
    }

    Entry.Started started() {
        return started;
    }

    String toolName() {
        return toolName;
    }

    String toolSerial() {
        return toolSerial;
    }

    /** Such as "DGT-2, serial 0417"; empty if the site has given neither. */
    String nameplate() {
        return toolSerial.isEmpty() ? toolName : (toolName.isEmpty() ? "" : toolName + ", ") + "serial " + toolSerial;
    }

    /** Of any job; 0 if it governed none. */
    long firstVisit() {
        return firstVisit;
    }

    long lastVisit() {
        return lastVisit;
    }

    /** Empty if it still runs, or was killed or lost its power. */
    Optional<Line> shutdown() {
        return Optional.ofNullable(end);
    }

    /** All that can differ from one start to another. A file stands here as the beginning of its SHA-256. */
    Map<String, String> conditions() {
        Map<String, String> all = new LinkedHashMap<>();
        all.put("guidetube version", started.version());
        all.put("guidetube commit", started.commit());
        all.putAll(started.settings());
        started.files()
                .forEach((name, text) -> all.put(
                        "contents of " + name,
                        HexFormat.of().formatHex(Chain.sha256().digest(text.getBytes(StandardCharsets.UTF_8)), 0, 8)));
        return all;
    }

    /** A text in the settings is stored in quotes, with JSON's escapes. */
    private String text(String key) {
        String stored = started.settings().getOrDefault(key, "\"\"");
        try (JsonParser parser = JSON.createParser(stored)) {
            parser.nextToken();
            return parser.getValueAsString(stored);
        } catch (IOException notQuoted) {
            return stored;
        }
    }
}
