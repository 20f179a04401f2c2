/**
 * Plans for a manipulator that walks on the tubesheet, as {@link guidetube.tubesheet.Walker} models one.
 *
 * <ul>
 *   <li>{@code Stances} knows where it can stand, and the steps between. {@code withBadHolds} takes holds away.
 *   <li>{@code WalkPlanner} adds the tool. {@code plan} orders a list of examinations, and {@code replan} repairs the plan
 *       in hand from where the walker stands, with a short search.
 *   <li>{@code ShortestWalks} leads to one tube, to a parking place or to the mount.
 * </ul>
 *
 * <p>The public types are safe to share between threads. Inside the package, a position is its index
 * in the sheet's list, and a stance is a number that {@code Stances} gives it.
 */
@NullMarked
package guidetube.plan.walk;

import org.jspecify.annotations.NullMarked;
