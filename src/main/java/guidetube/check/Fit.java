package guidetube.check;

import guidetube.BadInputException;
import guidetube.Require;

/** A hole and a shaft of one nominal size. A negative clearance is an interference. */
public record Fit(
        @DesignInput("nominal diameter") double sizeMm,
        @DesignInput("ISO 286 classes, hole/shaft") String classes) {
    public Fit {
        Require.positive("size_mm", sizeMm);
        InputOrder.atMost("size_mm", sizeMm, "the end of the tables", Iso286.LARGEST_MM);
        classes = classes.replaceAll("\\h", "");
        if (!classes.matches("[A-Z][^/]*/[a-z][^/]*")) {
            throw new BadInputException("classes must be a hole in capitals and then a shaft in small letters,"
                    + " such as H7/r6, not '" + classes + "'");
        }
        try {
            side(sizeMm, classes, 0);
            side(sizeMm, classes, 1);
        } catch (BadInputException e) {
            throw new BadInputException("classes " + classes + ": " + e.getMessage(), e);
        }
    }

    public Limits hole() {
        return side(sizeMm, classes, 0);
    }

    public Limits shaft() {
        return side(sizeMm, classes, 1);
    }

    public double maxClearanceUm() {
        return hole().upperUm() - shaft().lowerUm();
    }

    public double minClearanceUm() {
        return hole().lowerUm() - shaft().upperUm();
    }

    /** One of clearance, transition and interference. */
    public String kind() {
        if (minClearanceUm() >= 0) {
            return "clearance";
        }
        return maxClearanceUm() <= 0 ? "interference" : "transition";
    }

    private static Limits side(double sizeMm, String classes, int index) {
        return Limits.of(sizeMm, classes.split("/", -1)[index]);
    }
}
