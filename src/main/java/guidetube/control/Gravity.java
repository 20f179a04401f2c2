package guidetube.control;

import guidetube.Internal;

/**
 * How the probes' weight bore on a calibration on a vertical sheet. It bears otherwise at any other heading.
 *
 * @param headingDeg the tool's, during the calibration
 * @param sagDeg how far the weight winds the drive up with the jaw pointing along the map's +x
 */
@Internal
public record Gravity(double headingDeg, double sagDeg) {
    /** How much further the drive is wound up at another heading, with the guide at an angle. */
    double extraSagDeg(double angleDeg, double otherHeadingDeg) {
        return sagDeg
                * (Math.cos(Math.toRadians(otherHeadingDeg + angleDeg))
                        - Math.cos(Math.toRadians(headingDeg + angleDeg)));
    }
}
