/** The simulated manipulator and probe pushers, and where they put each probe on the tubesheet. */
@NullMarked
package guidetube.sim.peers;

import org.jspecify.annotations.NullMarked;
