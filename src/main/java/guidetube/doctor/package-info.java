/** Checks a real controller and camera without moving anything, and gives a remedy for each failed check. */
@NullMarked
package guidetube.doctor;

import org.jspecify.annotations.NullMarked;
