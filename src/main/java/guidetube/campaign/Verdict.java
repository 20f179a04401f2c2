package guidetube.campaign;

import java.util.List;

/**
 * How one seed's trial ended.
 *
 * @param reason what went wrong; empty when it passed
 * @param troubles the kinds of fault that were injected, in order
 */
public record Verdict(long seed, Kind kind, String reason, List<String> troubles, double simulatedS, long hash) {
    public enum Kind {
        PASSED,
        VIOLATION,
        /** No rule was broken, but the job could not be finished once all had healed. */
        UNFINISHED
    }
}
