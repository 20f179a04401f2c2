package guidetube.service.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import guidetube.service.http.Client.Answer;
import guidetube.wiring.Testbed;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An operator's work, through the API alone. */
class ShiftTest {
    private Testbed bed;
    private Client operator;

    @TempDir
    private Path data;

    @BeforeEach
    void prepare() {
        bed = new Testbed(data);
    }

    @AfterEach
    void close() {
        bed.close();
    }

    private void calibrated() {
        operator = Client.inControl(bed.start().url(), "day shift");
        operator.complete("calibrate", "");
    }

    @Test
    void aGoToDoesWhatItsPreviewSaid() {
        operator = Client.inControl(bed.start().url(), "day shift");
        assertThat(operator.get("/api/status").at("/why_not/go-to")).isEqualTo("the tool is not calibrated");
        assertThat(operator.run("go-to", "'tube':'R3C15','guide':'secondary'"))
                .isEqualTo("declined: the tool is not calibrated");
        operator.complete("calibrate", "");
        assertThat(operator.get("/api/calibrations").json().at("/calibrations/0/residuals"))
                .isNotEmpty();
        assertThat(operator.get("/api/tool").json().get("locking")).isNotEmpty();

        JsonNode preview =
                operator.get("/api/tubes/3-15/preview?guide=secondary").served().json();
        operator.complete("go-to", "'tube':'R3C15','guide':'secondary'");

        JsonNode state = operator.get("/api/status").json();
        assertThat(state.at("/manipulator/at")).isEqualTo(preview.get("placement"));
        assertThat(state.at("/manipulator/secondary_at").asText()).isEqualTo("R3C15");
        assertThat(state.get("why_not").has("go-to")).isFalse();
        assertThat(bed.trueAngleDeg).isCloseTo(preview.get("angle_deg").asDouble(), within(0.1));
        assertThat(operator.get("/api/tubes/" + preview.get("placement").asText())
                        .json()
                        .get("reach")
                        .findValuesAsText("tube"))
                .contains("R3C15");
    }

    @Test
    void eachCommandForOneTubeReachesTheTool() {
        calibrated();
        operator.complete("carry-to", "'tube':'R2C12'");
        operator.complete("swing-to", "'angle_deg':20");
        operator.complete("jog-by", "'step_deg':-1");
        assertThat(bed.trueAngleDeg).isCloseTo(19, within(0.2));
        operator.complete("go-to", "'tube':'R3C15','guide':'secondary'");
        operator.complete("trim-zero", "'tube':'R3C15'");
        operator.complete("test-lift", "");
        operator.complete("extend", "");
        assertThat(operator.get("/api/status").at("/why_not/jog-by"))
                .isEqualTo("the guides are not known to be retracted");
        operator.complete("probe", "'tube':'R3C15','guide':'secondary'");
        operator.complete("retract", "");
        operator.complete("override", "'sensor':'end-switch','reason':'loose plug','minutes':5");
        operator.awaitState("/override/name", "day shift");
        assertThat(operator.get("/api/status")
                        .json()
                        .at("/override/seconds_left")
                        .asDouble())
                .isBetween(1.0, 300.0);
        operator.complete("end-override", "");
        operator.complete("note", "'text':'probe A\\nchanged'");
        operator.complete("release", "");

        assertThat(operator.state().get("calibration").isNull()).isTrue();
        assertThat(operator.get("/api/tubes/R3C15").at("/job/status")).isEqualTo("complete");
        assertThat(operator.journal()).contains("day shift: Note: probe A changed");
    }

