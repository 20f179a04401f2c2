package guidetube.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Compares the code with the stored signatures of every release. */
class ReleasedSurfaceTest {
    private static final Path RELEASES = Path.of("src/test/resources/released");
    private static final Path NEW_TYPES = RELEASES.resolve("new-public-types.txt");

    private static final Set<String> released = new HashSet<>();
    private static final Set<String> offered = new HashSet<>();

    @BeforeAll
    static void readBoth() throws Exception {
        try (Stream<Path> folders = Files.list(RELEASES)) {
            for (Path release : folders.filter(Files::isDirectory).toList()) {
                released.addAll(Files.readAllLines(release.resolve("signatures.txt")));
            }
        }
        offered.addAll(Surface.lines());
    }

    @Test
    void everyReleasedTypeMemberOptionAndRouteIsStillThere() {
        assertThat(released).isNotEmpty();
        assertThat(released.stream().filter(line -> !line.startsWith(Surface.ABSTRACT) && !offered.contains(line)))
                .as("released, and now gone or marked @Internal")
                .isEmpty();
    }

    @Test
    void aReleasedInterfaceAsksNothingNewOfItsImplementers() {
        assertThat(added(Surface.ABSTRACT).stream()
                        .filter(method -> released.contains(Surface.TYPE + method.substring(0, method.indexOf(' ')))))
                .as("new methods that need a default")
                .isEmpty();
    }

    @Test
    void aNewPublicTypeIsInternalOrListedOnPurpose() throws IOException {
        assertThat(added(Surface.TYPE))
                .as("new public types: mark each @Internal, or promise to keep it by listing it in %s", NEW_TYPES)
                .containsExactlyInAnyOrderElementsOf(Files.readAllLines(NEW_TYPES));
    }

    private static List<String> added(String kind) {
        return offered.stream()
                .filter(line -> line.startsWith(kind) && !released.contains(line))
                .map(line -> line.substring(kind.length()))
                .toList();
    }
}
