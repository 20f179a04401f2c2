/** The curve fitting that the camera's fit and the drive's share. */
@NullMarked
package guidetube.numeric;

import org.jspecify.annotations.NullMarked;
