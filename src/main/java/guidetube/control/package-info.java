/** The supervised cycle, the safety rules and the fault latch, with the ports through which they reach the world. */
@NullMarked
package guidetube.control;

import org.jspecify.annotations.NullMarked;
