package guidetube.sim;

/** What the simulated camera has in front of it. Only an ordinary scene can be read. */
public enum Scene {
    ORDINARY,
    DARK,
    OVEREXPOSED,
    /** Something lies over the sloped line. */
    COVERED,
    NO_CALIBRATOR
}
