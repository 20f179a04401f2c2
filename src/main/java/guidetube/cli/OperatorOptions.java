package guidetube.cli;

import guidetube.BadInputException;
import guidetube.Text;
import guidetube.accounts.Account;
import guidetube.accounts.AccountFile;
import guidetube.accounts.Passwords;
import guidetube.accounts.Role;
import guidetube.journal.Signature;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Who answers for what a command writes to the journal. */
final class OperatorOptions {
    @Option(
            names = "--operator",
            paramLabel = "NAME",
            description =
                    "Your name for the journal, or your account if there are accounts (default: your login name).")
    private String name = System.getProperty("user.name", "");

    @Mixin
    private PasswordOptions password = new PasswordOptions();

    /** The name as the journal will carry it. If the data folder has accounts, it takes a password and the role. */
    String signIn(Path data, Role needed) {
        return signIn(data, needed, "");
    }

    /** The cause says why the role is needed, or is empty where that is plain. */
    String signIn(Path data, Role needed, String cause) {
        List<Account> accounts = new AccountFile(data).read();
        if (accounts.isEmpty()) {
            return Signature.typed(Text.oneLine(name));
        }
        if (accounts.stream().noneMatch(account -> account.isNamed(name))) {
            throw new BadInputException(data + " has accounts, and none for " + name + ": name yours with --operator");
        }
        Account account = Passwords.verify(accounts, name, password.of(name))
                .orElseThrow(() -> new BadInputException("that is not the password of " + name));
        if (!account.role().includes(needed)) {
            throw new BadInputException((cause.isEmpty() ? "" : cause + ", so ") + account.whyNot(needed));
        }
        return account.signature();
    }
}