    @Test
    void aJobRunsWithAPauseASkipAndARetestWhileAViewerFollowsEachTube() throws IOException {
        bed.withPositionChecks();
        calibrated();
        try (Wire viewer = Wire.viewer(bed.url(), "/api/live")) {
            assertThat(viewer.next("tubes").get("tubes")).isEmpty();
            viewer.next("state");
            Answer draft = operator.upload(
                            "PUT",
                            "/api/draft/list?name=list.csv",
                            "row;col;probe\r\n1;9;bobbin\r\n1;13;bobbin\r\n3;15;bobbin\r\n3;11;bobbin\r\n")
                    .served();
            assertThat(operator.get("/api/draft/plan").at("/figures/shots")).isEqualTo("2");
            assertThat(operator.get("/api/draft/plan?only=primary").at("/figures/shots"))
                    .isEqualTo("4");
            assertThat(operator.get("/api/draft/jaws").json().get("jaws")).isNotEmpty();
            operator.complete("open-job", "'draft':" + draft.at("/revision"));
            assertThat(operator.get("/api/job/plan").at("/figures/tubes")).isEqualTo("4");

            Answer scan = operator.command("scan", "");
            operator.awaitState("/questions/0/kind", "at-landmark");
            assertThat(operator.get("/api/status").at("/activity/step")).isEqualTo("Position check");
            assertThat(operator.run("retract", "")).isEqualTo("declined: the tool is busy: Scan");
            operator.complete("pause", "");
            assertThat(operator.finish(scan)).isEqualTo("done");
            assertThat(operator.state().at("/job/totals/open").asInt()).isEqualTo(4);
            operator.complete("skip", "'tube':'R3C11','reason':'sleeved'");
            operator.complete("scan", "");
            JsonNode retests = operator.upload("POST", "/api/lists?name=typed.txt", "R1C9")
                    .served()
                    .json()
                    .get("tubes");
            operator.complete("add-retests", "'reason':'bad data','tubes':" + retests);
            operator.complete("scan", "");

            List<String> seen = new ArrayList<>();
            while (Collections.frequency(seen, "complete") < 2) {
                viewer.next("tubes")
                        .get("tubes")
                        .propertyStream()
                        .filter(status -> status.getValue().toString().contains("\"R1C9\""))
                        .forEach(status -> seen.add(status.getKey()));
            }
            assertThat(seen).containsSubsequence("waiting", "running", "complete", "waiting", "running", "complete");
            assertThat(viewer.next("operation").at("/operation/name").asText()).isEqualTo("Scan");
        }
        Answer job = operator.get("/api/job");
        assertThat(job.at("/summary/finished")).isEqualTo("true");
        assertThat(job.json().get("tubes").findValuesAsText("status"))
                .containsExactly("complete", "complete", "complete", "skipped");
        assertThat(job.at("/summary/last_good_check"))
                .isEqualTo(job.json().get("checks").findValuesAsText("time").stream()
                        .reduce((a, b) -> b)
                        .orElseThrow());
        assertThat(operator.get("/api/tubes/R1C9").json().get("visits").findValuesAsText("operator"))
                .containsExactly("day shift", "day shift");
        assertThat(operator.state().at("/why_not/scan").asText()).isEqualTo("the job is finished");
        Answer report = operator.get("/api/job/report?format=csv&visits=true").served();
        assertThat(report.header("Content-Disposition"))
                .startsWith("attachment")
                .containsIgnoringCase("simulated");
        assertThat(report.text().lines()).hasSize(1 + 4);
        assertThat(operator.metric("guidetube_visits_total{outcome=\"complete\"}"))
                .isEqualTo(4);
    }

    @Test
    void aBadListNamesItsLinesAndLeavesTheDraftAsItWas() {
        operator = Client.inControl(bed.start().url(), "day shift");
        String checked = operator.send("PUT", "/api/draft/selection", "{'rows':'1'}")
                .served()
                .at("/revision");

        Answer refused = operator.upload("PUT", "/api/draft/list?name=list.csv", "row,col\n1,9\n1,999\n1,13\n77,1\n");

        assertThat(refused.refusal()).isEqualTo("422 bad-input");
        assertThat(refused.json().get("problems").findValuesAsText("line")).containsExactly("3", "5");
        assertThat(operator.get("/api/draft").at("/revision")).isEqualTo(checked);
        assertThat(operator.send("PUT", "/api/draft/selection", "{'sample_percnt':5}")
                        .at("/reason"))
                .contains("did you mean sample_percent");
        assertThat(operator.send("PUT", "/api/draft/selection", "{'from':'example'}")
                        .refusal())
                .isEqualTo("409 declined");
    }

