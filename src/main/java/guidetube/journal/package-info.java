/** What happened, as values: the journal's entries, its port, and the ledger that adds them up. */
@NullMarked
package guidetube.journal;

import org.jspecify.annotations.NullMarked;
