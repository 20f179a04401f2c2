package guidetube.procedure;

import guidetube.Internal;
import guidetube.Text;
import guidetube.control.Ending;
import guidetube.control.RefusalCode;
import guidetube.control.Refused;
import guidetube.plan.Placement;
import guidetube.plan.Reach;
import guidetube.tool.Guide;
import guidetube.tubesheet.Pose;
import guidetube.tubesheet.Tube;
import guidetube.tubesheet.TubeId;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a command needs of the tube that it names, beyond its {@link Preconditions}. The station runs these checks to
 * refuse a command, and the application runs the same ones for the tube that an operator has selected.
 *
 * @param pose how the manipulator holds the tool, if that is known
 * @param angleDeg the commanded angle, or the encoder's if none is commanded
 */
@Internal
public record TubePreconditions(Reach reach, @Nullable Pose pose, double angleDeg) {
    /** Wider than any zero trim, and much narrower than the angle between two tubes. */
    private static final double NEARLY_UNDER_DEG = 2;

    /** How each command that names a tube would be refused for this one. */
    public Map<CommandName, Ending.Declined> unmet(TubeId id, Guide guide) {
        return Preconditions.unmet(List.of(CommandName.GO_TO, CommandName.PROBE, CommandName.TRIM_ZERO), name -> {
            switch (name) {
                case GO_TO -> requireWayTo(id, guide);
                case PROBE -> toProbe(id, guide);
                default -> toTrimOn(id);
            }
        });
    }

    /** Whether a walker has a way there takes a search, which is left to the command or its preview. */
    private void requireWayTo(TubeId id, Guide guide) {
        if (reach.walker().walks()) {
            requireRoomAt(id);
        } else {
            placementFor(id, guide);
        }
    }

    /** Where a manipulator that does not walk must go to put a guide under a position. */
    public Placement placementFor(TubeId id, Guide guide) {
        requireRoomAt(id);
        return reach.placementFor(id, guide, pose == null ? null : pose.tube(), angleDeg)
                .orElseThrow(() -> outOfReach(id, guide));
    }

    /** No obstruction keeps a guide from rising under this position. */
    public void requireRoomAt(TubeId id) {
        Tube tube = onSheet(reach, id);
        if (tube.status() == Tube.Status.OBSTRUCTED) {
            throw notOpen(tube);
        }
        reach.obstructionNear(tube.xMm(), tube.yMm()).ifPresent(obstruction -> {
            throw RefusalCode.NEAR_OBSTRUCTION.because(
                    id + " is too near the obstruction at " + obstruction.id() + " for a guide to rise",
                    Map.of("tube", id, "obstruction", obstruction.id()));
        });
    }

    public static Refused outOfReach(TubeId id, Guide guide) {
        return RefusalCode.OUT_OF_REACH.because(
                "the " + Text.word(guide) + " guide cannot reach " + id, Map.of("guide", guide, "tube", id));
    }

    /** The tube, if it is open and the guide stands under it. */
    Tube toProbe(TubeId id, Guide guide) {
        Tube tube = onSheet(reach, id);
        if (tube.status() != Tube.Status.OPEN) {
            throw notOpen(tube);
        }
        Optional<Tube> under = Optional.ofNullable(pose)
                .flatMap(held ->
                        guide == Guide.PRIMARY ? Optional.of(held.tube()) : reach.underSecondary(held, angleDeg));
        if (!under.equals(Optional.of(tube))) {
            throw notUnder(id, guide);
        }
        return tube;
    }

    /** The tube, if the secondary guide stands nearly under it. */
    Tube toTrimOn(TubeId id) {
        Tube tube = onSheet(reach, id);
        if (pose == null
                || reach.turnedTo(pose.headingDeg()).targets(pose.tube()).stream()
                        .noneMatch(target -> target.tube().equals(tube)
                                && Math.abs(target.angleDeg() - angleDeg) <= NEARLY_UNDER_DEG)) {
            throw notUnder(id, Guide.SECONDARY);
        }
        return tube;
    }

    static Tube onSheet(Reach reach, TubeId id) {
        return reach.sheet()
                .find(id)
                .orElseThrow(
                        () -> RefusalCode.NOT_ON_SHEET.because(id + " is not on this tubesheet", Map.of("tube", id)));
    }

    private static Refused notOpen(Tube tube) {
        return RefusalCode.TUBE_NOT_OPEN.because(
                tube.id() + " is " + Text.word(tube.status()), Map.of("tube", tube.id()));
    }

    private static Refused notUnder(TubeId id, Guide guide) {
        return RefusalCode.NOT_UNDER_TUBE.because(
                "the " + Text.word(guide) + " guide is not under " + id + "; go there first",
                Map.of("guide", guide, "tube", id));
    }
}
