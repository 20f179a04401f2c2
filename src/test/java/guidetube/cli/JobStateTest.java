package guidetube.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import guidetube.service.http.Client;
import guidetube.tubesheet.Examples;
import guidetube.tubesheet.SheetFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What affects the work belongs to the service and to one job, so any console finds it, also after a restart. */
class JobStateTest {
    private static final String COLD_LIST = "row,col,leg,probe,extent\n3,15,Cold,+Point,01C 02C\n5,15,Cold,bobbin,\n";

    @TempDir
    private Path data;

    private Path sheet;
    private Served service;
    private Client operator;

    @BeforeEach
    void loadAColdLegList() throws IOException {
        sheet = Files.writeString(data.resolve("sg1.csv"), SheetFile.csv(Examples.smallSheet()));
        start();
        operator.upload("PUT", "/api/draft/list?name=cold.csv", COLD_LIST).served();
    }

    @AfterEach
    void close() {
        service.close();
    }

    @Test
    void aRuleNarrowsTheLoadedListAndOneThatReplacesItSaysSo() {
        assertThat(operator.get("/api/draft").json().get("from").asText()).isEqualTo("list");

        JsonNode narrowed = select("{'from':'list','rows':'3'}");
        JsonNode replaced = select("{'rows':'3'}");

        assertThat(narrowed.at("/list/tubes").toString())
                .isEqualTo("[{\"tube\":\"R3C15\",\"probe\":\"+Point\",\"extent\":\"01C 02C\",\"note\":\"\"}]");
        assertThat(narrowed.at("/list/leg").asText()).isEqualTo("cold");
        assertThat(replaced.get("from").asText()).isEqualTo("sheet");
        assertThat(replaced.at("/list/warnings").toString()).contains("takes the place of cold.csv, cold leg");
    }

    @Test
    void retestsAndTheChoiceOfProbesStayWithTheirOwnJobOverARestart() {
        operator.send("PUT", "/api/draft/guides", "{'only':'primary'}").served();
        openDraft();
        operator.awaitState("/job/only", "primary");
        operator.complete("choose-guides", "'only':'secondary'");
        assertThat(operator.upload("POST", "/api/lists?name=retests.csv", "row,col,leg\n3,17,Hot\n")
                        .text())
                .contains("bad-input", "hot leg", "cold leg");

        operator.openJob("{'rows':'1'}");
        assertThat(operator.awaitState("/job/number", "2").at("/job/only").isNull())
                .isTrue();
        assertThat(operator.run("add-retests", "'job':1,'tubes':[{'tube':'R3C15'}],'reason':'read under job 1'"))
                .contains("meant for job 1");

        restart();
        operator.complete("resume-job", "'job':1");
        assertThat(operator.awaitState("/job/number", "1").at("/job/only").asText())
                .isEqualTo("secondary");
    }

    @Test
    void aFinishedJobKeepsItsPlugsAndTakesLateRetestsAfterARestartOnTheSameSettings() {
        openDraft();
        operator.complete("mark-plugged", "'tube':'R3C15','reason':'wear'");
        operator.complete("skip", "'tube':'R5C15','reason':'not owed'");
        operator.awaitState("/job/finished", "true");

        restart();

        assertThat(operator.run("add-retests", "'tubes':[{'tube':'R3C15'}],'reason':'late'"))
                .contains("declined", "R3C15");
        assertThat(operator.run("add-retests", "'tubes':[{'tube':'R5C15'}],'reason':'late'"))
                .isEqualTo("done");
    }

    private JsonNode select(String rule) {
        return operator.send("PUT", "/api/draft/selection", rule).served().json();
    }

    private void openDraft() {
        operator.complete(
                "open-job", "'draft':" + operator.get("/api/draft").json().get("revision"));
    }

    private void restart() {
        service.close();
        start();
    }

    private void start() {
        service = Served.start(data, "--dry-run", "--simulated-camera", "numeric", "--sheet", sheet.toString());
        operator = Client.inControl(service.url(), "day shift");
    }
}
