package guidetube.service.http;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import guidetube.service.http.Client.Answer;
import guidetube.wiring.Testbed;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RemotePeersTest {
    private final List<Process> examples = new ArrayList<>();
    private Testbed bed;
    private Client operator;

    @TempDir
    private Path data;

    @BeforeEach
    void start() {
        bed = new Testbed(data).peers(Site.Mode.REMOTE).start();
        operator = Client.inControl(bed.url(), "day shift");
    }

    @AfterEach
    void close() {
        examples.forEach(Process::destroyForcibly);
        bed.close();
    }

    @Test
    void theExampleClientsRunAJob() throws IOException {
        Path manipulator = example("examples/Manipulator.java", "");
        Path primary = example("examples/Pusher.java", "primary");
        Path secondary = example("examples/Pusher.java", "secondary");
        operator.openJob("{'rows':'1','cols':'9,13'}");

        insist("calibrate");
        insist("scan");

        JsonNode visit = operator.get("/api/tubes/R1C9")
                .json()
                .get("visits")
                .valueStream()
                .reduce((a, b) -> b)
                .orElseThrow();
        assertThat(operator.state().at("/job/totals/complete").asInt()).isEqualTo(2);
        assertThat(visit.get("group").asText()).startsWith("example ");
        assertThat(Files.readString(manipulator))
                .contains("at " + visit.get("placement").asText());
        assertThat(Files.readString(primary) + Files.readString(secondary)).contains("R1C9 complete", "R1C13 complete");
    }

    @Test
    void aPusherThatEchoesAnotherTubeIsAFaultAndCreditsNothing() {
        operator.complete("declare-probes-clear", "");
        operator.complete("calibrate", "");
        operator.openJob("{'rows':'3','cols':'15'}");
        var orders = new HashMap<String, JsonNode>();
        // A busy machine can make these peers late, which is another fault; then the scan is resumed.
        JsonNode state = Client.await(
                () -> {
                    for (String peer : List.of("manipulator", "pushers/primary")) {
                        JsonNode order = orders.getOrDefault(peer, Client.parse("{\"serial\":0}"));
                        String wrongResult =
                                order.hasNonNull("permit") ? ",'result':{'tube':'R3C17','outcome':'complete'}" : "";
                        String says = peer.equals("manipulator")
                                ? "'moving':false,'at':'R3C15'"
                                : "'clear':true" + wrongResult;
                        orders.put(
                                peer,
                                report(peer, order.get("serial").asLong(), says)
                                        .served()
                                        .json());
                    }
                    JsonNode now = operator.state();
                    now.get("questions").forEach(question -> operator.answer(question, "yes"));
                    if (now.get("activity").isNull()
                            && !now.at("/fault/kind").asText().equals("wrong-tube")) {
                        operator.command(
                                now.get("fault").isNull() ? "scan" : "clear-fault",
                                now.get("fault").isNull() ? "'only':'primary'" : "");
                    }
                    return now;
                },
                now -> now.at("/fault/kind").asText().equals("wrong-tube"));

        assertThat(state.at("/fault/cause").asText()).contains("R3C17", "R3C15");
        assertThat(state.at("/pushers/primary/permit").isNull()).isTrue();
        operator.awaitState("/job/totals/open", "1");
        assertThat(operator.state().at("/job/totals/complete").asInt()).isZero();
    }

    @Test
    void aPeersOwnFaultLatchesWithItsCodeAndText() {
        String fault = "'fault':{'kind':'fault','code':17,'text':'drive too hot'}";

        report("pushers/secondary", 0, "'clear':true," + fault).served();
        operator.awaitState("/fault/cause", "The secondary pusher reports a fault (code 17: drive too hot).");
        report("manipulator", 0, "'moving':false," + fault).served();

        operator.awaitState("/fault/later/0/kind", "manipulator-fault");
    }

    @Test
    void aHungControlLoopPermitsNothing() {
        operator.complete("declare-probes-clear", "");
        operator.complete("calibrate", "");
        Supplier<JsonNode> exchange =
                () -> report("manipulator", 0, "'moving':false").served().json();
        Client.await(
                () -> {
                    JsonNode order = exchange.get();
                    JsonNode now = operator.state();
                    if (now.get("activity").isNull()) {
                        operator.command(now.get("fault").isNull() ? "carry-to" : "clear-fault", "'tube':'R3C15'");
                    }
                    return order;
                },
                order -> order.at("/permit/tube").asText().equals("R3C15")
                        && order.get("valid_ms").asInt() > 0);

        bed.loop = new CompletableFuture<>();

        assertThat(Client.await(exchange, order -> order.get("permit").isNull())
                        .get("valid_ms")
                        .asInt())
                .isZero();
    }

    @Test
    void clearCountsOnlyWithTheStandingSerialAndLapsesWithSilence() {
        long serial = report("pushers/secondary", 0, "'clear':true")
                .served()
                .json()
                .get("serial")
                .asLong();
        long cycles = (long) operator.metric("guidetube_cycles_total");
        Client.await(() -> operator.metric("guidetube_cycles_total"), now -> now > cycles + 5);
        assertThat(operator.state().at("/pushers/secondary/probe").asText()).isEqualTo("unknown");

        Client.await(
                () -> {
                    report("pushers/secondary", serial, "'clear':true").served();
                    return operator.state().at("/pushers/secondary/probe").asText();
                },
                "clear"::equals);

        operator.awaitState("/pushers/secondary/probe", "unknown");
    }

    @Test
    void everyOrderSaysThatTheToolIsSimulated() {
        for (Answer order :
                List.of(report("manipulator", 0, "'moving':false"), report("pushers/primary", 0, "'clear':true"))) {
            assertThat(order.served().at("/simulated")).isEqualTo("true");
        }
    }

    @Test
    void aPusherThatReportsItsProbeStuckHoldsTheToolUntilTheOperatorHasSeenItOut() {
        Client.await(
                () -> {
                    report("pushers/primary", 0, "'clear':false,'stuck':true").served();
                    return operator.state().at("/fault/kind").asText();
                },
                "probe-stuck"::equals);
        assertThat(operator.get("/api/status").at("/pushers/primary/probe")).isEqualTo("stuck");
        assertThat(operator.run("clear-fault", "")).contains("a probe is stuck");

        Client.await(() -> operator.state().get("why_not").has("declare-probes-clear"), refused -> !refused);
        operator.complete("declare-probes-clear", "");
        operator.complete("clear-fault", "");
    }

    private Answer report(String peer, long serial, String rest) {
        return operator.send("POST", "/api/peers/" + peer, "{'name':'test','serial':" + serial + "," + rest + "}");
    }

    /** On a busy machine a peer can miss its second, and the tool then rightly holds. */
    private void insist(String command) {
        Client.await(
                () -> {
                    operator.awaitState("/pushers/primary/probe", "clear");
                    operator.awaitState("/pushers/secondary/probe", "clear");
                    operator.complete("clear-fault", "");
                    return operator.run(command, "");
                },
                ending -> ending.equals("done")
                        && (command.equals("calibrate")
                                || operator.state().at("/job/finished").asBoolean()));
    }

    /** Returns the file that takes its output. */
    private Path example(String source, String guide) throws IOException {
        Path output = Files.createTempFile(data, "example", ".txt");
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        examples.add(new ProcessBuilder(
                        java,
                        "-XX:TieredStopAtLevel=1",
                        "-XX:+UseSerialGC",
                        source,
                        bed.url().toString(),
                        guide)
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start());
        return output;
    }
}
