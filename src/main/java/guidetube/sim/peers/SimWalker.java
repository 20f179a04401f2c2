package guidetube.sim.peers;

import guidetube.Internal;
import guidetube.control.Manipulator.StepPermit;
import guidetube.sim.Fault;
import guidetube.sim.PlantFaults;
import guidetube.tubesheet.Stance;
import guidetube.tubesheet.Tube;
import guidetube.tubesheet.TubeId;
import guidetube.tubesheet.Walker;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A walker's body and feet. It counts its steps, so after a slip it stands elsewhere than it believes. */
@Internal
public final class SimWalker {
    private final Walker geometry;
    private final TubeFinder tubes;
    private final PlantFaults faults;
    /** Open tubes whose ends a foot cannot grip. */
    private final Set<TubeId> damaged = new HashSet<>();

    private Stance believed;

    public SimWalker(Walker geometry, Stance start, TubeFinder tubes, PlantFaults faults) {
        this.geometry = geometry;
        this.tubes = tubes;
        this.faults = faults;
        believed = start;
    }

    public Walker geometry() {
        return geometry;
    }

    public Stance believed() {
        return believed;
    }

    /** Where the feet really are, after so many slips. */
    List<Walker.Foot> feet(int slips) {
        return feetAt(believed, slips);
    }

    /** Whether the feet would find holds if the step ended after so many slips. */
    boolean findsHolds(StepPermit step, int slips) {
        return firstFailure(step, slips) < 0;
    }

    /** Ends a step. Returns the hold that failed, by the name that the permit gave it, if the walker stays where it was. */
    @Nullable
    TubeId end(StepPermit step, int slips) {
        List<Walker.Foot> feet = feetAt(step.to(), slips);
        if (faults.on(Fault.GRIP_FAILS)) {
            // A hold that it hangs from now is sound.
            feet.stream()
                    .filter(foot -> feet(slips).stream()
                            .allMatch(old -> old.distanceMm(foot.xMm(), foot.yMm()) > 2 * Walker.GRIP_MM))
                    .flatMap(foot -> tubes.gripped(foot).stream())
                    .findFirst()
                    .filter(hold -> faults.take(Fault.GRIP_FAILS))
                    .ifPresent(hold -> damaged.add(hold.id()));
        }
        int failed = firstFailure(step, slips);
        if (failed >= 0) {
            return step.holds().get(failed).id();
        }
        believed = step.to();
        return null;
    }

    public void mendHolds() {
        damaged.clear();
    }

    private int firstFailure(StepPermit step, int slips) {
        List<Walker.Foot> feet = feetAt(step.to(), slips);
        for (int i = 0; i < feet.size(); i++) {
            if (tubes.gripped(feet.get(i))
                    .filter(hold -> hold.status() == Tube.Status.OPEN && !damaged.contains(hold.id()))
                    .isEmpty()) {
                return i;
            }
        }
        return -1;
    }

    private List<Walker.Foot> feetAt(Stance stance, int slips) {
        return geometry.feetAt(stance).stream()
                .map(foot ->
                        new Walker.Foot(foot.xMm() + slips * tubes.pitchXMm(), foot.yMm() + slips * tubes.pitchYMm()))
                .toList();
    }
}
