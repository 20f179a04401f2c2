package guidetube.service.http.transport;

import guidetube.BadInputException;
import guidetube.accounts.Account;
import guidetube.accounts.AccountFile;
import guidetube.accounts.Passwords;
import guidetube.accounts.Role;
import guidetube.application.Workers;
import guidetube.service.http.transport.ApiError.Code;
import io.vertx.core.Future;
import io.vertx.ext.auth.User;
import io.vertx.ext.auth.authentication.AuthenticationProvider;
import io.vertx.ext.auth.authentication.Credentials;
import io.vertx.ext.auth.authentication.UsernamePasswordCredentials;
import io.vertx.ext.auth.authorization.Authorization;
import io.vertx.ext.auth.authorization.RoleBasedAuthorization;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Checks passwords against the accounts file. It reads and hashes on a thread of its own, so that no other request waits. */
final class PasswordLogin implements AuthenticationProvider {
    private static final Logger LOG = LoggerFactory.getLogger(PasswordLogin.class);
    private static final String ACCOUNT = "account";

    private final AccountFile file;
    private final Workers worker;
    private List<Account> lastRead;
    private boolean unreadable;

    /** The worker must have one thread, which alone uses the fields that change. */
    PasswordLogin(AccountFile file, List<Account> atStart, Workers worker) {
        this.file = file;
        this.worker = worker;
        lastRead = atStart;
    }

    static Account accountOf(User user) {
        return (Account) Objects.requireNonNull(user.attributes().getMap().get(ACCOUNT));
    }

    @Override
    public Future<User> authenticate(Credentials credentials) {
        var given = (UsernamePasswordCredentials) credentials;
        return worker.run(() -> Passwords.verify(read(), given.getUsername(), given.getPassword())
                .map(PasswordLogin::user)
                .orElseThrow(() -> Code.NOT_SIGNED_IN.because("the name or the password is wrong")));
    }

    Future<List<Account>> accounts() {
        return worker.run(this::read);
    }

    /** A damaged file must not sign the crew and the peers out in mid-scan. */
    private List<Account> read() {
        try {
            lastRead = file.read();
            unreadable = false;
        } catch (BadInputException e) {
            if (!unreadable) {
                LOG.warn("The accounts stay as they were last read: {}", e.getMessage());
            }
            unreadable = true;
        }
        return lastRead;
    }

    private static User user(Account account) {
        User user = User.fromName(account.name());
        user.attributes().put(ACCOUNT, account);
        user.authorizations()
                .put(
                        ACCOUNT,
                        Stream.of(Role.values())
                                .filter(account.role()::includes)
                                .map(role -> RoleBasedAuthorization.create(role.name()))
                                .toArray(Authorization[]::new));
        return user;
    }
}
