package guidetube.check;

import guidetube.BadInputException;
import guidetube.Internal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Where the elements of a design write their results and verdicts, part by part. */
@Internal
public final class Worksheet {
    private final List<Calculation.Result> results = new ArrayList<>();
    private final List<Calculation.Verdict> verdicts = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private String part = "";

    /** Heads what follows. */
    public void part(String name) {
        part = name;
    }

    /** Returns the value, so that a formula reads as one line. */
    public double put(String label, Unit unit, double value) {
        results.add(new Calculation.Result(id(label), part, label, finite(label, value), unit.symbol));
        return value;
    }

    public void atMost(String label, Unit unit, double value, double limit) {
        judge(label, unit, value, "<=", limit, true);
    }

    public void atLeast(String label, Unit unit, double value, double limit) {
        judge(label, unit, value, ">=", limit, true);
    }

    public void below(String label, Unit unit, double value, double limit) {
        judge(label, unit, value, "<", limit, true);
    }

    public void above(String label, Unit unit, double value, double limit) {
        judge(label, unit, value, ">", limit, true);
    }

    /** A verdict that is worth knowing but that the design need not meet. */
    void adviseAtLeast(String label, Unit unit, double value, double limit) {
        judge(label, unit, value, ">=", limit, false);
    }

    public void note(String text) {
        notes.add(text);
    }

    Calculation finish(String design, String title, List<Calculation.Input> inputs) {
        boolean passed = verdicts.stream().allMatch(verdict -> verdict.passed() || !verdict.required());
        return new Calculation(
                Calculation.VERSION,
                design,
                title,
                passed,
                inputs,
                List.copyOf(results),
                List.copyOf(verdicts),
                List.copyOf(notes));
    }

    private void judge(String label, Unit unit, double value, String relation, double limit, boolean required) {
        double margin = finite(label, relation.startsWith("<") ? limit - value : value - limit);
        boolean passed = relation.endsWith("=") ? margin >= 0 : margin > 0;
        verdicts.add(new Calculation.Verdict(
                id(label), part, label, passed, required, value, relation, limit, margin, unit.symbol));
    }

    private double finite(String label, double value) {
        if (!Double.isFinite(value)) {
            throw new BadInputException("these inputs give no finite value for " + id(label));
        }
        return value + 0.0; // turns -0 into 0
    }

    private String id(String label) {
        return (part + "." + label).toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9.]+", "_");
    }
}