    @Test
    void aListOfTwoLegsNeedsAChoiceAndOnlyTheDraftThatWasSeenOpens() {
        operator = Client.inControl(bed.start().url(), "day shift");
        String list = "row,col,leg\n1,9,hot\n1,13,cold\n3,15,cold\n";
        assertThat(operator.upload("PUT", "/api/draft/list?name=both.csv", list).at("/reason"))
                .contains("hot", "cold");
        Answer cold = operator.upload("PUT", "/api/draft/list?name=both.csv&leg=cold", list);
        assertThat(cold.json().at("/list/tubes").findValuesAsText("tube")).containsExactly("R1C13", "R3C15");

        assertThat(operator.send("PUT", "/api/draft/selection", "{'from':'list','rows':'3'}")
                        .json()
                        .at("/list/tubes"))
                .hasSize(1);

        assertThat(operator.run("open-job", "'draft':" + cold.at("/revision"))).contains("the draft has changed");
        assertThat(operator.send("DELETE", "/api/draft", "").json().get("list").isNull())
                .isTrue();
    }

    @Test
    void aJobOnALoadedSheetRunsThereAndIsStillThereAfterARestart() {
        calibrated();
        String sheet =
                "row,col,x_mm,y_mm,status\n1,1,5000,0,open\n1,2,5052.388,0,open\n2,1,5000,52.388,open\n2,2,5052.388,52.388,plugged\n";
        assertThat(operator.upload("PUT", "/api/draft/sheet?name=mockup.csv", sheet)
                        .served()
                        .at("/sheet/in_use"))
                .isEqualTo("false");
        assertThat(operator.get("/api/draft/sheet").at("/status")).isEqualTo("ooop");
        operator.openJob("{'rows':'1'}");
        operator.complete("scan", "");
        operator.complete("add-retests", "'tubes':[{'tube':'R2C1'}]");
        bed.close();

        bed = new Testbed(data).start();
        var viewer = new Client(bed.url());

        assertThat(viewer.get("/api/sheet").at("/status")).isEqualTo("ooop");
        assertThat(viewer.get("/api/job").json().get("tubes").findValuesAsText("status"))
                .containsExactly("complete", "complete", "waiting");
        assertThat(viewer.state().get("calibration").isNull()).isTrue();
    }

    @Test
    void anInjectedFaultShowsItsCauseAndNextStepAndCanBeRecovered() {
        calibrated();
        assertThat(operator.get("/api/simulator").json().findValuesAsText("id")).contains("air-loss");
        assertThat(operator.send("PUT", "/api/simulator/speed", "{'speed':1000}")
                        .refusal())
                .isEqualTo("422 bad-input");
        operator.complete("go-to", "'tube':'R3C15','guide':'primary'");
        operator.send("PUT", "/api/simulator/faults/air-loss", "{}").served();

        assertThat(operator.run("extend", "")).startsWith("held: ");

        Answer state = operator.get("/api/status");
        assertThat(state.at("/fault/next_step")).contains("check the air");
        assertThat(state.at("/simulator/faults/0")).isEqualTo("air-loss");
        assertThat(state.at("/why_not/retract")).isEqualTo("a fault or stop is latched");
        operator.send("DELETE", "/api/simulator/faults/air-loss", "").served();
        operator.complete("clear-fault", "");
        operator.complete("test-lift", "");
        assertThat(operator.state().get("guides").asText()).isEqualTo("retracted");
    }

    @Test
    void manualPeersAreAskedAtTheConsoleAndTheAnswersAreLogged() {
        operator = Client.inControl(bed.peers(Site.Mode.MANUAL).start().url(), "night shift");
        operator.complete("declare-probes-clear", "");
        operator.complete("calibrate", "");
        operator.openJob("{'rows':'3','cols':'15'}");
        Answer scan = operator.command("scan", "");

        JsonNode move =
                operator.awaitState("/questions/0/kind", "move-manipulator").at("/questions/0");
        assertThat(new Client(bed.url()).answer(move, "yes").refusal()).isEqualTo("409 no-control");
        assertThat(operator.answer(move, "maybe").refusal()).isEqualTo("400 malformed");
        operator.answer(move, "yes").served();
        assertThat(operator.answer(move, "yes").refusal()).isEqualTo("409 declined");
        JsonNode run = operator.awaitState("/questions/0/kind", "run-probe").at("/questions/0");
        assertThat(operator.get("/api/tubes/R3C15").at("/visits/0/status")).isEqualTo("running");
        operator.answer(run, "restricted").served();

        assertThat(operator.finish(scan)).isEqualTo("done");
        assertThat(operator.get("/api/tubes/R3C15").at("/job/status")).isEqualTo("restricted");
        assertThat(operator.journal())
                .anyMatch(line -> line.contains("Move the primary guide") && line.endsWith("by night shift"));
    }
}
