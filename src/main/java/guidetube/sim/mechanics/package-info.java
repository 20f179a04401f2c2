/** The physics of the swing and the lift: motor, gears, backlash, load and the pneumatic cylinder. */
@NullMarked
package guidetube.sim.mechanics;

import org.jspecify.annotations.NullMarked;
