package guidetube.plan;

import guidetube.tubesheet.Tube;
import java.util.List;

/** The manipulator holds the primary guide under this position while the shots run, in order. */
public record Placement(Tube tube, List<Shot> shots) {}
