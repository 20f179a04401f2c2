package guidetube.cli;

import static org.assertj.core.api.Assertions.assertThat;

import guidetube.journal.Entry;
import guidetube.journal.Line;
import guidetube.journal.Provenance;
import guidetube.records.Store;
import guidetube.service.http.Client;
import guidetube.tool.Jaw;
import guidetube.tubesheet.Examples;
import guidetube.tubesheet.ListedTube;
import guidetube.tubesheet.SheetIdentity;
import guidetube.tubesheet.TubeId;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JobCommandTest {
    @TempDir
    private Path data;

    @BeforeEach
    void openAJobOnEachLeg() {
        try (Store store = Store.open(data)) {
            assertThat(store.append(List.of(opening("hot"), opening("cold")))).isDone();
        }
    }

    @Test
    void anyJobCanBeEditedAndClosedWithNothingRunning() {
        assertThat(job("retest", "R3C15", "--probe", "+Point", "--extent", "01H 02H", "--job", 1, "--reason", "dent")
                        .out())
                .contains("3 planned");
        assertThat(job("cancel-retest", "R3C15", "--job", 1, "--reason", "wrong tube")
                        .out())
                .contains("2 planned");
        assertThat(job("excuse", "R3C15", "--job", 1, "--reason", "restricted").out())
                .contains("1 excused, 1 open");
        assertThat(job("plug", "R3C17", "--job", 1, "--reason", "wear").out()).contains("is finished", "2 excused");
        assertThat(job("plug", "R3C17", "--undo", "--job", 1, "--reason", "wrong leg")
                        .out())
                .contains("is open", "1 excused");
        assertThat(job("abandon", "--reason", "wrong list").status()).isZero();

        assertThat(job("list")
                        .out()
                        .lines()
                        .skip(1)
                        .map(line -> line.replaceAll(" +", " ").strip()))
                .containsExactly(
                        "1 open 2 0 1 1 plan on generator A, hot leg (simulated)",
                        "* 2 abandoned 2 0 0 2 plan on generator A, cold leg (simulated): wrong list");
        assertThat(Run.guidetube("scan", "--resume", "--data", data).err()).contains("job 2 is abandoned", "--job");
    }

    @Test
    void whatNamesAnotherGeneratorOrNoJobIsRefused() throws IOException {
        Path retests = Files.writeString(data.resolve("retests.txt"), "SG B retests\nR3C15\n");

        assertRefused(job("retest", retests, "--reason", "analysis"), "generator B", "generator A");
        assertRefused(
                Run.guidetube("scan", "--resume", "--generator", "B", "--leg", "hot", "--data", data),
                "generator B",
                "generator A");
        assertRefused(Run.guidetube("scan", "--resume", "--job", 3, "--data", data), "there is no job 3");
        assertRefused(job("excuse", "R3C15", "--reason", " "), "must not be blank");
        assertRefused(job("plug", "R3C15", "--undo", "--reason", "mistake"), "has not been marked");
    }

    @Test
    void theServiceThatHoldsTheFolderMakesAnEditInItsAuthorsName() {
        try (Served served = Served.start(data)) {
            Client operator = Client.inControl(served.url(), "day shift");

            assertThat(job("plug", "R3C15", "--operator", "analyst", "--reason", "wear")
                            .out())
                    .contains("1 excused");
            assertRefused(job("plug", "R3C15", "--reason", "again"), "R3C15 is not an open tube");

            operator.awaitState("/job/totals/excused", "1");
            var tube = Client.await(
                    () -> operator.get("/api/tubes/R3C15").json(),
                    now -> now.get("marked_plugged").asBoolean());
            assertThat(tube.get("position").asText()).isEqualTo("plugged");
            assertThat(tube.at("/job/excused_by").asText()).isEqualTo("analyst");
        }
        assertThat(data.resolve("edits")).isEmptyDirectory();
    }

    private Run job(Object... arguments) {
        return Run.guidetube(Stream.of(Stream.of("job"), Stream.of(arguments), Stream.of("--data", data))
                .flatMap(part -> part)
                .toArray());
    }

    private static void assertRefused(Run run, String... words) {
        assertThat(run.status()).isEqualTo(Main.BAD_INPUT);
        assertThat(run.err()).contains(words);
    }

    private static Line opening(String leg) {
        var sheet = Examples.smallSheet().identified(new SheetIdentity("", "", "A", leg, ""));
        List<ListedTube> tubes = Stream.of("R3C15", "R3C17")
                .map(tube -> new ListedTube(TubeId.parse(tube), "bobbin", "TEH TEC", ""))
                .toList();
        return new Line(
                Instant.now(),
                "lead",
                Provenance.SIMULATED,
                new Entry.JobOpened("plan", sheet, tubes, "dual-guide-tube", new Jaw(52.388, 90), true));
    }
}
