package guidetube.control;

import guidetube.Internal;
import java.util.Map;

/** A step is refused for something that {@link Machine#prepareProbes} puts right, or waits out. */
@Internal
public final class ProbeNotReady extends Refused {
    ProbeNotReady(RefusalCode code, String reason) {
        super(code, reason, Map.of());
    }
}
