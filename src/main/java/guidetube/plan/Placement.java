package guidetube.plan;

import guidetube.tubesheet.Pose;
import guidetube.tubesheet.Tube;
import java.util.List;

/** The manipulator holds the primary guide under this position, and the tool at this heading, while the shots run, in order. */
public record Placement(Tube tube, List<Shot> shots, double headingDeg) {
    /** At the default heading, along the map's +y. */
    public Placement(Tube tube, List<Shot> shots) {
        this(tube, shots, 90);
    }

    public Pose pose() {
        return new Pose(tube, headingDeg);
    }
}
