package guidetube.cli;

import static guidetube.cli.Run.guidetube;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import guidetube.tubesheet.Examples;
import guidetube.tubesheet.SheetFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;

class PlanCommandTest {
    @TempDir
    Path folder;

    private Path sheet;

    @BeforeEach
    void writeSheet() throws IOException {
        sheet = Files.writeString(folder.resolve("hot & cold.csv"), SheetFile.csv(Examples.smallSheet()));
    }

    @Test
    void withNoArgumentsItPlansTheBundledExample() {
        Run run = guidetube("plan");

        assertThat(run.status()).isZero();
        assertThat(run.out())
                .contains("40 listed, 40 planned", "this plan", "lower bound", "row by row", "single probe");
        assertThat(run.err()).isEmpty();
    }

    @Test
    void jsonGoesToStandardOutputAndWarningsToStandardError() throws IOException {
        Run run = plan(list("R1C1 R3C3 R2C6 R1C21"), "--json");

        JsonNode json = new ObjectMapper().readTree(run.out());
        assertThat(json.get("placements").toString())
                .contains("{\"row\":1,\"col\":1,\"shots\":[{\"angle_deg\":-30.0,\"primary\":true,"
                        + "\"secondary\":{\"row\":3,\"col\":3}}]}")
                .contains("\"primary\":true,\"secondary\":null");
        assertThat(json.at("/summary/single_probe/shots").asInt()).isEqualTo(3);
        assertThat(run.err()).contains("warning:", "R2C6 is plugged");
    }

    @Test
    void anUnreachableTubeIsNamedAndLeavesWorkOpen() throws IOException {
        Run run = plan(list("R1C1 R5C23"));

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).contains("R5C23 is obstructed");
    }

    @Test
    void theMapIsWellFormedAndShowsEveryPosition() throws Exception {
        Path map = folder.resolve("plan.svg");

        assertThat(plan("--rows", "1-2", "--map", map).status()).isZero();

        Document svg = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(map.toFile());
        assertThat(svg.getElementsByTagName("circle").getLength())
                .isGreaterThan(Examples.smallSheet().size());
        assertThat(svg.getDocumentElement().getTextContent())
                .contains(
                        "hot & cold.csv",
                        "R2C6: plugged",
                        "R5C23: obstructed",
                        "R3C3: not listed",
                        ": secondary guide");
    }

    @Test
    void jawAdviceIsGivenEvenWhenThePresentJawDoesNotFit() {
        Run run = plan("--all", "--jaws", "--spacing", "60");

        assertThat(run.status()).isZero();
        assertThat(run.out()).contains("52.388", "78.582").doesNotContain("60.000");
    }

    @ParameterizedTest
    @CsvSource({
        "--json, Name a list",
        "--all --spacing 60, the nearest spacings that fit are 52.388",
        "--sample 0, must be greater than 0",
        "--periphery 0, at least 1",
        "--all --map tubes.csv, must end in .svg",
        "--all --map no/such/folder.svg, there is no such folder",
        "absent.csv, absent.csv: there is no such file"
    })
    void badInputGetsOneMessageAndNoPlan(String arguments, String cause) {
        Run run = plan((Object[]) arguments.split(" ", -1));

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(cause).hasLineCount(1);
        assertThat(run.out()).isEmpty();
    }

    private Path list(String text) throws IOException {
        return Files.writeString(folder.resolve("list.txt"), text);
    }

    private Run plan(Object... arguments) {
        return guidetube(Stream.concat(Stream.of("plan", "--sheet", sheet), Stream.of(arguments))
                .toArray());
    }
}
