package guidetube.control;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/** The tool will not do this now. Nothing is wrong with it, so nothing latches. The message says what is missing. */
public sealed class Refused extends RuntimeException permits ListChanged, OutOfReach, ProbeNotReady {
    private final RefusalCode code;
    private final transient Map<String, Object> data;

    public Refused(String reason) {
        this(RefusalCode.OTHER, reason, Map.of());
    }

    Refused(RefusalCode code, String reason, Map<String, ?> data) {
        super(reason, null, false, false);
        this.code = code;
        this.data = Collections.unmodifiableMap(new TreeMap<>(data));
    }

    public RefusalCode code() {
        return code;
    }

    /** The values in the message, under the names that its code documents. */
    public Map<String, Object> data() {
        return data;
    }
}
