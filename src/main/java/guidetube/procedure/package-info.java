/** What the operator asks for, as plain sequential code: home, calibrate, go to, jog, check and scan. */
@NullMarked
package guidetube.procedure;

import org.jspecify.annotations.NullMarked;
