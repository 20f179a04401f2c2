package guidetube.journal;

/** Where a tube of a job stands, or what one visit came to. */
public enum TubeStatus {
    COMPLETE,
    /** Excused by the operator, with a reason. */
    SKIPPED,
    /** Never tried, or asked for again. */
    WAITING,
    /**
     * A visit is under way. In the journal this looks like {@link #INTERRUPTED}, so it is reported only while the
     * scan's process is alive.
     */
    RUNNING,
    INCOMPLETE,
    RESTRICTED,
    ABORTED,
    /** The visit began and has no end. */
    INTERRUPTED,
    /** A position check failed after the visit, or none can vouch for it, so the probe may have been in another tube. */
    SUSPECT;

    /** Neither complete nor excused. */
    public boolean open() {
        return this != COMPLETE && this != SKIPPED;
    }

    /** To be run without anyone asking. An incomplete or restricted tube waits for a person to retest or skip it. */
    public boolean queued() {
        return this == WAITING || this == ABORTED || this == INTERRUPTED || this == SUSPECT;
    }
}
