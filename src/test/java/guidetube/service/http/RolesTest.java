package guidetube.service.http;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import guidetube.Text;
import guidetube.accounts.Account;
import guidetube.accounts.AccountFile;
import guidetube.accounts.Crew;
import guidetube.accounts.Role;
import guidetube.procedure.CommandName;
import guidetube.tubesheet.Examples;
import guidetube.tubesheet.SheetFile;
import guidetube.tubesheet.SheetIdentity;
import guidetube.tubesheet.Tube;
import guidetube.tubesheet.TubeId;
import guidetube.tubesheet.Tubesheet;
import guidetube.wiring.Testbed;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One service with accounts. Each test leaves control free. */
class RolesTest {
    private static final String NOBODY = "nobody";
    /** For each x-role of openapi.yaml, who gets through. */
    private static final Map<String, Set<String>> ADMITTED = Map.of(
            "anyone", Set.of(NOBODY, "viewer", "operator", "lead", "peer"),
            "viewer", Set.of("viewer", "operator", "lead"),
            "operator", Set.of("operator", "lead"),
            "lead", Set.of("lead"),
            "peer", Set.of("peer"));

    @TempDir
    private static Path data;

    private static Testbed bed;

    @BeforeAll
    static void start() {
        Crew.enrol(data);
        bed = new Testbed(data).start();
    }

    @AfterAll
    static void end() {
        bed.close();
    }

    /** The routes come from the router, so one that is added later is tried too. A parameter that no route knows keeps each from acting. */
    @Test
    void everyRouteAdmitsTheRolesThatTheContractStatesAndNoOther() throws IOException {
        for (String who : ADMITTED.get("anyone")) {
            String session = "Guidetube-Session: "
                    + (who.equals(NOBODY) ? "made-up" : signedIn(who).session());
            for (String route : bed.server().routeNames()) {
                String[] parts = route.split("[ ?]", -1);
                String role = statedRole(parts[0], parts[1]);
                assertThat(ADMITTED).as("x-role of %s in openapi.yaml", route).containsKey(role);

                String path = parts[1].replaceAll("\\{\\w+}|\\*", "1");
                String answer = Wire.ask(bed.url(), parts[0] + " " + path + "?unknown=1", session, "Content-Length: 0");

                if (ADMITTED.get(role).contains(who)) {
                    assertThat(answer).as("%s as %s", route, who).containsPattern("^HTTP/1.1 (2..|3..|400|404)");
                } else {
                    assertThat(answer)
                            .as("%s as %s", route, who)
                            .startsWith(who.equals(NOBODY) ? "HTTP/1.1 401" : "HTTP/1.1 403");
                }
            }
        }
    }

    @Test
    void onlyALeadOverridesExcusesOrPlugsAndTheConsoleIsToldSoBeforehand() {
        Client operator = signedIn("operator");
        Client lead = signedIn("lead");
        String stamp = lead.stamp();
        String tubes = "'tubes':[{'tube':'R3C15'}]";
        JsonNode whyNot = operator.get("/api/session").json().get("why_not");
        List<String> forbidden = new ArrayList<>();

        for (CommandName command : CommandName.values()) {
            String word = Text.word(command);
            assertThat(lead.command("id", stamp, word, tubes).refusal()).isEqualTo("409 no-control");
            Client.Answer answer = operator.command("id", stamp, word, tubes);
            if (answer.status() == 403) {
                forbidden.add(word);
                assertThat(answer.at("/reason")).isEqualTo(whyNot.path(word).asText());
            }
        }

        assertThat(forbidden)
                .containsExactlyInAnyOrder("override", "skip", "mark-plugged", "revise-sheet", "close-job");
        assertThat(whyNot).hasSameSizeAs(forbidden);
        assertThat(whyNot.get("skip").asText()).isEqualTo("this needs a lead, and operator is an operator");
    }

