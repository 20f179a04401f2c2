/** The drive port on a maxon EPOS controller: framing, object tables, CiA 402 and the serial line. */
@NullMarked
package guidetube.epos;

import org.jspecify.annotations.NullMarked;
