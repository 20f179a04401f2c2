/**
 * The one control loop, which the terminal, the console, the campaign and a replay all run. All that it learns, the
 * time included, comes through {@link guidetube.loop.LoopPorts}, so the same inputs give the same outputs.
 */
@NullMarked
package guidetube.loop;

import org.jspecify.annotations.NullMarked;
