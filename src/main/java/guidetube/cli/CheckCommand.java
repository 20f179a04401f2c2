package guidetube.cli;

import guidetube.BadInputException;
import guidetube.Text;
import guidetube.check.Calculation;
import guidetube.check.Design;
import guidetube.check.ToolCheck;
import guidetube.settings.Settings;
import guidetube.tool.ToolProfile;
import java.io.File;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "check",
        description = "Check the design of the tool or of a valve, or look up an ISO 286 fit.",
        subcommands = CheckFitCommand.class)
final class CheckCommand implements Callable<Integer> {
    private static final List<String> TOOL_OPTIONS = List.of("--tool", "--load-nm", "--vertical");

    @Parameters(
            arity = "0..1",
            paramLabel = "DESIGN|FILE",
            description = "dual-guide-tube, guide-tube, air-regulator, air-regulator-response, globe-valve,"
                    + " steam-conditioning-valve, closing-valve, or an edited template (default: the configured tool).")
    private @Nullable String subject;

    @Option(names = "--template", description = "Print the inputs as a TOML file to edit.")
    private boolean template;

    @Option(names = "--json", description = "Print the inputs, results and verdicts as JSON.")
    boolean json;

    @Mixin
    private CommonOptions options;

    @Spec
    private CommandSpec spec;

    @Override
    public Integer call() {
        if (template && json) {
            throw new BadInputException("a template is TOML: give --template or --json, not both");
        }
        if (subject == null || ToolProfile.ALL.stream().map(ToolProfile::name).anyMatch(subject::equals)) {
            return checkTool();
        }
        if (Design.names().contains(subject)) {
            Design design = Design.named(subject);
            refuseToolOptions();
            return template ? printTemplate(design) : print(design.calculate());
        }
        if (subject.matches("[\\w-]*") && !new File(subject).exists()) {
            throw new BadInputException(Text.format(
                    "'%s' is neither a design nor a file; did you mean %s? The designs are %s",
                    subject, Text.nearest(subject, Design.names()).orElseThrow(), String.join(", ", Design.names())));
        }
        refuseToolOptions();
        Design design = DesignFile.read(Path.of(subject));
        try {
            return template ? printTemplate(design) : print(design.calculate());
        } catch (BadInputException e) {
            throw new BadInputException(subject + ": " + e.getMessage(), e);
        }
    }

    private int checkTool() {
        if (subject != null) {
            String option = spec.commandLine().getParseResult().matchedOptionValue("--tool", subject);
            if (!option.equals(subject)) {
                throw new BadInputException("name one tool, not both " + subject + " and --tool " + option);
            }
            options.tool(subject);
        }
        Settings settings = options.settings();
        double loadNm = settings.work().loadNm();
        return template
                ? printTemplate(ToolCheck.design(settings.tool(), loadNm))
                : print(ToolCheck.of(settings.setup(), loadNm));
    }

    /** A load that does not apply is refused, because ignoring it would mislead. */
    private void refuseToolOptions() {
        var given = spec.commandLine().getParseResult();
        for (String option : TOOL_OPTIONS) {
            if (given.hasMatchedOption(option)) {
                throw new BadInputException(option + " applies to the configured tool, not to " + subject
                        + ": change its inputs in a file, which --template prints");
            }
        }
        if (given.hasMatchedOption("--config")) {
            spec.commandLine().getErr().println("guidetube: the settings file has no bearing on " + subject);
        }
    }

    private int printTemplate(Design design) {
        out().print(DesignFile.template(design));
        return Main.DONE;
    }

    private int print(Calculation calculation) {
        out().print(json ? CheckText.json(calculation) : CheckText.sheet(calculation));
        return calculation.passed() ? Main.DONE : Main.NOT_DONE;
    }

    private PrintWriter out() {
        return spec.commandLine().getOut();
    }
}
