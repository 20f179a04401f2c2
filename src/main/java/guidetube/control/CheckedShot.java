package guidetube.control;

import guidetube.tool.Guide;
import guidetube.tubesheet.ListedTube;
import guidetube.tubesheet.Tube;
import java.util.List;

/**
 * A shot that has been checked against the tubesheet: neither guide rises near an obstruction.
 *
 * @param runs the probes to run, each in a tube that the job lists or the operator chose; none for a mere look
 */
public record CheckedShot(Tube placement, double angleDeg, List<Run> runs) {
    public record Run(Guide guide, Tube tube, ListedTube listed) {}
}
