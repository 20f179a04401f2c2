package guidetube.service.http.transport;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import guidetube.accounts.AccountFile;
import guidetube.accounts.Crew;
import guidetube.accounts.Role;
import guidetube.application.Workers;
import io.vertx.core.Future;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SessionsTest {
    private static final Workers AT_ONCE = new Workers() {
        @Override
        public <T> Future<T> run(Callable<T> work) {
            try {
                return Future.succeededFuture(work.call());
            } catch (Exception e) {
                return Future.failedFuture(e);
            }
        }
    };

    private final List<Session> ended = new ArrayList<>();

    @TempDir
    private Path data;

    private Sessions sessions;
    private long nanos;

    @BeforeEach
    void start() {
        Crew.enrol(data);
        sessions = new Sessions(new AccountFile(data), AT_ONCE, () -> nanos, ended::add);
    }

    @Test
    void aSessionLapsesOnlyAfterTwelveHoursWithoutUse() {
        Session used = signIn("operator");
        Session left = signIn("operator");

        for (int hour = 1; hour <= 48; hour++) {
            nanos += Duration.ofHours(1).toNanos();
            assertThat(sessions.use(used.secret())).isSameAs(used);
            assertThat(sessions.review().succeeded()).isTrue();
            assertThat(ended).isEqualTo(hour > 12 ? List.of(left) : List.of());
        }
        assertThat(sessions.use(left.secret())).isNull();
    }

    @Test
    void aChangedAccountIsSignedOutAndNoOtherIs() {
        Session lead = signIn("lead");
        signIn("peer");
        var file = new AccountFile(data);

        file.write(file.read().stream()
                .map(account -> account.isNamed("lead") ? Crew.account("lead", Role.VIEWER) : account)
                .toList());

        assertThat(sessions.review().succeeded()).isTrue();
        assertThat(ended).containsExactly(lead);
        assertThat(signIn("lead").mayActAs(Role.OPERATOR)).isFalse();
    }

    @Test
    void aDamagedFileSignsNobodyOutAndALostOneLetsNobodyIn() throws IOException {
        Session peer = signIn("peer");

        Files.writeString(data.resolve("accounts.json"), "{\"version\":");
        assertThat(sessions.review().succeeded()).isTrue();
        assertThat(ended).isEmpty();

        Files.delete(data.resolve("accounts.json"));
        assertThat(sessions.review().succeeded()).isTrue();
        assertThat(ended).containsExactly(peer);
        assertThat(sessions.required()).isTrue();
    }

    @Test
    void guessingIsSlowedForThatNameAndAddressAlone() {
        for (int i = 0; i < 5; i++) {
            assertThat(sessions.signIn("lead", "a wrong guess", "a").cause()).hasMessageContaining("is wrong");
        }

        assertThatThrownBy(() -> sessions.signIn("LEAD", Crew.PASSWORD, "a")).hasMessageContaining("again in 30 s");
        assertThat(sessions.signIn("lead", Crew.PASSWORD, "b").succeeded()).isTrue();
        assertThat(sessions.signIn("viewer", Crew.PASSWORD, "a").succeeded()).isTrue();
        nanos += Duration.ofSeconds(30).toNanos();
        assertThat(sessions.signIn("lead", Crew.PASSWORD, "a").succeeded()).isTrue();
    }

    @Test
    void anUnknownNameIsRefusedWhoeverElsesPasswordItGives() {
        assertThat(sessions.signIn("Chief Inspector", Crew.PASSWORD, "a").cause())
                .hasMessage("the name or the password is wrong");
    }

    @Test
    void oneSessionTooManyEndsTheIdlest() {
        Session first = signIn("viewer");
        for (int i = 0; i < 100; i++) {
            nanos++;
            signIn("viewer");
        }

        assertThat(ended).containsExactly(first);
    }

    @Test
    void aRouteWithNoStatedRoleIsRefusedEvenToALead() {
        assertThatThrownBy(() -> RouteRoles.require("GET /api/added-later", signIn("lead")))
                .hasMessage("no role may use this route");
    }

    @CanIgnoreReturnValue
    private Session signIn(String name) {
        return sessions.signIn(name, Crew.PASSWORD, "a").result();
    }
}
