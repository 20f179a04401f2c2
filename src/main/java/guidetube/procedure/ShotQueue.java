package guidetube.procedure;

import guidetube.control.CheckedShot;
import guidetube.journal.Job;
import guidetube.plan.Placement;
import guidetube.plan.ProbedTubes;
import guidetube.plan.Reach;
import guidetube.plan.Schedule;
import guidetube.plan.Shot;
import guidetube.plan.walk.WalkPlan;
import guidetube.plan.walk.WalkSchedule;
import guidetube.tool.Guide;
import guidetube.tubesheet.ListedTube;
import guidetube.tubesheet.Pose;
import guidetube.tubesheet.Stance;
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
    /** The placement is the schedule's so many-th, from 0. */
    private record Stop(int placement, Pose pose, double angleDeg, List<CheckedShot.Run> runs) {}

    private final Deque<Stop> stops = new ArrayDeque<>();

    /** A walker's, one for each placement. */
    private List<WalkPlan.Leg> legs = List.of();

    private List<Stance> route = List.of();
    /** How much of the route lies behind the walker, once it stands at each placement. */
    private final List<Integer> walked = new ArrayList<>();

    private int placements;

    ShotQueue(Tubesheet sheet, Schedule schedule) {
        schedule.stages().forEach(stage -> add(sheet, stage));
    }

    ShotQueue(Tubesheet sheet, WalkSchedule planned) {
        this(sheet, planned.schedule());
        legs = planned.walk().legs();
        route = planned.walk().route();
        int stances = 0;
        for (WalkPlan.Leg leg : legs) {
            stances += leg.walk().size();
            walked.add(stances);
        }
    }

    /** Where a walker must stand for the next shot. */
    Optional<Stance> stance() {
        return legsLeft().stream().findFirst().map(WalkPlan.Leg::stance);
    }

    List<WalkPlan.Leg> legsLeft() {
        return legs.isEmpty() || stops.isEmpty() ? List.of() : legs.subList(stops.getFirst().placement, legs.size());
    }

    /** A walker's route after the stance of the next shot. */
    List<Stance> routeLeft() {
        return legsLeft().isEmpty() ? List.of() : route.subList(walked.get(stops.getFirst().placement), route.size());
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
                ProbedTubes.forEach(placement, shot, (guide, tube) -> runs.add(run.apply(guide, tube)));
                stops.add(new Stop(placements, placement.pose(), shot.angleDeg(), List.copyOf(runs)));
            }
            placements++;
        }
    }
}
