package guidetube.plan.walk;

import guidetube.plan.PlanRules;
import guidetube.plan.Reach;
import guidetube.tool.Guide;
import guidetube.tool.Jaw;
import guidetube.tool.ToolProfile;
import guidetube.tubesheet.Lattice;
import guidetube.tubesheet.ListedTube;
import guidetube.tubesheet.Selection;
import guidetube.tubesheet.Tube;
import guidetube.tubesheet.TubeId;
import guidetube.tubesheet.Tubesheet;
import guidetube.tubesheet.Walker;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Sheets and walkers for the tests and the benchmark. */
final class WalkCases {
    static final double PITCH_MM = 26.194;

    static final Set<Guide> BOTH = Set.of(Guide.values());

    private WalkCases() {}

    static List<ListedTube> listed(Map<TubeId, Set<Guide>> tubes) {
        return tubes.keySet().stream().map(ListedTube::of).toList();
    }

    /** Triangular, with 2 % plugged and 0.3 % obstructed. */
    static Tubesheet sheet(double radiusMm) {
        Tubesheet plain = new Lattice(Lattice.Pattern.TRIANGULAR, PITCH_MM, radiusMm, 20, Lattice.Numbering.STRAIGHT)
                .sheet("test");
        return plain.with(
                        Tube.Status.PLUGGED,
                        new Selection("", "", 0, 2, 1).of(plain).ids())
                .with(
                        Tube.Status.OBSTRUCTED,
                        new Selection("", "", 0, 0.3, 2).of(plain).ids());
    }

    /** With a mount, it returns there. */
    static Walker walker(double turnDeg, String mount) {
        List<List<Double>> feet = List.of(
                List.of(65.485, 68.054), List.of(65.485, -68.054), List.of(-78.582, 45.369), List.of(-78.582, -45.369));
        return new Walker(feet, 110, turnDeg, 12, List.of(120.0, 220.0), 95, mount, 60, !mount.isEmpty());
    }

    static Reach reach(Tubesheet sheet) {
        return new Reach(sheet, new Jaw(2 * PITCH_MM, 90), ToolProfile.DUAL_GUIDE_TUBE.travel(), PlanRules.DEFAULT);
    }

    static Map<TubeId, Set<Guide>> open(Tubesheet sheet) {
        return WalkPlanner.forGuides(
                sheet.tubes().stream()
                        .filter(tube -> tube.status() == Tube.Status.OPEN)
                        .map(Tube::id)
                        .toList(),
                BOTH);
    }
}
