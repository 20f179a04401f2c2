package guidetube.tubesheet;

/** A position on the tubesheet, as seen from the tool. */
public record Tube(TubeId id, double xMm, double yMm, Status status) {
    public enum Status {
        OPEN,
        /** Never probed, but an idle guide may stand there. */
        PLUGGED,
        /** No guide may be extended there. */
        OBSTRUCTED
    }

    public double distanceMm(Tube other) {
        double dx = xMm - other.xMm;
        double dy = yMm - other.yMm;
        return Math.sqrt(dx * dx + dy * dy);
    }
}
