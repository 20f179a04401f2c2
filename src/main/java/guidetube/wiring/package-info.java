/** Connects the ports to the hardware or to the simulator, as the settings say, and starts the service on them. */
@NullMarked
package guidetube.wiring;

import org.jspecify.annotations.NullMarked;
