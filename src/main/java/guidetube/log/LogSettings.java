package guidetube.log;

import guidetube.Internal;
import guidetube.Require;

/**
 * How much goes into the log.
 *
 * @param level for guidetube's own messages
 * @param libraryLevel for those of Vert.x and the other libraries
 * @param maxMb for all of the log's files together
 */
@Internal
public record LogSettings(Level level, Level libraryLevel, int maxMb) {
    public static final LogSettings DEFAULT = new LogSettings(Level.INFO, Level.WARN, 50);

    public enum Level {
        ERROR,
        WARN,
        INFO,
        DEBUG
    }

    public LogSettings {
        Require.between("max_mb", maxMb, 1, 10_000);
    }
}
