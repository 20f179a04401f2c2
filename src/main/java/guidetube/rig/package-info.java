/** The simulated tool as a process of its own, behind a pseudo-terminal and an MJPEG stream. */
@NullMarked
package guidetube.rig;

import org.jspecify.annotations.NullMarked;
