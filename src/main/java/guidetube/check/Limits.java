package guidetube.check;

/** How far a hole or a shaft of one ISO 286 class may be from its nominal size. */
public record Limits(double sizeMm, String toleranceClass, double upperUm, double lowerUm) {
    /** Takes a class such as H7 or r6, and refuses a size or a class that the tables do not cover. */
    public static Limits of(double sizeMm, String toleranceClass) {
        return Iso286.limits(sizeMm, toleranceClass);
    }

    public boolean isHole() {
        return Character.isUpperCase(toleranceClass.charAt(0));
    }
}
