package guidetube.check;

import guidetube.BadInputException;
import guidetube.Text;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The standard tolerances and fundamental deviations of ISO 286, in micrometres. */
final class Iso286 {
    private static final int FINEST_GRADE = 5;
    private static final int COARSEST_GRADE = 13;
    static final int LARGEST_MM = 500;

    /** A size belongs to the first step that it does not exceed. */
    private static final int[] STEPS_MM = {3, 6, 10, 18, 30, 50, 80, 120, 180, 250, 315, 400, 500};

    /** The letters r and s change in finer steps. */
    private static final int[] FINE_STEPS_MM = {
        3, 6, 10, 18, 30, 50, 65, 80, 100, 120, 140, 160, 180, 200, 225, 250, 280, 315, 355, 400, 450, 500
    };

    /** From IT4, which grade 5 holes need for their delta. */
    private static final int[][] TOLERANCES = {
        {3, 4, 4, 5, 6, 7, 8, 10, 12, 14, 16, 18, 20},
        {4, 5, 6, 8, 9, 11, 13, 15, 18, 20, 23, 25, 27},
        {6, 8, 9, 11, 13, 16, 19, 22, 25, 29, 32, 36, 40},
        {10, 12, 15, 18, 21, 25, 30, 35, 40, 46, 52, 57, 63},
        {14, 18, 22, 27, 33, 39, 46, 54, 63, 72, 81, 89, 97},
        {25, 30, 36, 43, 52, 62, 74, 87, 100, 115, 130, 140, 155},
        {40, 48, 58, 70, 84, 100, 120, 140, 160, 185, 210, 230, 250},
        {60, 75, 90, 110, 130, 160, 190, 220, 250, 290, 320, 360, 400},
        {100, 120, 150, 180, 210, 250, 300, 350, 400, 460, 520, 570, 630},
        {140, 180, 220, 270, 330, 390, 460, 540, 630, 720, 810, 890, 970}
    };

    /** How far from the nominal size each shaft letter's zone begins. */
    private static final Map<String, int[]> DEVIATIONS = Map.ofEntries(
            row("d", 20, 30, 40, 50, 65, 80, 100, 120, 145, 170, 190, 210, 230),
            row("e", 14, 20, 25, 32, 40, 50, 60, 72, 85, 100, 110, 125, 135),
            row("f", 6, 10, 13, 16, 20, 25, 30, 36, 43, 50, 56, 62, 68),
            row("g", 2, 4, 5, 6, 7, 9, 10, 12, 14, 15, 17, 18, 20),
            row("h", 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0),
            row("k", 0, 1, 1, 1, 2, 2, 2, 3, 3, 4, 4, 4, 5),
            row("m", 2, 4, 6, 7, 8, 9, 11, 13, 15, 17, 20, 21, 23),
            row("n", 4, 8, 10, 12, 15, 17, 20, 23, 27, 31, 34, 37, 40),
            row("p", 6, 12, 15, 18, 22, 26, 32, 37, 43, 50, 56, 62, 68),
            row("r", 10, 15, 19, 23, 28, 34, 41, 43, 51, 54, 63, 65, 68, 77, 80, 84, 94, 98, 108, 114, 126, 132),
            row(
                    "s", 14, 19, 23, 28, 35, 43, 53, 59, 71, 79, 92, 100, 108, 122, 130, 140, 158, 170, 190, 208, 232,
                    252));

    private static final Pattern CLASS = Pattern.compile("([a-z]{1,2}|[A-Z]{1,2}|Js)([0-9]{1,2})");

    private Iso286() {}

    static Limits limits(double sizeMm, String toleranceClass) {
        if (!(sizeMm > 0 && sizeMm <= LARGEST_MM)) {
            throw new BadInputException(
                    "the size must be above 0 and at most " + LARGEST_MM + " mm, not " + Text.plain(sizeMm));
        }
        Matcher parts = CLASS.matcher(toleranceClass);
        if (!parts.matches()) {
            throw new BadInputException("'" + toleranceClass + "' is not a tolerance class, such as H7 or r6");
        }
        String letter = parts.group(1).toLowerCase(Locale.ROOT);
        boolean hole = !letter.equals(parts.group(1));
        int grade = Integer.parseInt(parts.group(2));
        int coarsest = hole && "kmn".contains(letter) ? 8 : COARSEST_GRADE;
        if (grade < FINEST_GRADE || grade > coarsest) {
            throw new BadInputException(Text.format(
                    "%s is not covered: its grade must be from %d to %d", toleranceClass, FINEST_GRADE, coarsest));
        }
        double tolerance = tolerance(sizeMm, grade);
        if (letter.equals("js")) {
            return new Limits(sizeMm, toleranceClass, tolerance / 2, -tolerance / 2);
        }
        int[] row = DEVIATIONS.get(letter);
        if (row == null) {
            throw new BadInputException(
                    toleranceClass
                            + " is not covered: the letters are d e f g h js k m n p r s for shafts, and their capitals for holes");
        }
        int deviation = row[step(row.length == STEPS_MM.length ? STEPS_MM : FINE_STEPS_MM, sizeMm)];
        double lower;
        if ("defgh".contains(letter)) {
            lower = hole ? deviation : -deviation - tolerance;
        } else if (hole) {
            lower = tightHoleUpper(sizeMm, letter, grade, deviation) - tolerance;
        } else {
            lower = letter.equals("k") && grade > 7 ? 0 : deviation;
        }
        return new Limits(sizeMm, toleranceClass, lower + tolerance, lower);
    }

    /** Fine holes shift by a delta, so that P7/h6 grips exactly as H7/p6 does. */
    private static int tightHoleUpper(double sizeMm, String letter, int grade, int deviation) {
        if (letter.equals("m") && grade == 6 && sizeMm > 250 && sizeMm <= 315) {
            return -9; // the standard's one exception
        }
        boolean shifted = sizeMm > 3 && grade <= ("kmn".contains(letter) ? 8 : 7);
        return (shifted ? tolerance(sizeMm, grade) - tolerance(sizeMm, grade - 1) : 0) - deviation;
    }

    private static int tolerance(double sizeMm, int grade) {
        return TOLERANCES[grade - FINEST_GRADE + 1][step(STEPS_MM, sizeMm)];
    }

    private static int step(int[] stepsMm, double sizeMm) {
        return (int) Arrays.stream(stepsMm).filter(bound -> bound < sizeMm).count();
    }

    private static Map.Entry<String, int[]> row(String letter, int... deviations) {
        return Map.entry(letter, deviations);
    }
}
