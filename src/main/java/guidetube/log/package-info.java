/**
 * The operational log: what the service did and what went wrong, as text for whoever maintains it. Other packages write
 * to it through SLF4J. The record of the inspection is the journal, not this.
 */
@NullMarked
package guidetube.log;

import org.jspecify.annotations.NullMarked;
