package guidetube.procedure;

import guidetube.control.Logbook;
import guidetube.control.Machine;
import guidetube.control.Nanos;
import guidetube.control.Operator;
import guidetube.control.OutOfReach;
import guidetube.control.Question;
import guidetube.control.RefusalCode;
import guidetube.journal.Entry;
import guidetube.journal.Job;
import guidetube.plan.Landmark;
import guidetube.plan.Landmarks;
import guidetube.plan.Placement;
import guidetube.plan.Reach;
import guidetube.plan.walk.WalkPlan;
import guidetube.tool.Guide;
import guidetube.tubesheet.Stance;
import guidetube.tubesheet.Tube;
import guidetube.tubesheet.TubeId;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** The operator's eyes against the manipulator's count: the one test of identity that none of the sensors can make. */
final class PositionCheck {
    private static final int MOST_PASSED_OVER = 5;

    private final Machine machine;
    private final Positioning positioning;
    private final Logbook logbook;
    private final CheckPolicy policy;
    private final Worker worker;
    private final Continuity continuity;
    private long passedAt;

    PositionCheck(Machine machine, Positioning positioning, Logbook logbook, CheckPolicy policy, Worker worker) {
        this.machine = machine;
        this.positioning = positioning;
        this.logbook = logbook;
        this.policy = policy;
        this.worker = worker;
        continuity = new Continuity(machine, logbook);
    }

    /** Whether the next shot must wait for a check. */
    boolean due(Job job) {
        return job.opened().checksRequired()
                && (!machine.located()
                        || job.checks().isEmpty()
                        || job.shotsSinceGoodCheck() >= policy.everyShots()
                        || Nanos.toSeconds(machine.nanos() - passedAt) >= 60 * policy.everyMinutes());
    }

    /** One round of landmarks, for both guides. Returns whether it passed. */
    boolean run(Reach reach) {
        machine.requireCalibrated();
        continuity.establish(reach);
        // The same landmarks would be chosen each time, so one that is out of reach would hold the job up for good.
        Set<TubeId> passedOver = new HashSet<>();
        while (true) {
            try {
                return round(reach, landmarks(reach, passedOver));
            } catch (OutOfReach refusal) {
                if (passedOver.size() == MOST_PASSED_OVER || !passedOver.add(refusal.placement())) {
                    throw refusal;
                }
                logbook.write(new Entry.Warned(refusal.getMessage() + ", so the position check takes other landmarks"));
            }
        }
    }

    private boolean round(Reach reach, List<Landmark> landmarks) {
        if (landmarks.isEmpty()) {
            throw RefusalCode.NO_LANDMARK.because("this tubesheet has no landmark that the tool can reach");
        }
        List<Entry.LandmarkSighting> sightings = new ArrayList<>();
        boolean passed = true;
        for (int i = 0; passed && i < landmarks.size(); i++) {
            Entry.LandmarkSighting sighting = lookAt(reach, landmarks.get(i));
            sightings.add(sighting);
            passed = sighting.confirmed();
        }
        logbook.write(new Entry.PositionChecked(passed, sightings));
        if (!passed) {
            continuity.warnOfOtherJobs();
        }
        machine.setLocated(passed);
        passedAt = machine.nanos();
        positioning.lower();
        machine.awaitStored();
        return passed;
    }

    private List<Landmark> landmarks(Reach reach, Set<TubeId> passedOver) {
        Predicate<Placement> usable =
                placement -> !passedOver.contains(placement.tube().id());
        Set<Guide> both = Set.of(Guide.values());
        if (!reach.walker().walks()) {
            Tube near = machine.placement().orElse(null);
            return machine.await(
                    "the landmarks",
                    worker.start(() -> Landmarks.suggest(
                            reach.sheet(),
                            both,
                            near,
                            Landmarks.Round.SPREAD_OUT,
                            (tube, guide, from) ->
                                    reach.placementFor(tube, guide, from, 0).filter(usable))));
        }
        Stance here = positioning.walking.stance(reach);
        // Rounds across the sheet would take more steps than the job itself.
        Landmarks.Round round = machine.located() ? Landmarks.Round.NEARBY : Landmarks.Round.SPREAD_OUT;
        return positioning.walking.plan(
                "the landmarks",
                reach,
                planner -> Landmarks.suggest(
                        reach.sheet(),
                        both,
                        here.pivot(),
                        round,
                        (tube, guide, from) -> planner.shortest()
                                .toShot(tube, guide, here, 0)
                                .map(WalkPlan.Leg::placement)
                                .filter(usable)));
    }

    private Entry.LandmarkSighting lookAt(Reach reach, Landmark landmark) {
        positioning.seat(
                reach.walker().walks()
                        ? positioning.goTo(reach, landmark.tube(), landmark.guide())
                        : positioning.goTo(reach, landmark.placement()));
        Operator.Answer answer =
                machine.ask(new Question.AtLandmark(landmark.guide(), landmark.tube(), landmark.description()));
        return new Entry.LandmarkSighting(landmark.tube(), landmark.guide(), answer.yes(), answer.note());
    }
}
