package guidetube.plan;

import guidetube.BadInputException;
import guidetube.Text;
import guidetube.tool.Guide;
import guidetube.tool.Jaw;
import guidetube.tool.Travel;
import guidetube.tubesheet.Pose;
import guidetube.tubesheet.Tube;
import guidetube.tubesheet.TubeId;
import guidetube.tubesheet.Tubesheet;
import guidetube.tubesheet.Walker;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Where one tool, with one jaw and heading, can put its guides on one tubesheet. It also names the walker, if one carries
 * the tool; {@code plan.walk} then chooses the placements and their headings. Safe to share between threads.
 */
public final class Reach {
    // Allows for rounded map coordinates, which can put a tube just past the end of the swing or the edge of the
    // keep-out.
    private static final double ROUNDING_DEG = 0.01;
    private static final double ROUNDING_MM = 0.005;

    /** Even with no keep-out, a guide this near an obstructed position is under it. */
    private static final double UNDER_MM = 3;

    private static final double IDLE_STEP_DEG = 0.5;

    private final Tubesheet sheet;
    private final Jaw jaw;
    private final Travel travel;
    private final PlanRules rules;
    private final Walker walker;
    private final Tubesheet obstructions;

    /** A position that the secondary guide reaches from a placement, and the swing that puts it there. */
    public record Target(Tube tube, double angleDeg) {}

    public Reach(Tubesheet sheet, Jaw jaw, Travel travel, PlanRules rules) {
        this(sheet, jaw, travel, rules, Walker.NONE);
    }

    public Reach(Tubesheet sheet, Jaw jaw, Travel travel, PlanRules rules, Walker walker) {
        this.walker = walker;
        this.sheet = sheet;
        this.jaw = jaw;
        this.travel = travel;
        this.rules = rules;
        obstructions = new Tubesheet(
                sheet.name(),
                sheet.tubes().stream()
                        .filter(tube -> tube.status() == Tube.Status.OBSTRUCTED)
                        .toList());
    }

    public Tubesheet sheet() {
        return sheet;
    }

    public Jaw jaw() {
        return jaw;
    }

    public Travel travel() {
        return travel;
    }

    public PlanRules rules() {
        return rules;
    }

    public Walker walker() {
        return walker;
    }

    /** The same tool and manipulator on another sheet. */
    public Reach on(Tubesheet other) {
        return new Reach(other, jaw, travel, rules, walker);
    }

    public Reach turnedTo(double headingDeg) {
        return headingDeg == jaw.headingDeg()
                ? this
                : new Reach(sheet, jaw.turnedTo(headingDeg), travel, rules, walker);
    }

    /** Refuses a jaw with which the secondary guide would never be under a tube. */
    public void requireJawFits() {
        requireJawFits(0);
    }

    /** The same, suggesting no jaw smaller than the tool's smallest. */
    public void requireJawFits(double smallestMm) {
        boolean spans = false;
        for (Tube placement : sheet.tubes()) {
            for (Tube other : jawAway(placement)) {
                spans = true;
                if (walker.walks() || angle(placement, other).isPresent()) {
                    return;
                }
            }
        }
        String jawText = "a jaw of " + Text.plain(jaw.spacingMm()) + " mm";
        if (spans) {
            throw new BadInputException(jawText + " pairs no tubes of " + sheet.name() + " in a swing of "
                    + travel.describeRange() + " from the heading " + Text.plain(jaw.headingDeg())
                    + ": choose another heading");
        }
        String nearest = Spacings.upTo(sheet, jaw.spacingMm() + 2 * sheet.pitchMm()).stream()
                .filter(mm -> mm >= smallestMm - rules.pairToleranceMm())
                .map(mm -> Math.max(mm, smallestMm))
                .sorted(Comparator.comparingDouble(mm -> Math.abs(mm - jaw.spacingMm())))
                .limit(3)
                .sorted()
                .map(Text::plain)
                .collect(Collectors.joining(", "));
        throw new BadInputException(jawText + " fits no distance between the tubes of " + sheet.name()
                + (nearest.isEmpty() ? "" : ": the nearest spacings that fit are " + nearest + " mm"));
    }

    /** Whether both guides are outside the keep-out of every obstruction. */
    public boolean clearToExtend(Tube placement, double angleDeg) {
        return clearToExtend(new Pose(placement, jaw.headingDeg()), angleDeg);
    }

    /** The same, at a heading that need not be this reach's own. */
    public boolean clearToExtend(Pose pose, double angleDeg) {
        Tube placement = pose.tube();
        Jaw turned = jaw.turnedTo(pose.headingDeg());
        return obstructionNear(placement).isEmpty()
                && obstructionNear(
                                placement.xMm() + turned.offsetXMm(angleDeg),
                                placement.yMm() + turned.offsetYMm(angleDeg))
                        .isEmpty();
    }

    /** The positions, plugged ones too, under which the secondary may be extended from a placement, by angle. */
    public List<Target> targets(Tube placement) {
        List<Target> targets = new ArrayList<>();
        for (Tube other : jawAway(placement)) {
            clearAngle(placement, other).ifPresent(angleDeg -> targets.add(new Target(other, angleDeg)));
        }
        targets.sort(Comparator.comparingDouble(Target::angleDeg));
        return targets;
    }

