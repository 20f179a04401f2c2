package guidetube.plan;

import guidetube.Internal;
import guidetube.tool.Guide;
import guidetube.tubesheet.TubeId;
import java.util.function.BiConsumer;

/** Which tubes a plan's shots probe, and with which guides. */
@Internal
public final class ProbedTubes {
    private ProbedTubes() {}

    /** In running order. */
    public static void forEach(Placement placement, BiConsumer<Guide, TubeId> action) {
        placement.shots().forEach(shot -> forEach(placement, shot, action));
    }

    /** The primary guide's first. */
    public static void forEach(Placement placement, Shot shot, BiConsumer<Guide, TubeId> action) {
        if (shot.primary()) {
            action.accept(Guide.PRIMARY, placement.tube().id());
        }
        if (shot.secondary() != null) {
            action.accept(Guide.SECONDARY, shot.secondary());
        }
    }
}
