package guidetube.plan.walk;

import guidetube.Text;
import guidetube.tool.Guide;
import guidetube.tubesheet.Tube;
import java.util.BitSet;
import java.util.Optional;
import java.util.Set;

/** Says why a walk leaves a tube out, in words that follow the tube's name. */
final class UnreachableReason {
    private UnreachableReason() {}

    static String of(ArmReach arm, Tube tube, Set<Guide> guides) {
        if (tube.status() != Tube.Status.OPEN) {
            return "is " + Text.word(tube.status());
        }
        Optional<Tube> obstruction = arm.reach.obstructionNear(tube.xMm(), tube.yMm());
        if (obstruction.isPresent()) {
            return "is in the keep-out of the obstruction at "
                    + obstruction.get().id();
        }
        if (guides.isEmpty()) {
            return "has no guide that may probe it";
        }
        Stances stances = arm.stances;
        int position = stances.position(tube.id());
        String reason = "is out of the arm's reach from every stance";
        for (int primary : arm.withPartners(position)) {
            if (!guides.contains(primary == position ? Guide.PRIMARY : Guide.SECONDARY)) {
                continue;
            }
            for (int stance : stances.legalAround(primary)) {
                var served = new BitSet();
                arm.from(stance)
                        .forEachShot(
                                primary,
                                (unused, partner) -> served.set(partner == null ? primary : partner.position()));
                if (served.get(position)) {
                    return "is reached only from stances that the walker cannot walk to";
                }
                if (primary == position && stances.walker().reaches(stances.stance(stance), tube)) {
                    reason = "would have a guide too near a foot or an obstruction from every stance in reach";
                }
            }
        }
        return reason;
    }
}