    @Test
    void onlyALeadOpensAJobOnASheetThatPlugsTubesOfAnOpenOne() {
        Tubesheet sheet = Examples.smallSheet().identified(new SheetIdentity("", "", "A", "hot", ""));
        Tubesheet plugged = sheet.with(Tube.Status.PLUGGED, List.of(TubeId.parse("R3C15")));
        Client operator = signedIn("operator");
        operator.takeControl("", false).served();
        operator.command("clear-fault", "");
        operator.upload("PUT", "/api/draft/sheet?name=a.csv", SheetFile.csv(sheet))
                .served();
        operator.openJob("{'rows':'3'}");
        operator.upload("PUT", "/api/draft/sheet?name=b.csv", SheetFile.csv(plugged))
                .served();
        String draft = "'draft':"
                + operator.send("PUT", "/api/draft/selection", "{'rows':'1'}").at("/revision");

        Client.Answer answer = operator.command("open-job", draft);
        operator.send("DELETE", "/api/control", "").served();

        assertThat(answer.status()).isEqualTo(403);
        assertThat(answer.at("/reason")).contains("closes tubes that are open in job 1, so this needs a lead");
        Client lead = signedIn("lead");
        lead.takeControl("", false).served();
        lead.complete("open-job", draft);
        lead.send("DELETE", "/api/control", "").served();
    }

    @Test
    void controlIsTakenUnderTheAccountsNameAndEndsWithTheSession() throws IOException {
        Client operator = signedIn("OPERATOR");
        String lease = operator.takeControl("Chief Inspector", false).served().at("/lease");
        operator.complete("note", "'text':'mine'");
        Client lead = signedIn("lead");

        assertThat(Wire.ask(
                        bed.url(),
                        "DELETE /api/control",
                        "Guidetube-Session: " + lead.session(),
                        "Guidetube-Lease: " + lease))
                .as("another's lease")
                .contains("no-control");
        operator.send("DELETE", "/api/session", "").served();

        assertThat(operator.get("/api/status").refusal()).isEqualTo("401 not-signed-in");
        assertThat(lead.state().get("control").isNull()).isTrue();
        assertThat(lead.journal())
                .contains("operator (verified): Note: mine")
                .noneMatch(line -> line.contains("Chief"));
    }

    @Test
    void aSocketNeedsASessionAndClosesWithIt() throws IOException {
        Client viewer = new Client(bed.url());
        String cookie = viewer.signIn("viewer", Crew.PASSWORD).header("Set-Cookie");
        assertThat(cookie).containsIgnoringCase("HttpOnly").contains("SameSite=Strict");

        try (var stranger = new Wire(bed.url());
                var socket = new Wire(bed.url())) {
            assertThat(stranger.upgrade("/api/live")).startsWith("HTTP/1.1 401");
            assertThat(socket.upgrade("/api/live", "Cookie: " + cookie.replaceFirst(";.*", "")))
                    .startsWith("HTTP/1.1 101");
            assertThat(socket.next("state").has("state")).isTrue();

            viewer.send("DELETE", "/api/session", "").served();

            Client.await(() -> closed(socket), closed -> closed);
        }
    }

    @Test
    void aStopNeedsNoSessionAndWaitsForNoHash() {
        var file = new AccountFile(data);
        List<Account> accounts = new ArrayList<>(file.read());
        String slowHash = accounts.get(0).passwordHash().replace("it=1$", "it=100000$");
        accounts.add(new Account("slow", Role.VIEWER, slowHash));
        file.write(accounts);
        Client lapsed = signedIn("viewer");
        lapsed.send("DELETE", "/api/session", "").served();
        long stopsBefore = bed.stop.ticket();

        // On a quick machine a hash can end before the stop is sent, and then it is tried again.
        Client.await(() -> stopsWithinOneHash(lapsed), within -> within);

        assertThat(bed.stop.ticket()).isGreaterThan(stopsBefore);
    }

    private static boolean stopsWithinOneHash(Client client) {
        var signingIn = CompletableFuture.runAsync(() -> new Client(bed.url()).signIn("slow", "a wrong guess"));
        Client.await(() -> isHashing() || signingIn.isDone(), begun -> begun);
        client.send("POST", "/api/stop", "").served();
        boolean within = isHashing();
        signingIn.join();
        return within;
    }

    private static boolean isHashing() {
        return Thread.getAllStackTraces().values().stream()
                .flatMap(Stream::of)
                .anyMatch(frame -> frame.getClassName().endsWith(".PBKDF2"));
    }

    private static boolean closed(Wire socket) {
        try {
            return socket.message().isEmpty();
        } catch (IOException e) {
            throw new AssertionError(e);
        }
    }

    /** The console's own files are no part of the API. */
    private static String statedRole(String method, String path) {
        JsonNode operation = Contract.FILE.get("paths").path(path).path(method.toLowerCase(Locale.ROOT));
        return operation.isMissingNode() && !path.startsWith("/api/")
                ? "anyone"
                : operation.path("x-role").asText();
    }

    private static Client signedIn(String name) {
        var client = new Client(bed.url());
        client.signIn(name, Crew.PASSWORD).served();
        return client;
    }
}
