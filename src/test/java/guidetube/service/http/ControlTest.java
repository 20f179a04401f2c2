package guidetube.service.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import guidetube.application.StateStamps;
import guidetube.service.http.Client.Answer;
import guidetube.wiring.Testbed;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Who may move the tool, and all the ways in which it comes to a stop. */
class ControlTest {
    private Testbed bed;
    private Client operator;
    private Client viewer;

    @BeforeEach
    void start(@TempDir Path data) {
        bed = new Testbed(data).start();
        operator = Client.inControl(bed.url(), "day shift");
        viewer = new Client(bed.url());
    }

    @AfterEach
    void close() {
        bed.close();
    }

    @Test
    void aStopIsTakenEvenWithAFormThatCannotBeDecoded() throws IOException {
        String form = "a=%zz&b=" + "x".repeat(20_000);
        try (var wire = new Wire(bed.url())) {
            wire.send(
                    "POST /api/stop",
                    "Content-Type: application/x-www-form-urlencoded",
                    "Content-Length: " + form.length());
            wire.write(form);
            assertThat(wire.response()).startsWith("HTTP/1.1 200");
        }
    }

    @Test
    void aViewerCanChangeNothingButCanStop() {
        Answer swing = slowSwing();
        assertThat(viewer.run("pause", "")).isEqualTo("no-control: day shift has control");
        assertThat(viewer.send("PUT", "/api/simulator/faults/jam", "{}").refusal())
                .isEqualTo("409 no-control");
        assertThat(viewer.upload("PUT", "/api/draft/list?name=a.txt", "R1C9").refusal())
                .isEqualTo("409 no-control");
        Answer refused = viewer.send("DELETE", "/api/control", "");
        assertThat(refused.refusal()).isEqualTo("409 no-control");
        assertThat(refused.at("/cause")).isEqualTo("no-control");
        assertThat(refused.at("/data/holder")).isEqualTo("day shift");

        viewer.send("POST", "/api/stop", "").served();

        assertThat(operator.finish(swing)).startsWith("held: Stopped by a viewer at ");
        assertThat(bed.trueAngleDeg).isLessThan(80);
    }

    @Test
    void aTakeoverStopsTheToolAndEndsTheEarlierLease() {
        Answer swing = slowSwing();
        assertThat(viewer.takeControl("night shift", false).refusal()).isEqualTo("409 control-held");

        viewer.takeControl("night shift", true).served();

        assertThat(viewer.finish(swing)).isEqualTo("held: Stopped, because night shift took control from day shift.");
        assertThat(operator.run("clear-fault", "")).isEqualTo("no-control: night shift has control");
        viewer.send("PUT", "/api/simulator/speed", "{'speed':100}").served();
        viewer.complete("clear-fault", "");
        Client.await(viewer::journal, lines -> lines.contains("night shift: Done: Clear the fault"));
    }

    @Test
    void controlThatIsGivenUpPassesWithoutAStop() {
        operator.send("DELETE", "/api/control", "").served();
        viewer.takeControl("night shift", false).served();
        assertThat(viewer.get("/api/status").at("/control/name")).isEqualTo("night shift");
        assertThat(bed.stop.ticket()).isZero();
    }

    @Test
    void aRepeatedIdActsOnce() {
        operator.complete("calibrate", "");
        operator.complete("swing-to", "'angle_deg':10");
        String stamp = operator.stamp();

        List<Answer> answers = IntStream.range(0, 3)
                .parallel()
                .mapToObj(i -> operator.command("step", stamp, "jog-by", "'step_deg':1"))
                .toList();
        assertThat(operator.finish(answers.get(0))).isEqualTo("done");
        Answer late = operator.command("step", operator.stamp(), "jog-by", "'step_deg':1");

        assertThat(answers).allMatch(answer -> answer.at("/id").equals(late.at("/id")));
        assertThat(late.at("/state")).isEqualTo("done");
        assertThat(bed.trueAngleDeg).isCloseTo(11, within(0.2));
        assertThat(operator.command("step", operator.stamp(), "extend", "").refusal())
                .isEqualTo("409 declined");
    }

    @Test
    void commandsThatWereSentBeforeAStopNeverRunAfterIt() {
        operator.complete("calibrate", "");
        String beforeTheStop = operator.stamp();
        viewer.send("POST", "/api/stop", "").served();
        operator.awaitState("/fault/kind", "stopped");
        assertThat(operator.command("late clear", beforeTheStop, "clear-fault", "")
                        .refusal())
                .isEqualTo("409 stale");
        operator.complete("clear-fault", "");
        double travelDeg = bed.trueTravelDeg;

        Answer late = operator.command("late swing", beforeTheStop, "swing-to", "'angle_deg':45");

        assertThat(late.at("/reason")).isEqualTo("the tool was stopped after this was sent");
        assertThat(bed.trueTravelDeg).isCloseTo(travelDeg, within(0.01));
    }

