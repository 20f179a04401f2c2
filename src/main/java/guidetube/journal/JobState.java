package guidetube.journal;

import guidetube.Internal;

/** Where a job stands. Going back to a closed or abandoned job opens it again. */
@Internal
public enum JobState {
    /** Work is left. */
    OPEN,
    /** Nothing is left to do, and nobody has closed it. */
    FINISHED,
    /** No more work is meant for it. The outage still owes what it left open. */
    CLOSED,
    /** Given up, as when the wrong list was loaded. The outage keeps the work done, and does not owe what was never tried. */
    ABANDONED
}
