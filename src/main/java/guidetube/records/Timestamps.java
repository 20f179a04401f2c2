package guidetube.records;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;

/** Times in UTC as ISO 8601. A leg has tens of thousands, and the JDK's general formatter is slow to warm up. */
final class Timestamps {
    private static final String TO_SECONDS = "0000-00-00T00:00:00";
    private static final String TO_NANOS = TO_SECONDS + ".000000000";

    private Timestamps() {}

    static Instant parse(String text) {
        if (!isUsual(text)) {
            return Instant.parse(text);
        }
        int nanos = 0;
        for (int i = TO_SECONDS.length() + 1; i < TO_NANOS.length(); i++) {
            nanos = 10 * nanos + (i < text.length() - 1 ? text.charAt(i) - '0' : 0);
        }
        return LocalDateTime.of(
                        Integer.parseInt(text, 0, 4, 10),
                        pair(text, 5),
                        pair(text, 8),
                        pair(text, 11),
                        pair(text, 14),
                        pair(text, 17),
                        nanos)
                .toInstant(ZoneOffset.UTC);
    }

    static String toSeconds(Instant time) {
        var utc = LocalDateTime.ofEpochSecond(time.getEpochSecond(), 0, ZoneOffset.UTC);
        return utc + (utc.getSecond() == 0 ? ":00Z" : "Z");
    }

    /** Whether it has the pattern's shape, to the second or finer, and then a Z. */
    private static boolean isUsual(String text) {
        int zone = text.length() - 1;
        boolean usual = zone >= TO_SECONDS.length() && zone <= TO_NANOS.length() && text.charAt(zone) == 'Z';
        for (int i = 0; usual && i < zone; i++) {
            char found = text.charAt(i);
            usual = TO_NANOS.charAt(i) == (found >= '0' && found <= '9' ? '0' : found);
        }
        return usual;
    }

    private static int pair(String text, int start) {
        return Integer.parseInt(text, start, start + 2, 10);
    }
}
