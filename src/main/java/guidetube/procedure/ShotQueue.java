package guidetube.procedure;

import guidetube.control.CheckedShot;
import guidetube.journal.Job;
import guidetube.plan.Placement;
import guidetube.plan.Reach;
import guidetube.plan.Schedule;
import guidetube.plan.Shot;
import guidetube.tool.Guide;
import guidetube.tubesheet.ListedTube;
import guidetube.tubesheet.Pose;
import guidetube.tubesheet.TubeId;
import guidetube.tubesheet.Tubesheet;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;

/** A schedule being worked off. The job has the last word on each examination, since edits can come at any time. */
final class ShotQueue {
    private record Stop(Pose pose, double angleDeg, List<CheckedShot.Run> runs) {}

    private final Deque<Stop> stops = new ArrayDeque<>();

    ShotQueue(Tubesheet sheet, Schedule schedule) {
        schedule.stages().forEach(stage -> add(sheet, stage));
    }

    /** The next shot that still has an examination to run. */
    Optional<CheckedShot> peek(Reach reach, Job job) {
        while (!stops.isEmpty()) {
            Stop stop = stops.getFirst();
            List<CheckedShot.Run> runs = stop.runs.stream()
                    .flatMap(run -> job
                            .examination(run.listed().examination())
                            .filter(booked -> booked.status().queued())
                            .map(booked -> new CheckedShot.Run(run.guide(), run.tube(), booked.listed()))
                            .stream())
                    .toList();
            if (!runs.isEmpty()) {
                return Optional.of(Positioning.check(reach, stop.pose, stop.angleDeg, runs));
            }
            stops.removeFirst();
        }
        return Optional.empty();
    }

    void advance() {
        stops.pollFirst();
    }

    /** Drops the shots that are left at the next shot's placement, and returns their examinations. */
    List<ListedTube> dropPlacement() {
        Pose pose = stops.getFirst().pose;
        List<ListedTube> dropped = new ArrayList<>();
        while (!stops.isEmpty() && stops.getFirst().pose.equals(pose)) {
            stops.removeFirst().runs.forEach(run -> dropped.add(run.listed()));
        }
        return dropped;
    }

    int shotsLeft() {
        return stops.size();
    }

    private void add(Tubesheet sheet, Schedule.Stage stage) {
        Map<TubeId, ListedTube> examinations =
                stage.examinations().stream().collect(Collectors.toMap(ListedTube::id, each -> each));
        BiFunction<Guide, TubeId, CheckedShot.Run> run =
                (guide, id) -> new CheckedShot.Run(guide, sheet.tube(id), Objects.requireNonNull(examinations.get(id)));
        for (Placement placement : stage.plan().placements()) {
            for (Shot shot : placement.shots()) {
                List<CheckedShot.Run> runs = new ArrayList<>();
                if (shot.primary()) {
                    runs.add(run.apply(Guide.PRIMARY, placement.tube().id()));
                }
                if (shot.secondary() != null) {
                    runs.add(run.apply(Guide.SECONDARY, shot.secondary()));
                }
                stops.add(new Stop(placement.pose(), shot.angleDeg(), List.copyOf(runs)));
            }
        }
    }
}
