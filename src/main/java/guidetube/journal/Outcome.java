package guidetube.journal;

/** How one probe's attempt at one tube ended. */
public enum Outcome {
    COMPLETE,
    /** The probe ran, but not over the whole extent, or its data is no good. */
    INCOMPLETE,
    /** The probe would not pass. It is not rammed in again: the tube waits for a retest. */
    RESTRICTED,
    /** A stop, a fault or the pusher cut the run short. */
    ABORTED
}
