package guidetube.tubesheet;

import guidetube.Internal;

/**
 * How the manipulator holds the tool.
 *
 * @param tube the position over the primary guide
 * @param headingDeg the map direction of swing angle 0; 90 is +y
 */
@Internal
public record Pose(Tube tube, double headingDeg) {}
