package guidetube.sim;

import guidetube.Internal;

/** Whether the simulated tool has manufacturing tolerances. */
@Internal
public enum Workmanship {
    /** With a workshop's ordinary tolerances, drawn from the seed. */
    AS_BUILT,
    /** True to its drawing and its camera file. */
    IDEAL;

    /** For every command, and for the campaign. */
    public static final Workmanship DEFAULT = AS_BUILT;

    public Tolerances tolerances(long seed) {
        return this == AS_BUILT ? Tolerances.drawn(seed) : Tolerances.IDEAL;
    }
}
