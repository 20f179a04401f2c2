package guidetube;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.Properties;

/**
 * Which guidetube this is. The build puts the version in the jar's manifest, and the commit in a resource.
 *
 * @param version "unknown" outside the jar
 * @param commit "unknown" unless it was built in a git clone; it ends in "-dirty" if the tree had uncommitted changes
 */
@Internal
public record BuildInfo(String version, String commit) {
    private static final String UNKNOWN = "unknown";
    private static final BuildInfo CURRENT = read();

    public static BuildInfo current() {
        return CURRENT;
    }

    private static BuildInfo read() {
        var git = new Properties();
        try (InputStream written = BuildInfo.class.getResourceAsStream("git.properties")) {
            if (written != null) {
                git.load(written);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new BuildInfo(
                Objects.requireNonNullElse(BuildInfo.class.getPackage().getImplementationVersion(), UNKNOWN),
                git.getProperty("git.commit.id.abbrev", UNKNOWN)
                        + (Boolean.parseBoolean(git.getProperty("git.dirty")) ? "-dirty" : ""));
    }

    @Override
    public String toString() {
        return "guidetube " + version + " (commit " + commit + ")";
    }
}
