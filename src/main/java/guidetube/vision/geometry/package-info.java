/** The camera's pose, and the projection between the calibrator's surface and the picture. It reads no pixels. */
@NullMarked
package guidetube.vision.geometry;

import org.jspecify.annotations.NullMarked;
