/** The published valves and the regulator, each composed of machine elements. */
@NullMarked
package guidetube.check.designs;

import org.jspecify.annotations.NullMarked;
