package guidetube.console;

import static org.junit.jupiter.api.Assumptions.abort;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;

/** Finds the programs that some tests need beyond the JDK and Maven. */
final class Programs {
    private Programs() {}

    static Optional<File> onPath(String program) {
        return Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                .map(folder -> Path.of(folder, program))
                .filter(Files::isExecutable)
                .map(Path::toFile)
                .findFirst();
    }

    /** Skips the test with a notice. Where CI is set, it fails the test instead. */
    static AssertionError missing(String reason) {
        if (System.getenv("CI") != null) {
            return new AssertionError("CI is set, but " + reason);
        }
        System.err.println("NOTICE: a test is skipped, because " + reason);
        return abort(reason);
    }
}
