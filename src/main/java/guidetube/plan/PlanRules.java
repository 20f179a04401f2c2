package guidetube.plan;

import guidetube.Require;

/**
 * A site's geometric margins, and what its work costs in time.
 *
 * @param pairToleranceMm two tubes pair when their distance is this close to the jaw's spacing
 * @param keepOutMm no guide is extended this near an obstructed position
 * @param moveS the manipulator's time for a placement, without its travel
 * @param probeChangeS the time to change one probe, with its two runs of the reference standard
 */
public record PlanRules(
        double pairToleranceMm,
        double keepOutMm,
        double moveS,
        double shotS,
        double travelMmPerS,
        double probeChangeS) {
    public static final PlanRules DEFAULT = new PlanRules(0.1, 20, 4, 40, 100);

    public PlanRules {
        Require.between("pair_tolerance_mm", pairToleranceMm, 0, 2);
        Require.between("keep_out_mm", keepOutMm, 0, 200);
        Require.between("move_s", moveS, 0, 3600);
        Require.between("shot_s", shotS, 0.01, 3600);
        Require.positive("travel_mm_per_s", travelMmPerS);
        Require.between("probe_change_s", probeChangeS, 0, 86_400);
    }

    public PlanRules(double pairToleranceMm, double keepOutMm, double moveS, double shotS, double travelMmPerS) {
        this(pairToleranceMm, keepOutMm, moveS, shotS, travelMmPerS, 900);
    }
}
