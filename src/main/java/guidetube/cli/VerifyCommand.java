package guidetube.cli;

import guidetube.records.ChainHead;
import guidetube.records.Verification;
import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "verify",
        description = "Checks the journal's hash chain, and names the first line that was changed or removed.")
final class VerifyCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Option(
            names = "--head",
            paramLabel = "LINE:HASH",
            description =
                    "The chain head in an earlier report, which the journal must lead to. The hash's first 16 digits will do. May be repeated.")
    private List<String> heads = List.of();

    @Mixin
    private DataOptions data;

    @Override
    public Integer call() {
        List<ChainHead> earlier = heads.stream().map(ChainHead::parse).toList();
        Verification verification = Verification.of(data.path(), earlier);
        int status = print(verification, spec.commandLine());
        if (verification.passed() && earlier.isEmpty()) {
            spec.commandLine()
                    .getErr()
                    .println(
                            "To rule out a chain that was cut short or made anew, give an earlier report's head with --head.");
        } else if (verification.passed()) {
            earlier.forEach(head ->
                    spec.commandLine().getOut().println("It leads to the given head of line " + head.seq() + "."));
        }
        return status;
    }

    /** Returns the exit status. */
    static int print(Verification verification, CommandLine command) {
        PrintWriter out = command.getOut();
        verification.warnings().forEach(warning -> command.getErr().println("warning: " + warning));
        if (!verification.passed()) {
            out.println("NOT verified.");
            verification.findings().forEach(out::println);
            return Main.NOT_DONE;
        }
        out.println(
                verification.chained()
                        ? "Verified: " + verification.contents() + " match their chain."
                        : "Read " + verification.contents() + ", which have no chain yet to be checked against.");
        out.println("Chain head: " + verification.head());
        return Main.DONE;
    }
}
