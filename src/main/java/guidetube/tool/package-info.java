/** The mechanism as values: its profile, the drive train, the worm and whether it locks. */
@NullMarked
package guidetube.tool;

import org.jspecify.annotations.NullMarked;
