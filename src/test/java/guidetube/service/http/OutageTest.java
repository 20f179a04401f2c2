package guidetube.service.http;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import guidetube.Text;
import guidetube.service.http.RemoteCrew.Pusher;
import guidetube.tubesheet.Examples;
import guidetube.tubesheet.Tube;
import guidetube.tubesheet.Tubesheet;
import guidetube.wiring.Testbed;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The outage of docs/outage.md, through the API alone. */
class OutageTest {
    private static final Tubesheet SHEET = Examples.smallSheet();
    private static final List<String> TUBES = SHEET.tubes().stream()
            .filter(tube -> tube.status() == Tube.Status.OPEN && tube.id().row() >= 2)
            .map(tube -> tube.id().toString())
            .limit(40)
            .toList();
    private static final List<String> PLUS_POINT_TOO = TUBES.subList(0, 6);
    private static final int PLENTY = 1000;

    @TempDir
    private Path folder;

    private Testbed bed;
    private Client operator;
    private RemoteCrew crew;

    @AfterEach
    void close() throws InterruptedException {
        crew.close();
        bed.close();
    }

    @Test
    void theBooksBalanceAtEachStepOfAnOutageWithAKillInTheMiddle() throws IOException {
        start("before");
        crew = new RemoteCrew(operator);
        Pusher a = crew.a;
        Pusher b = crew.b;

        openJob("hot", lines(TUBES, "bobbin,TEH TEC") + lines(PLUS_POINT_TOO, "+Point,TSH-3 TSH+3"));
        assertBooks(46, 0, 0, 46);
        assertThat(operator.upload("POST", "/api/lists?name=retests.csv", "SG,Tube\nB," + TUBES.get(0))
                        .at("/reason"))
                .contains("generator B", "generator A");

        runEach(10);
        runStandard(a, "closed");
        runStandard(b, "closed");
        assertBooks(46, 20, 0, 26);

        runEach(5);
        runStandard(a, "closed");
        runStandard(b, "failed");
        assertBooks(46, 25, 0, 21);

        List<String> notYetRun = TUBES.stream()
                .filter(tube -> !PLUS_POINT_TOO.contains(tube))
                .filter(this::neverVisited)
                .toList();
        String plugged = notYetRun.get(0);
        String restricted = notYetRun.get(1);
        operator.complete("mark-plugged", "'tube':'" + plugged + "','reason':'wear'");
        assertBooks(46, 25, 1, 20);

        crew.set(() -> {
            b.probeSerial++;
            a.restrictedTube = b.restrictedTube = restricted;
        });
        runEach(2);
        killWithAProbeIn();
        scanUntil(state -> state.at("/job/totals/queued").asInt() == 6 && isAsked(state, "fit-probe"));
        pause();
        operator.complete("close-groups", "");
        assertBooks(46, 38, 1, 7);

        operator.complete(
                "add-retests",
                "'job':1,'reason':'restricted','tubes':[{'tube':'" + restricted
                        + "','probe':'+Point','extent':'03H-2 03H+2'}]");
        assertBooks(47, 38, 1, 8);

        operator.complete("check-position", "");
        openJob("cold", lines(TUBES.subList(0, 12), "bobbin,TEH TEC"));
        scanUntil(state ->
                state.at("/job/finished").asBoolean() && state.get("activity").isNull());
        assertBooks(59, 50, 1, 8);
        assertThat(operator.command("skip", "'job':1,'tube':'" + TUBES.get(0) + "','reason':'late'")
                        .at("/cause"))
                .isEqualTo("job-changed");

        operator.complete("resume-job", "'job':1");
        assertThat(operator.awaitState("/job/number", "1").get("located").asBoolean())
                .isFalse();
        crew.set(() -> a.mayChangeProbe = b.mayChangeProbe = true);
        scanUntil(state -> state.at("/job/totals/queued").asInt() == 0
                && state.get("activity").isNull());
        assertBooks(59, 57, 1, 1);
        assertThat(operator.get("/api/jobs").at("/jobs/0/state"))
                .as("three inches do not stand for the whole tube")
                .isEqualTo("open");

        operator.complete("skip", "'tube':'" + restricted + "','probe':'bobbin','reason':'restricted at 03H'");
        assertBooks(59, 57, 2, 0);
        assertThat(operator.get("/api/jobs").json().findValuesAsText("state")).containsExactly("finished", "finished");
        assertThat(operator.get("/api/tubes/" + restricted)
                        .json()
                        .get("examinations")
                        .findValuesAsText("status"))
                .containsExactly("skipped", "complete");

        crew.set(() -> {
            assertThat(List.of(a.probeChanges, b.probeChanges)).allMatch(changes -> changes <= 1);
            assertThat(Stream.concat(a.permits.stream(), b.permits.stream()))
                    .allMatch(permit -> permit.matches("\\S+ (\\S+) with \\1"))
                    .noneMatch(permit -> permit.startsWith(plugged + " "))
                    .contains(TUBES.get(0) + " bobbin with bobbin", TUBES.get(0) + " +Point with +Point");
        });
    }

