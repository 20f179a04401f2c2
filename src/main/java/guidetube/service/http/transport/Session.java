package guidetube.service.http.transport;

import guidetube.Internal;
import guidetube.accounts.Account;
import guidetube.accounts.Role;
import guidetube.service.http.transport.ApiError.Code;
import io.vertx.core.http.ServerWebSocket;
import io.vertx.ext.auth.User;
import io.vertx.ext.auth.authorization.RoleBasedAuthorization;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One sign-in, and what ends with it: its WebSockets and its control of the tool. */
@Internal
public final class Session {
    private static final short POLICY_VIOLATION = 1008;

    private final String secret;
    private final User user;
    private final Set<ServerWebSocket> sockets = new HashSet<>();
    private @Nullable String lease;
    private long usedAt;
    private boolean ended;

    Session(String secret, User user, long nanos) {
        this.secret = secret;
        this.user = user;
        usedAt = nanos;
    }

    public String secret() {
        return secret;
    }

    public Account account() {
        return PasswordLogin.accountOf(user);
    }

    public boolean mayActAs(Role role) {
        return RoleBasedAuthorization.create(role.name()).match(user);
    }

    public void require(Role role) {
        if (!mayActAs(role)) {
            throw Code.FORBIDDEN.because(account().whyNot(role));
        }
    }

    /** The latest lease that was taken in this session. */
    public @Nullable String lease() {
        return lease;
    }

    public void hold(String taken) {
        lease = taken;
    }

    void attach(ServerWebSocket socket) {
        sockets.add(socket);
        if (ended) {
            end();
        }
    }

    void use(long nanos) {
        usedAt = nanos;
    }

    /** An open socket is use, so a console that only watches stays signed in. */
    long idleNanos(long now) {
        if (!sockets.isEmpty()) {
            usedAt = now;
        }
        sockets.removeIf(ServerWebSocket::isClosed);
        return now - usedAt;
    }

    void end() {
        ended = true;
        List.copyOf(sockets).forEach(socket -> socket.close(POLICY_VIOLATION, "signed out"));
    }
}
