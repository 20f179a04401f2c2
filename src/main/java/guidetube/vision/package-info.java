/**
 * The angle sensor: cameras, fitting a mount, and reading the swing angle and the lift from the calibrator.
 *
 * <p>Places on the calibrator are given as a bearing, in degrees round the axis from the point nearest the camera
 * (positive to the right), and a height, in millimetres above the retracted base line. In those terms both grooves
 * are straight lines of known slope, so each has one unknown: its height at bearing 0.
 */
@NullMarked
package guidetube.vision;

import org.jspecify.annotations.NullMarked;
