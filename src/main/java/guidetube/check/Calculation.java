package guidetube.check;

import java.util.List;

/**
 * A finished design check. Every number in it is finite, and the unit of a pure number is empty.
 *
 * @param version of this record's JSON form
 * @param passed whether every required verdict passed
 */
public record Calculation(
        int version,
        String design,
        String title,
        boolean passed,
        List<Input> inputs,
        List<Result> results,
        List<Verdict> verdicts,
        List<String> notes) {
    static final int VERSION = 1;

    /**
     * One value that went in.
     *
     * @param key dotted, as in a design file
     * @param value a number, or the classes of a fit
     * @param origin published, inferred (from published results), assumed, or edited (by the user)
     */
    public record Input(String key, String meaning, Object value, String unit, String origin) {}

    public record Result(String id, String part, String label, double value, String unit) {}

    /**
     * A value held against its limit.
     *
     * @param required false for advice, which cannot fail the check
     * @param margin what is to spare, in the value's unit; negative by what is lacking
     */
    public record Verdict(
            String id,
            String part,
            String label,
            boolean passed,
            boolean required,
            double value,
            String relation,
            double limit,
            double margin,
            String unit) {}
}
