/**
 * Design checks: the worksheet, ISO 286 fits, and the check of the tool itself. Nothing that moves the machine depends
 * on this package.
 */
@NullMarked
package guidetube.check;

import org.jspecify.annotations.NullMarked;
