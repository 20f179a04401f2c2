/** Commands, settings and wiring. */
@NullMarked
package guidetube.cli;

import org.jspecify.annotations.NullMarked;
