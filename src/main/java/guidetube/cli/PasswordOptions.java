package guidetube.cli;

import guidetube.BadInputException;
import guidetube.TextFile;
import java.io.Console;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A password comes from the keyboard or a file, never from the command line, which other users can read. */
final class PasswordOptions {
    private static final int MOST_BYTES = 4 << 10;

    @Option(
            names = "--password-file",
            paramLabel = "FILE",
            description = "Holds the account's password (default: ask at the terminal).")
    private @Nullable Path file;

    String of(String name) {
        return file == null ? ask("Password for " + name) : TextFile.read(file, MOST_BYTES);
    }

    /** Asks twice, since a slip that nobody sees would lock the account. */
    String newFor(String name) {
        String password = of(name);
        if (file == null && !password.equals(ask("The same again"))) {
            throw new BadInputException("the two passwords differ, so nothing has changed");
        }
        return password;
    }

    private static String ask(String prompt) {
        Console console = TerminalOperator.atTerminal() ? System.console() : null;
        char[] typed = console == null ? null : console.readPassword("%s: ", prompt);
        if (typed == null) {
            throw new BadInputException("a password is needed: type it at a terminal, or give --password-file");
        }
        return new String(typed);
    }
}
