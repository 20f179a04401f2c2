/** The emulated EPOS and its serial line: frames, the object dictionary, CiA 402 and the servo loop. */
@NullMarked
package guidetube.sim.controller;

import org.jspecify.annotations.NullMarked;
