package guidetube.control;

import guidetube.tool.Guide;
import guidetube.tubesheet.ListedTube;
import guidetube.tubesheet.Pose;
import guidetube.tubesheet.Tube;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A shot that has been checked against the tubesheet: neither guide rises near an obstruction.
 *
 * @param runs the probes to run, each in a tube that the job lists or the operator chose; none for a mere look
 * @param headingDeg the tool's, at the placement; null stands for the one that it is set up with
 */
public record CheckedShot(
        Tube placement,
        double angleDeg,
        List<Run> runs,
        @Nullable Double headingDeg) {
    public CheckedShot(Tube placement, double angleDeg, List<Run> runs) {
        this(placement, angleDeg, runs, null);
    }

    public CheckedShot(Pose pose, double angleDeg, List<Run> runs) {
        this(pose.tube(), angleDeg, runs, pose.headingDeg());
    }

    public record Run(Guide guide, Tube tube, ListedTube listed) {}
}
