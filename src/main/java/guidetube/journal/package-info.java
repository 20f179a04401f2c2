/** What happened, as lines in order; the port that keeps them; and the ledger that says what they add up to. */
@NullMarked
package guidetube.journal;

import org.jspecify.annotations.NullMarked;
