/** Tube identity, tubesheet maps, and reading tube lists. */
@NullMarked
package guidetube.tubesheet;

import org.jspecify.annotations.NullMarked;
