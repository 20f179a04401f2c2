package guidetube.control;

import guidetube.Internal;
import guidetube.tubesheet.TubeId;
import java.util.Map;

/** The manipulator says that it cannot reach a placement. It stands still, and has given up its permit. */
@Internal
public final class OutOfReach extends Refused {
    OutOfReach(TubeId placement, PeerFault why) {
        super(
                RefusalCode.MANIPULATOR_CANNOT_REACH,
                "the manipulator cannot reach " + placement + " (" + why.describe() + ")",
                Map.of("tube", placement.toString(), "code", why.code()));
    }
}
