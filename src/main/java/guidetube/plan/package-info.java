/** Pairs tubes into shots and puts the placements in order. */
@NullMarked
package guidetube.plan;

import org.jspecify.annotations.NullMarked;
