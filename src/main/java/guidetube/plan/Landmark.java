package guidetube.plan;

import guidetube.tool.Guide;
import guidetube.tubesheet.TubeId;

/**
 * A position that the operator can recognise.
 *
 * @param description what the operator should see, with 12 o'clock as the map's +y
 * @param placement one shot that puts the guide there; no probe runs in it
 */
public record Landmark(Guide guide, TubeId tube, String description, Placement placement) {}
