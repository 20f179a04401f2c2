package guidetube.cli;

import guidetube.BadInputException;
import guidetube.Text;
import guidetube.accounts.Account;
import guidetube.accounts.AccountFile;
import guidetube.accounts.Passwords;
import guidetube.accounts.Role;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** A password is asked for before the file is read to be changed, so that a slow typist undoes nobody else's change. */
@Command(name = "account", description = "Lists, adds, changes and removes the data folder's accounts.")
final class AccountCommand {
    private static final String ROLES = "viewer, operator, lead or peer.";

    @Spec
    @SuppressWarnings("NullAway.Init")
    private CommandSpec spec;

    @Command(name = "list", description = "Every account, with its role.")
    void list(@Mixin DataOptions folder) {
        List<Account> accounts = new AccountFile(folder.path()).read();
        accounts.forEach(account -> out().println(Text.format("%-9s %s", Text.word(account.role()), account.name())));
        if (accounts.isEmpty()) {
            err().println(folder.path() + " has no accounts, so names are not verified.");
        }
    }

    @Command(name = "add", description = "Adds an account. From the first one on, everyone must sign in.")
    void add(
            @Parameters(paramLabel = "NAME", description = "As the journal is to spell it.") String name,
            @Parameters(paramLabel = "ROLE", description = ROLES) Role role,
            @Mixin PasswordOptions password,
            @Mixin DataOptions folder) {
        var added = new Account(name, role, Passwords.hash(password.newFor(name)));
        var file = new AccountFile(folder.path());
        List<Account> accounts = new ArrayList<>(file.read());
        if (accounts.stream().anyMatch(account -> account.isNamed(added.name()))) {
            throw new BadInputException(name + " has an account already; account password and account role change it");
        }
        accounts.add(added);
        file.write(accounts);
        out().println("Added " + added + ", to " + file + ".");
        if (accounts.size() == 1) {
            err().println(
                            "This is the first account. A service that is running asks for no sign-in until it is restarted.");
        }
    }

    @Command(name = "password", description = "Gives an account a new password, which signs it out everywhere.")
    void password(
            @Parameters(paramLabel = "NAME") String name, @Mixin PasswordOptions password, @Mixin DataOptions folder) {
        String hash = Passwords.hash(password.newFor(name));
        Account changed = change(folder, name, old -> new Account(old.name(), old.role(), hash));
        out().println(changed.name() + " has a new password.");
    }

    @Command(name = "role", description = "Gives an account another role, which signs it out everywhere.")
    void role(
            @Parameters(paramLabel = "NAME") String name,
            @Parameters(paramLabel = "ROLE", description = ROLES) Role role,
            @Mixin DataOptions folder) {
        Account changed = change(folder, name, old -> new Account(old.name(), role, old.passwordHash()));
        out().println(changed.name() + " is now " + role.withArticle() + ".");
    }

    @Command(name = "remove", description = "Removes an account, which signs it out everywhere. Its records stay.")
    void remove(@Parameters(paramLabel = "NAME") String name, @Mixin DataOptions folder) {
        var file = new AccountFile(folder.path());
        List<Account> accounts = new ArrayList<>(file.read());
        Account removed = accounts.remove(indexOf(name, accounts, file));
        file.write(accounts);
        out().println("Removed " + removed + ".");
        if (accounts.isEmpty()) {
            err().println(
                            "That was the last account. A service that is running lets nobody in; after a restart it lets everyone in, and verifies no names.");
        }
    }

    private static Account change(DataOptions folder, String name, UnaryOperator<Account> how) {
        var file = new AccountFile(folder.path());
        List<Account> accounts = new ArrayList<>(file.read());
        int index = indexOf(name, accounts, file);
        accounts.set(index, how.apply(accounts.get(index)));
        file.write(accounts);
        return accounts.get(index);
    }

    private static int indexOf(String name, List<Account> accounts, AccountFile file) {
        return accounts.stream()
                .filter(account -> account.isNamed(name))
                .findFirst()
                .map(accounts::indexOf)
                .orElseThrow(
                        () -> new BadInputException(file + " has no account " + name + "; account list shows them"));
    }

    private PrintWriter out() {
        return spec.commandLine().getOut();
    }

    private PrintWriter err() {
        return spec.commandLine().getErr();
    }
}
