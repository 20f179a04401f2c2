package guidetube.service.http.transport;

import guidetube.Internal;
import guidetube.accounts.Account;
import guidetube.accounts.AccountFile;
import guidetube.application.Workers;
import io.vertx.core.Future;
import io.vertx.ext.auth.User;
import io.vertx.ext.auth.authentication.UsernamePasswordCredentials;
import java.time.Duration;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Who is signed in. A session that is in use never lapses, however long the shift. All of it belongs to the event loop. */
@Internal
public final class Sessions {
    private static final Logger LOG = LoggerFactory.getLogger(Sessions.class);
    // docs/accounts.md states these limits.
    private static final Duration LONGEST_IDLE = Duration.ofHours(12);
    private static final int MOST_PER_ACCOUNT = 100;

    private final boolean required;
    private final PasswordLogin login;
    private final LongSupplier nanoTime;
    private final Consumer<Session> onEnd;
    private final SignInTries tries = new SignInTries();
    private final Map<String, Session> open = new HashMap<>();

    /** The worker must have one thread. */
    public Sessions(AccountFile file, Workers worker, LongSupplier nanoTime, Consumer<Session> onEnd) {
        List<Account> accounts = file.read();
        required = !accounts.isEmpty();
        login = new PasswordLogin(file, accounts, worker);
        this.nanoTime = nanoTime;
        this.onEnd = onEnd;
        LOG.info("Accounts: {}", required ? accounts.size() : "none, so names are not verified");
    }

    /** Settled at the start: a first account must not cut off a running scan's peers, nor a lost file let everyone in. */
    public boolean required() {
        return required;
    }

    public Future<Session> signIn(String name, String password, String address) {
        tries.requireAllowed(name, address, nanoTime.getAsLong());
        return login.authenticate(new UsernamePasswordCredentials(name, password))
                .onFailure(failure -> {
                    if (failure instanceof ApiError) {
                        tries.failed(name, address, nanoTime.getAsLong());
                        // Without the name, since people type their password there by mistake.
                        LOG.warn("A sign-in from {} had a wrong name or password", address);
                    }
                })
                .map(user -> {
                    tries.succeeded(name, address);
                    return begin(user, address);
                });
    }

    public void end(Session session, String why) {
        if (open.remove(session.secret()) != null) {
            LOG.info("{} is signed out: {}", session.account().name(), why);
            session.end();
            onEnd.accept(session);
        }
    }

    /** Ends the sessions that have lapsed, and those whose account has been changed or removed. */
    public Future<?> review() {
        return login.accounts().onSuccess(accounts -> {
            for (Session session : List.copyOf(open.values())) {
                if (!accounts.contains(session.account())) {
                    end(session, "the account was changed or removed");
                } else if (session.idleNanos(nanoTime.getAsLong()) > LONGEST_IDLE.toNanos()) {
                    end(session, "unused for " + LONGEST_IDLE.toHours() + " hours");
                }
            }
        });
    }

    @Nullable
    Session use(@Nullable String secret) {
        Session session = open.get(secret);
        if (session != null) {
            session.use(nanoTime.getAsLong());
        }
        return session;
    }

    private Session begin(User user, String address) {
        long now = nanoTime.getAsLong();
        var session = new Session(UUID.randomUUID().toString(), user, now);
        open.values().stream()
                .filter(other -> other.account().equals(session.account()))
                .sorted(Comparator.comparingLong(other -> other.idleNanos(now)))
                .skip(MOST_PER_ACCOUNT - 1)
                .toList()
                .forEach(idlest -> end(idlest, "the account has too many sessions"));
        open.put(session.secret(), session);
        LOG.info("{}, signed in from {}", session.account(), address);
        return session;
    }
}
