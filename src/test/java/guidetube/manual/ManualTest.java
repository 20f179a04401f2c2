package guidetube.manual;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ManualTest {
    private static final Manual BUNDLED = Manual.bundled();

    @Test
    void everyLinkInTheManualLeadsToAFileAndAHeading() {
        assertThat(BUNDLED.brokenLinks()).isEmpty();
    }

    @Test
    void everyPageOfTheDocsCanBeReachedFromTheReadme() throws IOException {
        try (Stream<Path> docs = Files.list(Path.of("docs"))) {
            assertThat(BUNDLED.paths())
                    .containsAll(docs.map(file -> Page.published("docs/" + file.getFileName()))
                            .toList());
        }
    }

    @Test
    void linksAndPicturesPointAtThePublishedFiles() {
        Manual manual = of(Map.of(
                "README.md", "[Lift](docs/lift.md#the-valve)",
                "docs/lift.md", """
                        ## The `valve`
                        [home](../README.md), [here](#the-valve), [away](https://example.org/a.md), ![drawing](lift.png)

                        | Key | Value |
                        |---|---|
                        | stroke | 28 |
                        """,
                "docs/lift.png", "pixels",
                "docs/unlinked.md", "# Unlinked"));

        assertThat(manual.paths()).containsExactlyInAnyOrder("index.html", "docs/lift.html", "docs/lift.png");
        assertThat(manual.brokenLinks()).isEmpty();
        assertThat(text(manual, "index.html")).contains("href=\"docs/lift.html#the-valve\"");
        assertThat(text(manual, "docs/lift.html"))
                .contains(
                        "<h2 id=\"the-valve\">",
                        "href=\"../index.html\"",
                        "href=\"../docs/lift.html#the-valve\"",
                        "href=\"https://example.org/a.md\"",
                        "src=\"../docs/lift.png\"",
                        "<td>28</td>");
    }

    @Test
    void aMissingFileOrHeadingIsNamedWithItsPage() {
        Manual manual = of(Map.of("README.md", "[a](gone.md) [b](docs/lift.md#valve)", "docs/lift.md", "# Lift"));

        assertThat(manual.brokenLinks()).containsExactly("README.md: gone.md", "README.md: docs/lift.md#valve");
    }

    private static Manual of(Map<String, String> files) {
        return new Manual(path -> Optional.ofNullable(files.get(path)).map(text -> text.getBytes(UTF_8)));
    }

    private static String text(Manual manual, String path) {
        return new String(manual.file(path).orElseThrow(), UTF_8);
    }
}
