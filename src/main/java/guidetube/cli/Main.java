package guidetube.cli;

import guidetube.BadInputException;
import guidetube.BuildInfo;
import guidetube.log.Secrets;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The command line. Results go to standard output; progress and warnings go to standard error. */
@Command(
        name = "guidetube",
        description = "Positions inspection probes in a steam generator's tubes.",
        scope = ScopeType.INHERIT,
        mixinStandardHelpOptions = true,
        sortOptions = false,
        versionProvider = Main.Version.class,
        subcommands = {
            ServeCommand.class,
            ScanCommand.class,
            JobCommand.class,
            AccountCommand.class,
            CalibrateCommand.class,
            PlanCommand.class,
            SheetCommand.class,
            ReportCommand.class,
            BackupCommand.class,
            RestoreCommand.class,
            VerifyCommand.class,
            ReplayCommand.class,
            VisionCommand.class,
            DoctorCommand.class,
            SupportCommand.class,
            ManualCommand.class,
            RigCommand.class,
            SimulateCommand.class,
            CheckCommand.class
        })
public final class Main {
    static final int DONE = 0;
    /** A fault, a failed check, or work left open. */
    static final int NOT_DONE = 1;

    static final int BAD_INPUT = 2;

    /** The commands that hold a data folder, and so keep its log. */
    private static final Set<String> LOGGED = Set.of("serve", "scan", "calibrate");

    private Main() {}

    public static void main(String[] arguments) {
        if (arguments.length == 0 || !LOGGED.contains(arguments[0])) {
            // Libraries ask for loggers too, and starting Logback would slow a command that only reads.
            System.setProperty("slf4j.provider", "org.slf4j.helpers.NOP_FallbackServiceProvider");
            System.setProperty("slf4j.internal.verbosity", "WARN");
        }
        System.exit(run(
                new PrintWriter(System.out, true, StandardCharsets.UTF_8),
                new PrintWriter(System.err, true, StandardCharsets.UTF_8),
                arguments));
    }

    static int run(PrintWriter out, PrintWriter err, String... arguments) {
        int status = new CommandLine(new Main())
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler((problem, given) -> {
                    String command = problem.getCommandLine().getCommandSpec().qualifiedName();
                    err.println("guidetube: " + message(problem, arguments) + " (see " + command + " --help)");
                    return BAD_INPUT;
                })
                .setExecutionExceptionHandler((problem, command, parsed) -> {
                    if (!(problem instanceof BadInputException)) {
                        throw problem;
                    }
                    err.println("guidetube: " + message(problem, arguments));
                    return BAD_INPUT;
                })
                .execute(arguments);
        out.flush();
        err.flush();
        return status;
    }

    private static String message(Exception problem, String[] arguments) {
        String message = problem instanceof BadInputException bad
                ? RemedyText.message(bad)
                : String.valueOf(problem.getMessage());
        return Secrets.hideInMessage(message, List.of(arguments));
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {BuildInfo.current().toString()};
        }
    }
}