    /** The position that the secondary guide is under, to within the pairing tolerance along and across the jaw. */
    public Optional<Tube> underSecondary(Tube placement, double angleDeg) {
        return underSecondary(new Pose(placement, jaw.headingDeg()), angleDeg);
    }

    /** The same, at a heading that need not be this reach's own. */
    public Optional<Tube> underSecondary(Pose pose, double angleDeg) {
        Jaw turned = jaw.turnedTo(pose.headingDeg());
        double xMm = pose.tube().xMm() + turned.offsetXMm(angleDeg);
        double yMm = pose.tube().yMm() + turned.offsetYMm(angleDeg);
        return sheet.within(xMm, yMm, 2 * rules.pairToleranceMm() + ROUNDING_MM).stream()
                .findFirst();
    }

    /**
     * One shot that puts a guide under a position, by the shortest move and then the least swing. The position may be
     * plugged, for a look at it: the shot names the guide all the same, and the caller decides whether a probe runs.
     *
     * @param from where the manipulator stands, if that is known
     */
    public Optional<Placement> placementFor(TubeId tube, Guide guide, @Nullable Tube from, double fromDeg) {
        Tube wanted = sheet.tube(tube);
        if (guide == Guide.PRIMARY) {
            return idleAngle(wanted, fromDeg).stream()
                    .mapToObj(angleDeg ->
                            new Placement(wanted, List.of(new Shot(angleDeg, true, null)), jaw.headingDeg()))
                    .findFirst();
        }
        return sources(wanted).stream()
                .min(Comparator.<Target>comparingLong(
                                source -> from == null ? 0 : Math.round(from.distanceMm(source.tube())))
                        .thenComparingDouble(source -> Math.abs(source.angleDeg() - fromDeg)))
                .map(source -> new Placement(
                        source.tube(), List.of(new Shot(source.angleDeg(), false, tube)), jaw.headingDeg()));
    }

    /** The placements from which the secondary may be extended under a position, each with its swing. */
    List<Target> sources(Tube position) {
        List<Target> sources = new ArrayList<>();
        for (Tube placement : jawAway(position)) {
            clearAngle(placement, position).ifPresent(angleDeg -> sources.add(new Target(placement, angleDeg)));
        }
        sources.sort(Comparator.comparingDouble(Target::angleDeg));
        return sources;
    }

    /** The clear angle nearest to the present one, for a shot in which the secondary is idle. */
    OptionalDouble idleAngle(Tube placement, double fromDeg) {
        if (obstructionNear(placement).isPresent()) {
            return OptionalDouble.empty();
        }
        for (int step = 0; step * IDLE_STEP_DEG <= travel.spanDeg() + IDLE_STEP_DEG; step++) {
            for (int side = -1; side <= 1; side += 2) {
                double angleDeg = travel.clamp(travel.clamp(fromDeg) + side * step * IDLE_STEP_DEG);
                if (clearToExtend(placement, angleDeg)) {
                    return OptionalDouble.of(angleDeg);
                }
            }
        }
        // The search in steps can miss a narrow gap between two obstructions, so try the angles of the reachable
        // positions.
        return targets(placement).stream().mapToDouble(Target::angleDeg).findFirst();
    }

    Optional<Tube> obstructionNear(Tube position) {
        return obstructionNear(position.xMm(), position.yMm());
    }

    /** An obstruction whose keep-out covers a point of the map. */
    public Optional<Tube> obstructionNear(double xMm, double yMm) {
        List<Tube> near = obstructions.within(xMm, yMm, Math.max(rules.keepOutMm() - ROUNDING_MM, UNDER_MM));
        return near.isEmpty() ? Optional.empty() : Optional.of(near.get(0));
    }

    private List<Tube> jawAway(Tube position) {
        double toleranceMm = Math.max(rules.pairToleranceMm(), 1e-9);
        List<Tube> away = new ArrayList<>();
        for (Tube other : sheet.within(position.xMm(), position.yMm(), jaw.spacingMm() + toleranceMm)) {
            if (other.distanceMm(position) >= jaw.spacingMm() - toleranceMm && !other.equals(position)) {
                away.add(other);
            }
        }
        return away;
    }

    private OptionalDouble clearAngle(Tube placement, Tube position) {
        OptionalDouble angleDeg = angle(placement, position);
        return angleDeg.isPresent() && clearToExtend(placement, angleDeg.getAsDouble())
                ? angleDeg
                : OptionalDouble.empty();
    }

    private OptionalDouble angle(Tube placement, Tube position) {
        double angleDeg = jaw.angleToward(position.xMm() - placement.xMm(), position.yMm() - placement.yMm());
        return Math.abs(angleDeg - travel.clamp(angleDeg)) <= ROUNDING_DEG
                ? OptionalDouble.of(travel.clamp(Math.round(angleDeg * 1000) / 1000.0))
                : OptionalDouble.empty();
    }
}
