package guidetube.plan;

import guidetube.tubesheet.TubeId;
import org.jspecify.annotations.Nullable;

/**
 * One extension from a placement.
 *
 * @param primary whether the primary guide's probe runs
 * @param secondary the secondary guide's tube, or null when that guide is idle
 */
public record Shot(
        double angleDeg, boolean primary, @Nullable TubeId secondary) {}
