package guidetube.plan.walk;

import guidetube.Internal;
import guidetube.plan.Schedule;

/**
 * Examinations in running order, and the walk that serves them.
 *
 * @param walk has one leg for each placement of the schedule's stages, in their order. Its hours include the changes of probe.
 * @param stranded the walker is to return to its mount, and no steps lead there
 */
@Internal
public record WalkSchedule(Schedule schedule, WalkPlan walk, boolean stranded) {}
