package guidetube.records;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Times in UTC as ISO 8601. A leg has tens of thousands, and the JDK's general formatter is slow to warm up. */
final class Timestamps {
    private static final Pattern USUAL =
            Pattern.compile("(\\d{4})-(\\d\\d)-(\\d\\d)T(\\d\\d):(\\d\\d):(\\d\\d)\\.?(\\d{0,9})Z");

    private Timestamps() {}

    static Instant parse(String text) {
        Matcher time = USUAL.matcher(text);
        if (!time.matches()) {
            return Instant.parse(text);
        }
        int nanos = Integer.parseInt(time.group(7) + "000000000", 0, 9, 10);
        return LocalDateTime.of(
                        part(time, 1), part(time, 2), part(time, 3), part(time, 4), part(time, 5), part(time, 6), nanos)
                .toInstant(ZoneOffset.UTC);
    }

    static String toSeconds(Instant time) {
        var utc = LocalDateTime.ofEpochSecond(time.getEpochSecond(), 0, ZoneOffset.UTC);
        return utc + (utc.getSecond() == 0 ? ":00Z" : "Z");
    }

    private static int part(Matcher time, int group) {
        return Integer.parseInt(time.group(group));
    }
}
