/** The commands: their options, and the text that they print. */
@NullMarked
package guidetube.cli;

import org.jspecify.annotations.NullMarked;
