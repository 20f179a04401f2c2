package guidetube.campaign;

import guidetube.control.Manipulator;
import guidetube.journal.Entry;
import guidetube.sim.Truth;
import guidetube.tool.Guide;
import guidetube.tubesheet.Stance;
import guidetube.tubesheet.Tube;
import guidetube.tubesheet.TubeId;
import guidetube.tubesheet.Walker;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Rule 10: a walker's steps, holds and feet. It does its own geometry, from the walker's own count of where it stands. */
final class WalkRules {
    private static final Rule RULE = Rule.WALKS_ARE_LEGAL;
    private static final double ROUNDING = 0.02;
    private static final double GRIP_MM = 0.5;

    private final PlantObserver now;
    private final Truth truth;
    private final Walker walker;
    private final Set<TubeId> named = new HashSet<>();
    private final Set<TubeId> badHolds = new HashSet<>();
    private long judgedSerial;

    WalkRules(PlantObserver now) {
        this.now = now;
        truth = now.truth;
        walker = now.scenario.reach().walker();
    }

    /** Each order as the host gives it, and so before the walker has acted on it. */
    void ordered(Manipulator.Order order) {
        if (order.serial() == judgedSerial || !order.permits()) {
            return;
        }
        judgedSerial = order.serial();
        Manipulator.StepPermit step = order.step();
        Tube destination = order.destination();
        RULE.require(step == null || destination == null, "one permit covers a step and a move of the arm");
        RULE.require(step == null || walker.walks(), "a step is permitted to a manipulator that does not walk");
        truth.believedStance().ifPresent(from -> {
            if (step != null) {
                checkStep(from, step.to());
                checkHolds(step);
            } else if (destination != null) {
                checkArm(from, destination, order.headingDeg() == null ? Double.NaN : order.headingDeg());
            }
        });
    }

    void stored(Entry entry) {
        if (entry instanceof Entry.GripFailed failed) {
            Rule.BOOKS_ARE_TRUE.require(
                    named.contains(failed.tube()), "a hold is marked as bad that no step has tried");
            badHolds.add(failed.tube());
        } else if (entry instanceof Entry.HoldsForgotten
                || (entry instanceof Entry.PositionChecked check && !check.passed())) {
            badHolds.clear();
        }
    }

    /** As the guides rise. The heading is the believed one, since only a position check can show a wrong one. */
    void checkFeet(double keepOutMm) {
        double bearing = Math.toRadians(truth.believedHeadingDeg() + truth.angleDeg());
        for (double radiusMm : new double[] {0, now.scenario.setup().jaw().spacingMm()}) {
            double xMm = truth.xMm(Guide.PRIMARY) + radiusMm * Math.cos(bearing);
            double yMm = truth.yMm(Guide.PRIMARY) + radiusMm * Math.sin(bearing);
            RULE.require(
                    truth.feet().stream().allMatch(foot -> Math.hypot(foot.xMm() - xMm, foot.yMm() - yMm) >= keepOutMm),
                    "a guide rose at a foot");
        }
    }

    private void checkStep(Stance from, Stance to) {
        double strideMm = from.pivot().distanceMm(to.pivot());
        double turnedDeg = apart(to.facingDeg(), from.facingDeg());
        RULE.require(
                strideMm == 0
                        ? Math.abs(turnedDeg - walker.turnDeg()) < ROUNDING
                        : turnedDeg < ROUNDING && strideMm < walker.strideMm() + ROUNDING,
                "a permit is for more than one step, from " + from + " to " + to);
    }

    private void checkHolds(Manipulator.StepPermit step) {
        List<List<Double>> feet = walker.feetMm();
        RULE.require(step.holds().size() == feet.size(), "a step names no hold for a foot");
        Tube pivot = step.to().pivot();
        for (int i = 0; i < feet.size(); i++) {
            double awayMm = Math.hypot(feet.get(i).get(0), feet.get(i).get(1));
            double bearing = Math.toRadians(step.to().facingDeg())
                    + Math.atan2(feet.get(i).get(1), feet.get(i).get(0));
            Tube hold = now.scenario.reach().sheet().tube(step.holds().get(i).id());
            double offMm = Math.hypot(
                    pivot.xMm() + awayMm * Math.cos(bearing) - hold.xMm(),
                    pivot.yMm() + awayMm * Math.sin(bearing) - hold.yMm());
            RULE.require(offMm < GRIP_MM + ROUNDING, "a step names a hold that is not over its foot");
            RULE.require(hold.status() == Tube.Status.OPEN, "a step is to grip a tube that is not open");
            RULE.require(!badHolds.contains(hold.id()), "a step is to grip a hold that is known to be bad");
            named.add(hold.id());
        }
    }

    private void checkArm(Stance from, Tube to, double headingDeg) {
        double awayMm = from.pivot().distanceMm(to);
        double bearingDeg = Math.toDegrees(Math.atan2(
                to.yMm() - from.pivot().yMm(), to.xMm() - from.pivot().xMm()));
        RULE.require(
                awayMm > walker.nearestMm() - ROUNDING
                        && awayMm < walker.farthestMm() + ROUNDING
                        && apart(bearingDeg, from.facingDeg()) < walker.armDeg() + ROUNDING,
                "the arm is sent beyond its reach");
        RULE.require(apart(bearingDeg, headingDeg) < ROUNDING, "a permit names a heading that the arm cannot have");
    }

    static double apart(double aDeg, double bDeg) {
        return Math.abs(Math.IEEEremainder(aDeg - bDeg, 360));
    }
}
