package guidetube.control;

import guidetube.journal.Entry;
import guidetube.journal.Evidence;
import guidetube.journal.Frame;
import guidetube.journal.TubeStatus;
import guidetube.tubesheet.TubeId;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** From the confirmed angle to the stored result: the only place where a push is permitted. */
final class Probing {
    /** Older evidence than this is taken again. */
    private static final double EVIDENCE_LIFE_S = 0.5;

    private static final double DISK_PATIENCE_S = 5;
    /** A run takes as long as it takes, above all by hand. This only ends a wait that everyone has forgotten. */
    private static final double LONGEST_RUN_S = 4 * 3600;

    private record Confirmation(CheckedShot shot, Evidence evidence, long nanos) {}

    private final MachineState state;
    private final Interlocks interlocks;
    private final Supervisor supervisor;
    private final AngleSensor camera;
    private @Nullable Confirmation confirmation;

    Probing(MachineState state, Interlocks interlocks, Supervisor supervisor, AngleSensor camera) {
        this.state = state;
        this.interlocks = interlocks;
        this.supervisor = supervisor;
        this.camera = camera;
    }

    /** Judges the view of the extended guides, which is null under an override of the camera. */
    boolean confirm(CheckedShot shot, CameraTracker.@Nullable View view) {
        confirmation = null;
        if (view != null && !view.isWithin(state.tool.toleranceDeg(), shot.angleDeg())) {
            return false;
        }
        if (view == null && !state.overrides.covers(Sensor.CAMERA)) {
            return false;
        }
        var evidence = new Evidence(
                shot.angleDeg(),
                state.angle.encoderDeg(),
                view == null ? null : view.angleDeg(),
                view != null && state.cameraSeesLift() ? view.liftMm() : null,
                state.angle.reference().calibration(),
                state.overrides.mark(),
                state.poseOf(shot).headingDeg());
        confirmation = new Confirmation(shot, evidence, state.clock.nanos());
        return true;
    }

    void push(CheckedShot shot) {
        interlocks.requirePush(shot);
        Evidence evidence = takeEvidence(shot);
        refuseIfAny(shot, run -> isBeingEdited(run.tube().id()));
        begin(shot, evidence);
        try {
            awaitStored();
            refuseIfAny(shot, this::wasEditedSinceItsStart);
            interlocks.requirePush(shot);
        } catch (Refused refusal) {
            shot.runs()
                    .forEach(run -> state.probe(run.guide()).abort("No push was permitted: " + refusal.getMessage()));
            throw refusal;
        }
        shot.runs().forEach(run -> state.probe(run.guide()).permit(run.listed()));
        // Each result is taken as it comes, so that one stuck probe does not cost the other its tube.
        boolean ended = supervisor.await("the probes", LONGEST_RUN_S, () -> {
            boolean primary = state.primary.collect();
            return state.secondary.collect() && primary;
        });
        if (!ended) {
            throw Fault.Kind.PUSHER.because("A pusher never gave its result.");
        }
        awaitStored();
    }

    void awaitStored() {
        Logbook logbook = state.logbook;
        if (!logbook.allStored() && !supervisor.await("the disk", DISK_PATIENCE_S, logbook::allStored)) {
            throw Logbook.cannotWrite(logbook.failure() == null ? "the disk does not answer" : logbook.failure());
        }
    }

    private static void refuseIfAny(CheckedShot shot, Predicate<CheckedShot.Run> edited) {
        for (CheckedShot.Run run : shot.runs()) {
            if (edited.test(run)) {
                throw new ListChanged(run.tube().id());
            }
        }
    }

    /** The procedure chose its shot from the ledger, which lacks these lines. A visit would erase them. */
    private boolean isBeingEdited(TubeId tube) {
        return state.logbook.isWriting(entry -> (entry instanceof Entry.TubeSkipped skip
                        && skip.tube().equals(tube))
                || (entry instanceof Entry.RetestCancelled cancelled
                        && cancelled.examination().tube().equals(tube))
                || (entry instanceof Entry.PlugMarked mark && mark.tube().equals(tube))
                || entry instanceof Entry.SheetRevised
                || (entry instanceof Entry.RetestsAdded retests
                        && retests.tubes().stream()
                                .anyMatch(listed -> listed.id().equals(tube))));
    }

    /** An examination reads as interrupted from its visit's start until the next line about it. */
    private boolean wasEditedSinceItsStart(CheckedShot.Run run) {
        return state.logbook
                .ledger()
                .job()
                .flatMap(job -> job.examination(run.listed().examination()))
                .filter(booked -> booked.status() != TubeStatus.INTERRUPTED)
                .isPresent();
    }

    /** A confirmation is good for one push, at once. */
    private Evidence takeEvidence(CheckedShot shot) {
        Confirmation taken = confirmation;
        confirmation = null;
        if (taken == null
                || !taken.shot.equals(shot)
                || state.clock.nanos() - taken.nanos > Nanos.of(EVIDENCE_LIFE_S)) {
            throw new Refused("the camera has not confirmed the extended guides");
        }
        return taken.evidence;
    }

    private void begin(CheckedShot shot, Evidence evidence) {
        Frame frame = evidence.measuredDeg() == null ? Frame.NONE : new Frame(camera.evidence());
        long first = 0;
        for (CheckedShot.Run run : shot.runs()) {
            long visit = state.logbook.nextVisit();
            first = first == 0 ? visit : first;
            ProbeLink link = state.probe(run.guide());
            link.begin(visit);
            state.logbook.write(new Entry.VisitStarted(
                    visit,
                    first,
                    run.listed(),
                    run.guide(),
                    shot.placement().id(),
                    evidence,
                    frame,
                    link.fitted.probe(),
                    link.fitted.groupNumber()));
        }
    }
}
