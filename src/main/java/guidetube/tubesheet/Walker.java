package guidetube.tubesheet;

import guidetube.BadInputException;
import guidetube.Internal;
import guidetube.Require;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A manipulator that hangs from the tubesheet by feet in the tube ends, and reaches out with an arm. This is the
 * settings' {@code [walker]} table.
 *
 * @param feetMm each foot's place from the body's pivot: forward, then to the left
 * @param strideMm the longest straight step
 * @param turnDeg one turn on the spot, either way
 * @param stepS the time of a step or a turn
 * @param reachMm the nearest and the farthest that the primary guide can be from the pivot
 * @param armDeg how far the arm swings to either side of forward
 * @param mount the position over the pivot when the walker is mounted, or empty to let the planner choose
 */
@Internal
public record Walker(
        List<List<Double>> feetMm,
        double strideMm,
        double turnDeg,
        double stepS,
        List<Double> reachMm,
        double armDeg,
        String mount,
        double mountFacingDeg,
        boolean returnToMount) {
    private static final List<Double> ZEROS = List.of(0.0, 0.0);

    /** The manipulator does not walk. */
    public static final Walker NONE = new Walker(List.of(ZEROS), 0, 0, 0, ZEROS, 0, "", 90, false);

    /** Rounded map coordinates can put a tube just past a limit, by this many millimetres or degrees. */
    public static final double ROUNDING = 0.01;

    /** A foot grips a tube whose centre is this near. */
    public static final double GRIP_MM = 0.5;

    /** Even with no keep-out, a guide this near a foot is under it. */
    public static final double UNDER_FOOT_MM = 3;

    /** A walker may round the facing that it reports. */
    public static final double SAME_FACING_DEG = 0.5;

    private static final double LONGEST_MM = 1000;

    public Walker {
        boolean unset = feetMm.equals(List.of(ZEROS))
                && reachMm.equals(ZEROS)
                && mount.isEmpty()
                && !returnToMount
                && DoubleStream.of(strideMm, turnDeg, stepS, armDeg).allMatch(value -> value == 0);
        if (!unset) {
            requireFeet(feetMm);
            Require.between("stride_mm", strideMm, 1, LONGEST_MM);
            Require.between("turn_deg", turnDeg, 1, 359);
            Require.between("step_s", stepS, 0.01, 3600);
            if (reachMm.size() != 2) {
                throw new BadInputException("reach_mm must be two numbers, [nearest, farthest]");
            }
            Require.between("reach_mm's nearest", reachMm.get(0), 1, LONGEST_MM);
            Require.between("reach_mm's farthest", reachMm.get(1), reachMm.get(0), LONGEST_MM);
            Require.between("arm_deg", armDeg, 1, 180);
            Require.between("mount_facing_deg", mountFacingDeg, -360, 360);
            try {
                parse(mount);
            } catch (BadInputException e) {
                throw new BadInputException("mount: " + e.getMessage(), e);
            }
            if (returnToMount && mount.isEmpty()) {
                throw new BadInputException("return_to_mount needs a mount, such as mount = \"R9C40\"");
            }
        }
    }

    public boolean walks() {
        return strideMm > 0;
    }

    public double nearestMm() {
        return reachMm.get(0);
    }

    public double farthestMm() {
        return reachMm.get(1);
    }

    public Optional<TubeId> mountId() {
        return parse(mount);
    }

    public boolean isMount(Stance stance) {
        return mountId().equals(Optional.of(stance.pivot().id()))
                && apartDeg(stance.facingDeg(), mountFacingDeg) <= SAME_FACING_DEG;
    }

    /** Whether one straight step or one turn on the spot leads from one stance to the other, given good holds. */
    public boolean isStep(Stance from, Stance to) {
        double turnedDeg = to.facingDeg() - from.facingDeg();
        return from.pivot().id().equals(to.pivot().id())
                ? Math.min(apartDeg(turnedDeg, turnDeg), apartDeg(turnedDeg, -turnDeg)) <= ROUNDING
                : apartDeg(turnedDeg, 0) <= ROUNDING && from.pivot().distanceMm(to.pivot()) <= strideMm + ROUNDING;
    }

    /** The open tubes that the feet are under, in the feet's order. A legal stance has one for each foot. */
    public List<Tube> holds(Tubesheet sheet, Stance stance) {
        List<Tube> holds = new ArrayList<>();
        for (Foot foot : feetAt(stance)) {
            List<Tube> over = sheet.within(foot.xMm(), foot.yMm(), GRIP_MM);
            if (!over.isEmpty() && over.get(0).status() == Tube.Status.OPEN) {
                holds.add(over.get(0));
            }
        }
        return holds;
    }

    /** Whether these are open tubes over the feet, in their order. */
    public boolean grips(Stance stance, List<Tube> holds) {
        List<Foot> feet = feetAt(stance);
        return holds.size() == feet.size()
                && IntStream.range(0, feet.size())
                        .allMatch(i -> holds.get(i).status() == Tube.Status.OPEN
                                && feet.get(i)
                                                .distanceMm(
                                                        holds.get(i).xMm(),
                                                        holds.get(i).yMm())
                                        <= GRIP_MM + ROUNDING);
    }

    /** Whether the arm can hold the primary guide under a position. */
    public boolean reaches(Stance stance, Tube position) {
        double awayMm = stance.pivot().distanceMm(position);
        return awayMm >= nearestMm() - ROUNDING
                && awayMm <= farthestMm() + ROUNDING
                && apartDeg(stance.poseAt(position).headingDeg(), stance.facingDeg()) <= armDeg + ROUNDING;
    }

    /** Where each foot is on the map, in the order of {@link #feetMm}. */
    public List<Foot> feetAt(Stance stance) {
        double cos = Math.cos(Math.toRadians(stance.facingDeg()));
        double sin = Math.sin(Math.toRadians(stance.facingDeg()));
        List<Foot> feet = new ArrayList<>();
        for (List<Double> foot : feetMm) {
            feet.add(new Foot(
                    stance.pivot().xMm() + foot.get(0) * cos - foot.get(1) * sin,
                    stance.pivot().yMm() + foot.get(0) * sin + foot.get(1) * cos));
        }
        return feet;
    }

    @Internal
    public record Foot(double xMm, double yMm) {
        public double distanceMm(double toXMm, double toYMm) {
            return Math.hypot(toXMm - xMm, toYMm - yMm);
        }
    }

    public static double apartDeg(double aDeg, double bDeg) {
        return Math.abs(Math.IEEEremainder(aDeg - bDeg, 360));
    }

    private static Optional<TubeId> parse(String mount) {
        return mount.isEmpty() ? Optional.empty() : Optional.of(TubeId.parse(mount));
    }

    private static void requireFeet(List<List<Double>> feetMm) {
        if (feetMm.size() > 16 || feetMm.stream().anyMatch(foot -> foot.size() != 2)) {
            throw new BadInputException("feet_mm must list up to 16 feet, each as [forward, left]");
        }
        feetMm.forEach(foot -> foot.forEach(mm -> Require.between("feet_mm", mm, -LONGEST_MM, LONGEST_MM)));
        if (feetMm.stream().allMatch(foot -> Math.hypot(foot.get(0), foot.get(1)) < 5)) {
            throw new BadInputException(
                    "feet_mm must give a foot at least 5 mm from the pivot, as [[forward, left], ...]");
        }
    }
}
