/**
 * The fault campaign. A seed picks a rig, a job and its faults; the real driver, control and procedures work the
 * simulated tool for a scripted operator; and a judge that shares no logic with them watches what truly happens.
 */
@NullMarked
package guidetube.campaign;

import org.jspecify.annotations.NullMarked;
