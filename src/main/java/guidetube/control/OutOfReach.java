package guidetube.control;

import guidetube.Internal;
import guidetube.Text;
import guidetube.tubesheet.TubeId;
import java.util.Map;

/** The manipulator cannot reach a placement, or the guides cannot reach their shot as it holds them. It stands still, and has given up its permit. */
@Internal
public final class OutOfReach extends Refused {
    private final transient TubeId placement;

    public OutOfReach(TubeId placement, double headingDeg) {
        super(
                RefusalCode.MANIPULATOR_CANNOT_REACH,
                Text.format(
                        "the manipulator holds the tool at %s with a heading of %.2f°, from which the shot cannot be aimed",
                        placement, headingDeg),
                Map.of("tube", placement.toString()));
        this.placement = placement;
    }

    OutOfReach(TubeId placement, PeerFault why) {
        super(
                RefusalCode.MANIPULATOR_CANNOT_REACH,
                "the manipulator cannot reach " + placement + " (" + why.describe() + ")",
                Map.of("tube", placement.toString(), "code", why.code()));
        this.placement = placement;
    }

    public TubeId placement() {
        return placement;
    }
}
