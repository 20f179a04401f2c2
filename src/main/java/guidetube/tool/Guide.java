package guidetube.tool;

/** The primary guide is on the swing's axis; the secondary swings about it. */
public enum Guide {
    PRIMARY,
    SECONDARY
}
