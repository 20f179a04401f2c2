package guidetube.application;

import guidetube.Internal;
import guidetube.tubesheet.Stance;
import guidetube.tubesheet.TubeId;
import java.util.List;

/** A walker's stance, as front ends show it. */
@Internal
public record StanceView(TubeId pivot, double xMm, double yMm, double facingDeg) {
    public static StanceView of(Stance stance) {
        return new StanceView(
                stance.pivot().id(), stance.pivot().xMm(), stance.pivot().yMm(), stance.facingDeg());
    }

    public static List<StanceView> of(List<Stance> stances) {
        return stances.stream().map(StanceView::of).toList();
    }
}