    private void start(String data) {
        bed = new Testbed(folder.resolve(data))
                .peers(Site.Mode.REMOTE)
                .withPositionChecks()
                .start();
        operator = Client.inControl(bed.url(), "lead");
    }

    /** A kill leaves the journal's files as they are at that instant, with no chance to close them or to add a line. */
    private void killWithAProbeIn() throws IOException {
        crew.set(() -> Stream.of(crew.a, crew.b).forEach(pusher -> {
            pusher.lingers = true;
            pusher.runsLeft = PLENTY;
        }));
        scanUntil(state -> state.get("pushers").findValuesAsText("probe").contains("in"));
        Testbed killed = bed;
        killed.loop = new CompletableFuture<>();
        Path after = Files.createDirectory(folder.resolve("after"));
        for (String file : List.of("journal.sqlite", "journal.sqlite-wal")) {
            Files.copy(folder.resolve("before").resolve(file), after.resolve(file));
        }
        start("after");
        crew.reportTo(operator);
        killed.close();

        assertThat(operator.get("/api/job").json().get("tubes").findValuesAsText("status"))
                .contains("interrupted");
        assertBooks(46, 29, 1, 16);
    }

    private void openJob(String leg, String lines) {
        String sheet = SHEET.tubes().stream()
                .map(tube -> tube.id().row() + "," + tube.id().col() + "," + tube.xMm() + "," + tube.yMm() + ","
                        + Text.word(tube.status()))
                .collect(Collectors.joining(
                        "\n", "# generator: A\n# leg: " + leg + "\nrow,col,x_mm,y_mm,status\n", "\n"));
        operator.upload("PUT", "/api/draft/sheet?name=a-" + leg + ".csv", sheet).served();
        String draft = operator.upload("PUT", "/api/draft/list?name=plan.csv", "Tube,Probe,Extent\n" + lines)
                .served()
                .at("/revision");
        operator.complete("open-job", "'draft':" + draft);
        operator.awaitState("/job/identity/leg", leg);
    }

    /** A shot may have one probe alone, so one pusher can be done first. The other then goes on by itself. */
    private void runEach(int tubes) {
        crew.set(() -> crew.a.runsLeft = crew.b.runsLeft = tubes);
        scanUntil(state -> crew.a.runsLeft * crew.b.runsLeft == 0 && isAsked(state, "get-ready"));
        if (crew.a.runsLeft + crew.b.runsLeft > 0) {
            pause();
            scanUntil(
                    "'only':'" + (crew.a.runsLeft > 0 ? crew.a : crew.b).guide + "'",
                    state -> crew.a.runsLeft + crew.b.runsLeft == 0 && isAsked(state, "get-ready"));
        }
        pause();
    }

    /** Between two shots, of the pusher's own accord. */
    private void runStandard(Pusher pusher, String result) {
        String guide = "/pushers/" + pusher.guide;
        crew.set(() -> pusher.onStandard = true);
        operator.awaitState(guide + "/probe", "standard");
        crew.set(() -> {
            pusher.onStandard = false;
            pusher.groupState = result;
        });
        Client.await(operator::state, state -> state.at(guide + "/group").isNull());
    }

    private void pause() {
        operator.command("pause", "");
        Client.await(operator::state, state -> state.get("activity").isNull());
    }

    private void scanUntil(Predicate<JsonNode> reached) {
        scanUntil("", reached);
    }

    /** Does what an operator does. On a busy machine a peer can miss its second; the tool then holds, and is resumed. */
    private void scanUntil(String arguments, Predicate<JsonNode> reached) {
        Client.await(operator::state, state -> {
            if (reached.test(state)) {
                return true;
            }
            for (JsonNode question : state.get("questions")) {
                operator.answer(question, question.get("kind").asText().equals("relocated-since-check") ? "no" : "yes");
            }
            if (state.get("activity").isNull()) {
                operator.command(
                        !state.get("fault").isNull()
                                ? "clear-fault"
                                : state.get("calibration").isNull() ? "calibrate" : "scan",
                        arguments);
            }
            return false;
        });
    }

    /** The service's jobs, and the outage report that is made from the disk, must both say so. */
    private void assertBooks(int planned, int complete, int excused, int open) {
        List<Integer> expected = List.of(planned, complete, excused, open);
        Client.await(
                () -> {
                    JsonNode jobs = operator.get("/api/jobs").json();
                    return Stream.of("listed", "complete", "excused", "open")
                            .map(total -> jobs.findValues(total).stream()
                                    .mapToInt(JsonNode::asInt)
                                    .sum())
                            .toList();
                },
                expected::equals);
        JsonNode totals =
                operator.get("/api/outage/report?format=json").served().json();
        assertThat(Stream.of("planned", "complete", "excused", "open")
                        .map(total -> totals.get(total).asInt()))
                .isEqualTo(expected);
    }

    private boolean neverVisited(String tube) {
        return operator.get("/api/tubes/" + tube).json().get("visits").isEmpty();
    }

    private static boolean isAsked(JsonNode state, String task) {
        return state.get("pushers").findValuesAsText("task").contains(task);
    }

    private static String lines(List<String> tubes, String examination) {
        return tubes.stream().map(tube -> tube + "," + examination + "\n").collect(Collectors.joining());
    }
}
