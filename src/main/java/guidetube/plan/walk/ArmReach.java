package guidetube.plan.walk;

import guidetube.plan.Reach;
import guidetube.tool.Jaw;
import guidetube.tubesheet.Pose;
import guidetube.tubesheet.Stance;
import guidetube.tubesheet.Tube;
import guidetube.tubesheet.Walker;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The shots that a tool can make from each stance, clear of the feet and the obstructions. */
final class ArmReach {
    private static final double IDLE_STEP_DEG = 0.5;

    /**
     * A position a jaw away from another, with the unit vector toward it.
     *
     * @param pair the same from either end. Pairs are numbered after the positions, so that one array can count both.
     * @param clear whether the secondary guide is clear of the obstructions there
     */
    record Partner(int position, int pair, double x, double y, boolean clear) {}

    interface Shots {
        /** The partner is the secondary guide's position, or null if that guide is idle. */
        void accept(int primary, @Nullable Partner partner);
    }

    final Stances stances;
    final Reach reach;
    private final Partner[][] partners;
    private final BitSet obstructed = new BitSet();
    private final double cosArm;
    private final double cosMinSwing;
    private final double cosMaxSwing;
    private final double keepOutMm;
    private int numbers;

    ArmReach(Stances stances, Reach reach) {
        this.stances = stances;
        this.reach = reach;
        cosArm = cosineOfLimit(stances.walker().armDeg());
        cosMinSwing = cosineOfLimit(-reach.travel().minDeg());
        cosMaxSwing = cosineOfLimit(reach.travel().maxDeg());
        keepOutMm = Math.max(reach.rules().keepOutMm() - Walker.ROUNDING, Walker.UNDER_FOOT_MM);
        double jawMm = reach.jaw().spacingMm();
        double toleranceMm = Math.max(reach.rules().pairToleranceMm(), 1e-9);
        Ring jaw = stances.ring(jawMm - toleranceMm, jawMm + toleranceMm);
        numbers = stances.sheet().size();
        partners = new Partner[numbers][];
        for (int position = 0; position < partners.length; position++) {
            Tube tube = stances.tube(position);
            obstructed.set(
                    position, reach.obstructionNear(tube.xMm(), tube.yMm()).isPresent());
            int[] others = jaw.around(position);
            partners[position] = new Partner[others.length];
            for (int i = 0; i < others.length; i++) {
                Tube other = stances.tube(others[i]);
                double x = (other.xMm() - tube.xMm()) / tube.distanceMm(other);
                double y = (other.yMm() - tube.yMm()) / tube.distanceMm(other);
                int known = others[i] < position ? pair(others[i], position) : Stances.NONE;
                partners[position][i] = new Partner(
                        others[i],
                        known == Stances.NONE ? numbers++ : known,
                        x,
                        y,
                        reach.obstructionNear(tube.xMm() + x * jawMm, tube.yMm() + y * jawMm)
                                .isEmpty());
            }
        }
    }

    int positions() {
        return partners.length;
    }

    /** The count of positions and pairs together. */
    int numbers() {
        return numbers;
    }

    Partner[] partners(int position) {
        return partners[position];
    }

    /** The positions of the primary guide from which one guide or the other could be under this one. */
    int[] withPartners(int position) {
        return IntStream.concat(
                        IntStream.of(position),
                        Arrays.stream(partners[position]).mapToInt(Partner::position))
                .toArray();
    }

    int pair(int position, int other) {
        for (Partner partner : partners[position]) {
            if (partner.position == other) {
                return partner.pair;
            }
        }
        return Stances.NONE;
    }

    /** No guide gets further than this from the pivot. */
    double outermostMm() {
        return stances.walker().farthestMm()
                + reach.jaw().spacingMm()
                + reach.rules().pairToleranceMm()
                + Walker.ROUNDING;
    }

    From from(int stance) {
        return new From(stances.stance(stance));
    }

    From from(Stance stance) {
        return new From(stance);
    }

    void forEachShot(int stance, Shots shots) {
        From from = from(stance);
        for (int primary : stances.armLengthFrom(stances.pivot(stance))) {
            from.forEachShot(primary, shots);
        }
    }

