package guidetube.service.http;

import static org.assertj.core.api.Assertions.assertThat;

import guidetube.wiring.Testbed;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whom the journal names, what health covers, and that an answer is to the question that was asked. */
class TruthfulAnswersTest {
    @TempDir
    private Path data;

    @Test
    void linesAfterGivingUpControlCarryNoName() {
        try (var bed = new Testbed(data).start()) {
            Client operator = Client.inControl(bed.url(), "day shift");
            operator.send("DELETE", "/api/control", "").served();
            Client.await(operator::journal, lines -> lines.contains("day shift: day shift gave up control"));

            operator.send("POST", "/api/stop", "").served();

            assertThat(Client.await(operator::journal, lines -> lines.toString().contains("Stopped by")))
                    .filteredOn(line -> line.contains("Stopped by"))
                    .allMatch(line -> line.startsWith(": "));
        }
    }

    @Test
    void healthNamesEachRemotePeerThatIsSilent() {
        try (var bed = new Testbed(data).peers(Site.Mode.REMOTE).start()) {
            var client = new Client(bed.url());
            assertThat(client.get("/api/health").text())
                    .contains("manipulator is silent", "primary pusher is silent", "secondary pusher is silent");

            Client.Answer health = Client.await(
                    () -> {
                        client.send("POST", "/api/peers/pushers/primary", "{'name':'A','serial':0,'clear':true}");
                        return client.get("/api/health");
                    },
                    answer -> !answer.text().contains("primary"));

            assertThat(health.status()).isEqualTo(503);
            assertThat(health.text()).contains("secondary pusher is silent");
        }
    }

    @Test
    void aRefusalCarriesItsCauseAndTheWayOn() {
        try (var bed = new Testbed(data).start()) {
            Client operator = Client.inControl(bed.url(), "day shift");
            assertThat(operator.get("/api/tubes/R5C23/refusals?guide=primary").at("/go-to/reason"))
                    .isEqualTo("R5C23 is obstructed");
            operator.awaitState("/refusals/go-to/next", "calibrate");

            Client.Answer bothLegs =
                    operator.upload("PUT", "/api/draft/list?name=l.txt", "Hot leg\nR1C11\nCold leg\nR1C15");
            assertThat(bothLegs.at("/problems/0/remedy")).isEqualTo("choose-leg");
            assertThat(bothLegs.at("/problems/0/choices/1")).isEqualTo("cold");

            operator.openJob("{'rows':'1'}");
            String retest = "'tubes':[{'tube':'R3C11'}],'reason':";
            assertThat(operator.command("add-retests", retest + "'  '").refusal())
                    .isEqualTo("400 malformed");
            operator.complete("add-retests", retest + "''");
        }
    }

    @Test
    void aReportIsOfTheJobThatWasAskedFor() {
        try (var bed = new Testbed(data).start()) {
            Client operator = Client.inControl(bed.url(), "day shift");
            operator.openJob("{'rows':'1'}");
            operator.openJob("{'rows':'2'}");

            assertThat(operator.get("/api/job/report?format=csv").header("Content-Disposition"))
                    .contains("job-2");
            assertThat(operator.get("/api/job/report?format=csv&job=1").header("Content-Disposition"))
                    .contains("job-1");
            assertThat(operator.get("/api/job/report?job=3").refusal()).isEqualTo("404 not-found");
        }
    }

    @Test
    void anUnknownOrRepeatedParameterIsRefusedButNeverOnAStop() {
        try (var bed = new Testbed(data).start()) {
            var client = new Client(bed.url());

            assertThat(client.get("/api/journal?limt=5").at("/reason")).contains("limt", "limit");
            assertThat(client.get("/api/journal?limit=5&limit=6").refusal()).isEqualTo("400 malformed");
            assertThat(client.get("/api/journal?LIMIT=5").refusal()).isEqualTo("400 malformed");
            assertThat(client.get("/api/tubes/R1C9?tube=R1C11").refusal()).isEqualTo("400 malformed");
            client.get("/api/status?token=any").served();
            client.send("POST", "/api/stop?why=a&why=b", "").served();
        }
    }
}
