package guidetube.journal;

import guidetube.Text;

/** Where an examination stands, or what one visit came to. */
public enum TubeStatus {
    COMPLETE,
    /** Excused, with a reason: by the operator, or because the tube has been plugged. */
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
    /** The visit does not count: no good position check vouches for it, or its calibration group failed or never closed. */
    SUSPECT;

    /** Neither complete nor excused. */
    public boolean open() {
        return this != COMPLETE && this != SKIPPED;
    }

    /** To be run without anyone asking. An incomplete or restricted one waits for a person to retest or excuse it. */
    public boolean queued() {
        return this == WAITING || this == ABORTED || this == INTERRUPTED || this == SUSPECT;
    }

    /** What people read. Files and the API say {@code skipped} for an excused examination. */
    public String label() {
        return this == SKIPPED ? "excused" : Text.word(this);
    }
}
