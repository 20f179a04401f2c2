/**
 * Design checks. Each machine element is a record of its inputs that writes results and verdicts on a worksheet, and
 * each design is a short composition of elements. Nothing that moves the machine depends on this package.
 */
@NullMarked
package guidetube.check;

import org.jspecify.annotations.NullMarked;
