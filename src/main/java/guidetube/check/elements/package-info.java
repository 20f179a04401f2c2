/** Machine elements. Each is a record of its inputs, and writes its results and verdicts on a worksheet. */
@NullMarked
package guidetube.check.elements;

import org.jspecify.annotations.NullMarked;
