package guidetube.tubesheet;

import guidetube.Internal;
import guidetube.Text;

/**
 * Where a walker stands.
 *
 * @param pivot the position over the body's pivot, of any status
 * @param facingDeg the map direction of forward; 90 is +y
 */
@Internal
public record Stance(Tube pivot, double facingDeg) {
    /** The tool turns with the arm, so its heading is the direction from the pivot to the primary guide. */
    public Pose poseAt(Tube primary) {
        return new Pose(primary, Math.toDegrees(Math.atan2(primary.yMm() - pivot.yMm(), primary.xMm() - pivot.xMm())));
    }

    @Override
    public String toString() {
        return pivot.id() + " facing " + Text.plain(facingDeg) + "°";
    }
}