    /** From the heading with this unit vector. The cross product tells the side, and so which limit holds. */
    private boolean swingsTo(double x, double y, Partner partner) {
        return x * partner.x + y * partner.y >= (x * partner.y > y * partner.x ? cosMaxSwing : cosMinSwing);
    }

    private static double cosineOfLimit(double deg) {
        return deg + Walker.ROUNDING >= 180 ? -2 : Math.cos(Math.toRadians(deg + Walker.ROUNDING));
    }

    /** The reach from one stance. Angles are compared by their cosines, as a plan tries millions of shots. */
    final class From {
        private final Stance stance;
        private final Walker.Foot[] feet;
        private final double forwardX;
        private final double forwardY;

        private From(Stance stance) {
            this.stance = stance;
            feet = stances.walker().feetAt(stance).toArray(Walker.Foot[]::new);
            forwardX = Math.cos(Math.toRadians(stance.facingDeg()));
            forwardY = Math.sin(Math.toRadians(stance.facingDeg()));
        }

        /** The position must be at the arm's length from the pivot. */
        void forEachShot(int primary, Shots shots) {
            Tube tube = stances.tube(primary);
            double armMm = tube.distanceMm(stance.pivot());
            double x = (tube.xMm() - stance.pivot().xMm()) / armMm;
            double y = (tube.yMm() - stance.pivot().yMm()) / armMm;
            if (x * forwardX + y * forwardY < cosArm
                    || obstructed.get(primary)
                    || !clearOfFeet(tube.xMm(), tube.yMm())) {
                return;
            }
            double jawMm = reach.jaw().spacingMm();
            boolean canIdle = false;
            for (Partner partner : partners[primary]) {
                if (partner.clear
                        && swingsTo(x, y, partner)
                        && clearOfFeet(tube.xMm() + partner.x * jawMm, tube.yMm() + partner.y * jawMm)) {
                    shots.accept(primary, partner);
                    canIdle = true;
                }
            }
            if (canIdle || idleAngle(primary, 0).isPresent()) {
                shots.accept(primary, null);
            }
        }

        boolean clearToExtend(Pose pose, double angleDeg) {
            Jaw jaw = reach.jaw().turnedTo(pose.headingDeg());
            Tube tube = pose.tube();
            return clearOfFeet(tube.xMm(), tube.yMm())
                    && clearOfFeet(tube.xMm() + jaw.offsetXMm(angleDeg), tube.yMm() + jaw.offsetYMm(angleDeg))
                    && reach.clearToExtend(pose, angleDeg);
        }

        /** The swing of a shot that {@link #forEachShot} gave. An idle secondary stays as near as it can to where it is. */
        double angleDeg(int primary, @Nullable Partner partner, double fromDeg) {
            if (partner != null) {
                Jaw jaw = reach.jaw()
                        .turnedTo(stance.poseAt(stances.tube(primary)).headingDeg());
                return reach.travel().clamp(Math.round(jaw.angleToward(partner.x, partner.y) * 1000) / 1000.0);
            }
            // A search in steps can miss a narrow gap, so fall back on what showed the shot to be possible.
            return idleAngle(primary, fromDeg)
                    .orElseGet(() -> idleAngle(primary, 0).orElseGet(() -> {
                        List<Partner> clear = new ArrayList<>();
                        forEachShot(primary, (unused, other) -> clear.add(other));
                        return angleDeg(primary, clear.get(0), fromDeg);
                    }));
        }

        private OptionalDouble idleAngle(int primary, double fromDeg) {
            Pose pose = stance.poseAt(stances.tube(primary));
            for (double offDeg = 0; offDeg <= reach.travel().spanDeg(); offDeg += IDLE_STEP_DEG) {
                for (int side = -1; side <= 1; side += 2) {
                    double angleDeg = reach.travel().clamp(fromDeg + side * offDeg);
                    if (clearToExtend(pose, angleDeg)) {
                        return OptionalDouble.of(angleDeg);
                    }
                }
            }
            return OptionalDouble.empty();
        }

        private boolean clearOfFeet(double xMm, double yMm) {
            for (Walker.Foot foot : feet) {
                double dx = foot.xMm() - xMm;
                double dy = foot.yMm() - yMm;
                if (dx * dx + dy * dy < keepOutMm * keepOutMm) {
                    return false;
                }
            }
            return true;
        }
    }
}
