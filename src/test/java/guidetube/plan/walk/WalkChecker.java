package guidetube.plan.walk;

import static org.assertj.core.api.Assertions.assertThat;

import guidetube.plan.Reach;
import guidetube.plan.Shot;
import guidetube.tool.Guide;
import guidetube.tubesheet.Stance;
import guidetube.tubesheet.Tube;
import guidetube.tubesheet.TubeId;
import guidetube.tubesheet.Walker;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Follows a walker's plan by plain geometry, with none of the planner's code. */
record WalkChecker(Reach reach, Walker walker, Set<TubeId> badHolds) {
    private static final double SLACK = 0.02;

    /** Every step and shot is legal, and every tube is probed once by a guide that may, or declared unreachable. */
    void assertSound(WalkPlan plan, Map<TubeId, Set<Guide>> tubes) {
        List<Stance> route = plan.route();
        assertThat(plan.steps()).isEqualTo(Math.max(0, route.size() - 1));
        assertSteps(route);
        List<TubeId> settled = new ArrayList<>();
        plan.unreachable().forEach(each -> settled.add(each.tube()));
        int walked = 0;
        for (WalkPlan.Leg leg : plan.legs()) {
            walked += leg.walk().size();
            assertThat(leg.stance()).isEqualTo(route.get(walked - 1));
            assertPlacement(leg);
            for (Shot shot : leg.placement().shots()) {
                if (shot.primary()) {
                    settled.add(leg.placement().tube().id());
                    assertThat(tubes.get(leg.placement().tube().id())).contains(Guide.PRIMARY);
                }
                if (shot.secondary() != null) {
                    settled.add(shot.secondary());
                    assertThat(tubes.get(shot.secondary())).contains(Guide.SECONDARY);
                }
            }
        }
        assertThat(settled.stream().sorted().toList())
                .isEqualTo(tubes.keySet().stream().sorted().toList());
    }

    void assertSteps(List<Stance> route) {
        for (int i = 1; i < route.size(); i++) {
            double strideMm =
                    point(route.get(i).pivot()).distance(point(route.get(i - 1).pivot()));
            double turnedDeg = route.get(i).facingDeg() - route.get(i - 1).facingDeg();
            boolean stride = off(turnedDeg) < SLACK && strideMm <= walker.strideMm() + SLACK;
            boolean turn = strideMm == 0
                    && Math.min(off(turnedDeg - walker.turnDeg()), off(turnedDeg + walker.turnDeg())) < SLACK;
            assertThat(stride || turn).as("a step to %s", route.get(i)).isTrue();
            assertThat(stands(route.get(i))).as("holds at %s", route.get(i)).isTrue();
        }
    }

    void assertPlacement(WalkPlan.Leg leg) {
        assertThat(stands(leg.stance())).as("holds at %s", leg.stance()).isTrue();
        Point2D pivot = point(leg.stance().pivot());
        Point2D primary = point(leg.placement().tube());
        double headingDeg = Math.toDegrees(Math.atan2(primary.getY() - pivot.getY(), primary.getX() - pivot.getX()));
        assertThat(pivot.distance(primary)).isBetween(walker.nearestMm() - SLACK, walker.farthestMm() + SLACK);
        assertThat(off(headingDeg - leg.stance().facingDeg())).isLessThan(walker.armDeg() + SLACK);
        assertThat(off(headingDeg - leg.placement().headingDeg())).isLessThan(SLACK);
        List<Point2D> things = new ArrayList<>(feet(leg.stance()));
        reach.sheet().tubes().stream()
                .filter(tube -> tube.status() == Tube.Status.OBSTRUCTED)
                .forEach(tube -> things.add(point(tube)));
        for (Shot shot : leg.placement().shots()) {
            Point2D secondary =
                    offset(primary, headingDeg + shot.angleDeg(), reach.jaw().spacingMm(), 0);
            assertThat(shot.angleDeg())
                    .isBetween(reach.travel().minDeg(), reach.travel().maxDeg());
            assertThat(things)
                    .noneMatch(thing -> Math.min(thing.distance(primary), thing.distance(secondary))
                            < reach.rules().keepOutMm() - SLACK);
            if (shot.secondary() != null) {
                assertThat(secondary.distance(point(reach.sheet().tube(shot.secondary()))))
                        .isLessThan(0.15);
            }
        }
    }

    boolean stands(Stance stance) {
        return feet(stance).stream()
                .allMatch(foot -> reach.sheet().tubes().stream()
                        .anyMatch(tube -> foot.distance(tube.xMm(), tube.yMm()) <= 0.5
                                && tube.status() == Tube.Status.OPEN
                                && !badHolds.contains(tube.id())));
    }

    private List<Point2D> feet(Stance stance) {
        return walker.feetMm().stream()
                .map(foot -> offset(point(stance.pivot()), stance.facingDeg(), foot.get(0), foot.get(1)))
                .toList();
    }

    private static Point2D offset(Point2D from, double directionDeg, double forwardMm, double leftMm) {
        var frame = AffineTransform.getTranslateInstance(from.getX(), from.getY());
        frame.rotate(Math.toRadians(directionDeg));
        return frame.transform(new Point2D.Double(forwardMm, leftMm), null);
    }

    private static Point2D point(Tube tube) {
        return new Point2D.Double(tube.xMm(), tube.yMm());
    }

    private static double off(double deg) {
        return Math.abs(Math.IEEEremainder(deg, 360));
    }
}
