/**
 * Plans for a manipulator that walks on the tubesheet, as {@link guidetube.plan.walk.Walker} models one.
 *
 * <ul>
 *   <li>{@code new Stances(sheet, walker)} finds where it can stand. {@code withBadHolds} takes holds away, {@code
 *       stepsFrom} and {@code isStep} give the legal steps, and {@code holds} the tubes that a stance grips.
 *   <li>{@code new WalkPlanner(stances, reach)} adds the tool. {@code plan} starts from a given stance, or else from the
 *       mounting stance, or else where it likes. It ends at the mounting stance if the walker's settings say so.
 *   <li>{@code replan} repairs the plan in hand from where the walker stands, with a short search.
 *   <li>{@code goTo} gives the shortest walk, and the shot, that put one guide under one tube.
 *   <li>{@code clearToExtend} checks a pose against the feet and the obstructions, and {@code Walker.reaches} against
 *       the arm.
 * </ul>
 *
 * <p>The public types never change, and are safe to share between threads. Inside the package, a position is its index
 * in the sheet's list, and a stance is a number that {@code Stances} gives it.
 */
@NullMarked
package guidetube.plan.walk;

import org.jspecify.annotations.NullMarked;