    @Test
    void aCommandThatWaitsForTheLoopDoesNotSurviveAStop() {
        operator.complete("calibrate", "");
        double travelDeg = bed.trueTravelDeg;
        bed.loop = new CompletableFuture<>();
        String stamp = Client.await(
                        operator::state,
                        state -> state.get("age_ms").asInt() > 200 && bed.loop.getNumberOfDependents() > 0)
                .get("stamp")
                .asText();
        var swing = CompletableFuture.supplyAsync(
                () -> operator.command("swing", stamp, "swing-to", "'angle_deg':45"), task -> new Thread(task).start());
        Client.await(operator::state, state -> state.get("age_ms").asInt() > 500);

        viewer.send("POST", "/api/stop", "").served();
        bed.loop.complete(null);

        assertThat(operator.finish(swing.join())).isNotEqualTo("done");
        operator.awaitState("/fault/kind", "stopped");
        operator.complete("clear-fault", "");
        assertThat(bed.trueTravelDeg).isCloseTo(travelDeg, within(0.01));
    }

    @Test
    void aHeldJogEndsWithinTwoAndAHalfDegreesOfItsLastRenewal() {
        operator.complete("calibrate", "");
        double startDeg = bed.trueAngleDeg;
        String id;
        Answer jog;
        // On a busy machine a renewal can come late, and the jog then rightly ends: press the key again.
        do {
            id = UUID.randomUUID().toString();
            Client.await(operator::state, state -> state.get("activity").isNull());
            jog = operator.command(id, operator.stamp(), "jog-held", "'direction':1");
            while (renew(id, operator.stamp()).status() == 204 && bed.trueAngleDeg < startDeg + 3) {
                LockSupport.parkNanos(30_000_000);
            }
        } while (bed.trueAngleDeg < startDeg + 3 || jog.status() >= 400);
        double silentAtDeg = bed.trueAngleDeg;

        assertThat(operator.finish(jog)).isEqualTo("done");

        assertThat(bed.trueAngleDeg - silentAtDeg).isLessThan(2.5);
        assertThat(renew(id, operator.stamp()).status()).isEqualTo(409);
    }

    @Test
    void aRenewalOnAnOldStateKeepsNoJogAlive() {
        String old = operator.stamp();
        long then = System.nanoTime();
        Client.await(System::nanoTime, now -> now - then > 1_100_000 * StateStamps.JOG_LIFE_MS);
        assertThat(renew("jog", old).refusal()).isEqualTo("409 stale");
        assertThat(operator.command("other", old.replaceFirst("^[^-]+", "00000000"), "retract", "")
                        .at("/reason"))
                .contains("restarted");
    }

    @Test
    void aReleaseThatOvertakesItsJogLeavesTheToolStanding() {
        operator.complete("calibrate", "");
        double travelDeg = bed.trueTravelDeg;
        operator.send("POST", "/api/jog", "{'id':'tap','held':false}").served();
        Answer jog = Client.await(
                () -> operator.command("tap", operator.stamp(), "jog-held", "'direction':-1"),
                answer -> answer.status() < 400);
        assertThat(operator.finish(jog)).isEqualTo("done");
        assertThat(bed.trueTravelDeg).isCloseTo(travelDeg, within(0.01));
    }

    @Test
    void aStopHaltsTheSwingWhileTheDiskIsBlockedAndIsRecordedAfterwards() {
        operator.complete("calibrate", "");
        bed.disk = new CompletableFuture<>();
        Answer swing = slowSwing();
        Client.await(bed.disk::getNumberOfDependents, waiting -> waiting > 0);
        bed.controlwords.clear();

        operator.send("POST", "/api/stop", "").served();

        assertThat(operator.finish(swing)).isEqualTo("held: Stopped by day shift.");
        assertThat(bed.controlwords).anyMatch(word -> word.stops() == 1 && word.halts());
        assertThat(operator.journal()).noneMatch(line -> line.contains("Stopped"));
        bed.disk.complete(null);
        Client.await(
                operator::journal, lines -> lines.stream().anyMatch(line -> line.contains("Stopped by day shift")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            fly      |                                   | command must be one of
            go-to    | 'tube':'R3C15'                    | guide must be one of primary, secondary
            go-to    | 'tube':'there','guide':'primary'  | there
            swing-to | 'angle_deg':'10'                  | angle_deg must be a number
            swing-to | 'angle_deg':1e999                 | angle_deg must be a number
            swing-to | 'angle':10                        | did you mean
            swing-to | 'angle_deg':1,'angle_deg':2       | not valid JSON
            jog-by   | 'step_deg':90                     | step_deg must be from -10 to 10
            skip     | 'tube':'R3C15','reason':' '       | reason must be given
            """)
    void aMalformedCommandIsRefusedWithItsCause(String command, String arguments, String cause) {
        Answer answer = operator.command(command, arguments == null ? "" : arguments);
        assertThat(answer.status()).isIn(400, 422);
        assertThat(answer.at("/reason")).contains(cause);
    }

    /** Returns once a swing is under way that will take some ten seconds. */
    private Answer slowSwing() {
        if (operator.state().get("calibration").isNull()) {
            operator.complete("calibrate", "");
        }
        operator.send("PUT", "/api/simulator/speed", "{'speed':0.1}").served();
        Answer swing = operator.command("swing-to", "'angle_deg':89").served();
        operator.awaitState("/swing/moving", "true");
        return swing;
    }

    private Answer renew(String id, String stamp) {
        return operator.send("POST", "/api/jog", "{'id':'" + id + "','held':true,'stamp':'" + stamp + "'}");
    }
}
