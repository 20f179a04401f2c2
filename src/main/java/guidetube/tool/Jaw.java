package guidetube.tool;

import guidetube.Require;

/**
 * Where the secondary guide stands relative to the primary, on the tubesheet map.
 *
 * @param headingDeg the map direction of swing angle 0; 90 is +y. Angles grow counter-clockwise.
 */
public record Jaw(double spacingMm, double headingDeg) {
    public Jaw {
        Require.between("the jaw spacing", spacingMm, 1, 1000);
        Require.between("the heading", headingDeg, -360, 360);
    }

    public Jaw turnedTo(double otherDeg) {
        return new Jaw(spacingMm, otherDeg);
    }

    public double offsetXMm(double angleDeg) {
        return spacingMm * Math.cos(Math.toRadians(headingDeg + angleDeg));
    }

    public double offsetYMm(double angleDeg) {
        return spacingMm * Math.sin(Math.toRadians(headingDeg + angleDeg));
    }

    /** The swing angle, from -180 to 180, that points the secondary along a map offset. */
    public double angleToward(double dxMm, double dyMm) {
        return Math.IEEEremainder(Math.toDegrees(Math.atan2(dyMm, dxMm)) - headingDeg, 360);
    }
}
