/**
 * The stand-in for the hardware: mechanics, a controller that speaks bytes, a camera, the peers, an operator, and faults
 * to inject. {@link guidetube.sim.Simulation} is the way in.
 */
@NullMarked
package guidetube.sim;

import org.jspecify.annotations.NullMarked;
