package guidetube.cli;

import guidetube.BadInputException;
import guidetube.Text;
import guidetube.check.Fit;
import guidetube.check.Limits;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

@Command(name = "fit", description = "Look up the ISO 286 limits of a class, or the clearances of a pair.")
final class CheckFitCommand implements Callable<Integer> {
    /** As drawings have it: perhaps with a diameter sign, a decimal comma, the unit and spaces. */
    private static final Pattern DESIGNATION =
            Pattern.compile("\\h*[Øø⌀∅]?\\h*(-?[0-9]*[.,]?[0-9]+)\\h*(?:mm)?\\h*([A-Za-z].*)");

    @Parameters(
            arity = "1..*",
            paramLabel = "FIT",
            description = "A size in mm with a hole's class, a shaft's, or both: 38H7, 38r6 or 38H7/r6.")
    private List<String> words;

    @Option(names = "--json", description = "Print JSON.")
    private boolean json;

    @ParentCommand
    private CheckCommand parent;

    @Spec
    private CommandSpec spec;

    @Override
    public Integer call() {
        String designation = String.join(" ", words);
        Matcher parts = DESIGNATION.matcher(designation);
        if (!parts.matches()) {
            throw new BadInputException(
                    "'" + designation + "' is not a size in mm with a class or a pair, such as 38H7 or 38H7/r6");
        }
        double sizeMm = Double.parseDouble(parts.group(1).replace(',', '.'));
        String classes = parts.group(2).replaceAll("\\h", "");
        boolean asJson = json || parent.json;
        String answer;
        if (classes.contains("/")) {
            var fit = new Fit(sizeMm, classes);
            answer = asJson ? CheckText.json(fields(fit)) : describe(fit);
        } else {
            Limits limits = Limits.of(sizeMm, classes);
            answer = asJson ? CheckText.json(fields(limits)) : describe(limits);
        }
        spec.commandLine().getOut().print(answer);
        return Main.DONE;
    }

    private static Map<String, Object> fields(Limits limits) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("size_mm", exact(limits.sizeMm()));
        fields.put("class", limits.toleranceClass());
        fields.put("upper_um", exact(limits.upperUm()));
        fields.put("lower_um", exact(limits.lowerUm()));
        return fields;
    }

    private static Map<String, Object> fields(Fit fit) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("kind", fit.kind());
        fields.put("max_clearance_um", exact(fit.maxClearanceUm()));
        fields.put("min_clearance_um", exact(fit.minClearanceUm()));
        fields.put("hole", fields(fit.hole()));
        fields.put("shaft", fields(fit.shaft()));
        return fields;
    }

    private static String describe(Limits limits) {
        return Text.format(
                "%s %s %s: upper %s um, lower %s um (%s to %s mm)\n",
                limits.isHole() ? "Hole " : "Shaft",
                Text.plain(limits.sizeMm()),
                limits.toleranceClass(),
                signed(limits.upperUm()),
                signed(limits.lowerUm()),
                sizeMm(limits, limits.lowerUm()),
                sizeMm(limits, limits.upperUm()));
    }

    private static String describe(Fit fit) {
        return describe(fit.hole())
                + describe(fit.shaft())
                + Text.format(
                        "Clearance: largest %s um, smallest %s um (%s fit)\n",
                        signed(fit.maxClearanceUm()), signed(fit.minClearanceUm()), fit.kind());
    }

    private static String sizeMm(Limits limits, double deviationUm) {
        return exact(limits.sizeMm()).add(exact(deviationUm).movePointLeft(3)).toPlainString();
    }

    private static String signed(double value) {
        return (value > 0 ? "+" : "") + Text.plain(value);
    }

    private static BigDecimal exact(double value) {
        return new BigDecimal(Text.plain(value));
    }
}
