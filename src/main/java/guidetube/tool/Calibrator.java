package guidetube.tool;

import guidetube.Require;

/**
 * The engraved cylinder sector on the guides' coupling, and where the camera nominally stands. The base line runs
 * round the cylinder; the sloped line leaves it at the apex and climbs, so the gap between them gives the angle.
 *
 * @param halfSpanDeg the sector spans this far to each side
 * @param baseLineMm the base line's height above the sector's lower edge
 * @param risesWithGuides whether the base line's height shows the lift
 * @param cameraDistanceMm from the axis
 * @param cameraHeightMm above the retracted base line
 */
public record Calibrator(
        double radiusMm,
        double heightMm,
        double halfSpanDeg,
        double grooveWidthMm,
        double baseLineMm,
        double apexDeg,
        double slopeDeg,
        boolean risesWithGuides,
        double cameraDistanceMm,
        double cameraHeightMm) {
    public Calibrator {
        Require.positive("radius_mm", radiusMm);
        Require.positive("height_mm", heightMm);
        Require.between("half_span_deg", halfSpanDeg, 30, 180);
        Require.positive("groove_width_mm", grooveWidthMm);
        Require.between("base_line_mm", baseLineMm, grooveWidthMm, heightMm);
        Require.between("apex_deg", apexDeg, -180, 0);
        Require.between("slope_deg", slopeDeg, 1, 45);
        Require.atLeast("camera_distance_mm", cameraDistanceMm, 1.5 * radiusMm);
        Require.between("camera_height_mm", cameraHeightMm, -cameraDistanceMm, cameraDistanceMm);
    }

    public double gapMmPerDeg() {
        return radiusMm * Math.toRadians(1) * Math.tan(Math.toRadians(slopeDeg));
    }

    /** The gap between the grooves' centres straight in front of the camera. */
    public double gapMm(double angleDeg) {
        return (angleDeg - apexDeg) * gapMmPerDeg();
    }
}
