package guidetube.accounts;

import guidetube.Text;
import java.nio.file.Path;
import java.util.stream.Stream;

/** An account for each role, named after it. Their hashes take one round, to keep the tests quick. */
public final class Crew {
    public static final String PASSWORD = "šifra za 4 smjene";

    private Crew() {}

    public static Account account(String name, Role role) {
        return new Account(name, role, Passwords.hash(PASSWORD, 1));
    }

    public static void enrol(Path data) {
        new AccountFile(data)
                .write(Stream.of(Role.values())
                        .map(role -> account(Text.word(role), role))
                        .toList());
    }
}
