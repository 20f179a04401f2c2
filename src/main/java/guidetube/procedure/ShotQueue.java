package guidetube.procedure;

import guidetube.control.CheckedShot;
import guidetube.journal.Job;
import guidetube.plan.Placement;
import guidetube.plan.Plan;
import guidetube.plan.Reach;
import guidetube.plan.Shot;
import guidetube.tool.Guide;
import guidetube.tubesheet.Pose;
import guidetube.tubesheet.TubeId;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A plan being worked off. The job has the last word on each tube, since skips can come at any time. */
final class ShotQueue {
    private record Stop(Pose pose, Shot shot) {}

    private final Reach reach;
    private final Deque<Stop> stops = new ArrayDeque<>();

    ShotQueue(Reach reach, Plan plan) {
        this.reach = reach;
        for (Placement placement : plan.placements()) {
            placement.shots().forEach(shot -> stops.add(new Stop(placement.pose(), shot)));
        }
    }

    /** The next shot that still has a tube to run. */
    Optional<CheckedShot> peek(Job job) {
        while (!stops.isEmpty()) {
            Stop stop = stops.getFirst();
            List<CheckedShot.Run> runs = new ArrayList<>();
            addIfQueued(
                    runs,
                    job,
                    Guide.PRIMARY,
                    stop.shot.primary() ? stop.pose.tube().id() : null);
            addIfQueued(runs, job, Guide.SECONDARY, stop.shot.secondary());
            if (!runs.isEmpty()) {
                return Optional.of(Positioning.check(reach, stop.pose, stop.shot.angleDeg(), runs));
            }
            stops.removeFirst();
        }
        return Optional.empty();
    }

    void advance() {
        stops.pollFirst();
    }

    int shotsLeft() {
        return stops.size();
    }

    private void addIfQueued(List<CheckedShot.Run> runs, Job job, Guide guide, @Nullable TubeId id) {
        if (id != null && job.isQueued(id)) {
            runs.add(new CheckedShot.Run(
                    guide, reach.sheet().tube(id), job.tube(id).orElseThrow().listed()));
        }
    }
}
