package guidetube.procedure;

import guidetube.Text;
import guidetube.control.CheckedShot;
import guidetube.control.ListChanged;
import guidetube.control.Logbook;
import guidetube.control.Machine;
import guidetube.control.ProbeNeeds;
import guidetube.control.RefusalCode;
import guidetube.journal.Entry;
import guidetube.journal.Job;
import guidetube.journal.JobTube;
import guidetube.journal.MountCalibration;
import guidetube.journal.Probe;
import guidetube.plan.Reach;
import guidetube.tool.Guide;
import guidetube.tool.Setup;
import guidetube.tubesheet.ListedTube;
import guidetube.tubesheet.Pose;
import guidetube.tubesheet.Tube;
import guidetube.tubesheet.TubeId;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** Tube by tube: the operator gives each step. */
final class ByHand {
    /** The switch's edge is good to far less than this, so more means a wrong tube or a moved switch. */
    private static final double MOST_ZERO_TRIM_DEG = 0.5;

    private final Machine machine;
    private final Logbook logbook;
    private final Setup setup;
    private final Positioning positioning;

    ByHand(Machine machine, Logbook logbook, Setup setup, Positioning positioning) {
        this.machine = machine;
        this.logbook = logbook;
        this.setup = setup;
        this.positioning = positioning;
    }

    /** Ends with the guides retracted. */
    void goTo(Reach reach, TubeId tube, Guide guide) {
        machine.requireCalibrated();
        fromHere(reach).requireRoomAt(tube);
        positioning.goTo(reach, tube, guide);
    }

    /** Where the operator has parked the tool, the guides may rise without a calibration or a known place. */
    boolean risesWhereParked() {
        return machine.placement().isEmpty() && machine.parked();
    }

    void requirePlaced() {
        pose();
    }

    /** The guides rise only at a confirmed angle, so without one the swing must be free to move. */
    void requireAimPossible() {
        requirePlaced();
        machine.requireCalibrated();
        if (machine.targetDeg().filter(machine::aimedAt).isEmpty()) {
            machine.requireSwingPossible();
        }
    }

    boolean knowsWhereGuidesStand() {
        return machine.calibrated() && machine.placement().isPresent();
    }

    void requireRiseHere(Reach reach) {
        machine.requireRisePossible();
        Positioning.check(reach, pose(), fromHere(reach).angleDeg(), List.of());
    }

    void extend(Reach reach) {
        if (risesWhereParked()) {
            machine.riseWhereParked();
        } else {
            CheckedShot here = Positioning.check(reach, pose(), angleDeg(), List.of());
            aim(here);
            positioning.seat(here);
        }
    }

    /** Runs one guide's probe in the tube that it stands under, after any change of probe or opening standard that it needs. */
    void probe(Reach reach, Job job, TubeId id, Guide guide) {
        Tube tube = fromHere(reach).toProbe(id, guide);
        ListedTube listed = examinationToRun(job, id, machine.probe(guide));
        List<JobTube> booked = job.examinations(id);
        prepareProbes(ProbeNeeds.toRun(Map.of(guide, listed.probe())));
        double angleDeg = guide == Guide.PRIMARY ? angleDeg() : angleToward(tube);
        CheckedShot shot =
                Positioning.check(reach, pose(), angleDeg, List.of(new CheckedShot.Run(guide, tube, listed)));
        aim(shot);
        positioning.seat(shot);
        if (!job.examinations(id).equals(booked)
                || !job.sheet().tubes().equals(reach.sheet().tubes())) {
            throw new ListChanged(id);
        }
        machine.push(shot);
    }

    /** Returns once the needs are met, with the results stored. */
    void prepareProbes(ProbeNeeds needs) {
        boolean more = true;
        while (more) {
            more = machine.prepareProbes(needs, () -> false);
        }
        machine.awaitStored();
    }

    /** One stroke in place, after which the retracted switch is believed again. */
    void testLift(Reach reach) {
        if (knowsWhereGuidesStand()) {
            machine.riseAsTheyStand(Positioning.check(reach, pose(), machine.encoderDeg(), List.of()));
        } else {
            Calibration.requireParked(machine, setup);
            machine.riseWhereParked();
        }
        machine.retract();
    }

    /** The operator has jogged the secondary guide until it is truly centred under this tube. */
    void trimZero(Reach reach, TubeId id) {
        double shiftDeg = angleToward(fromHere(reach).toTrimOn(id)) - machine.angleDeg();
        machine.awaitStored();
        List<MountCalibration> all = logbook.ledger().calibrations();
        MountCalibration inForce = all.get(all.size() - 1);
        double netDeg = shiftDeg + (inForce.isTrim() ? inForce.figures().get(0).value() : 0);
        if (Math.abs(netDeg) > MOST_ZERO_TRIM_DEG) {
            throw RefusalCode.TRIM_TOO_LARGE.because(
                    Text.format(
                            "the zero would be %.2f° from the end switch's, and %.2f° is the most; is this the right tube?",
                            Math.abs(netDeg), MOST_ZERO_TRIM_DEG),
                    Map.of("net_deg", netDeg, "limit_deg", MOST_ZERO_TRIM_DEG));
        }
        machine.shiftZero(inForce.number(), shiftDeg);
        logbook.write(new Entry.Calibrated(inForce.trimmed(
                Text.format("Net zero trim, after %+.3f° on %s", shiftDeg, id), netDeg, MOST_ZERO_TRIM_DEG)));
        machine.awaitStored();
    }

    /** Of the tube's examinations, one that the fitted probe can run, and of those one that is still wanted. */
    private static ListedTube examinationToRun(Job job, TubeId id, Probe fitted) {
        return job.examinations(id).stream()
                .min(Comparator.<JobTube, Boolean>comparing(
                                each -> !fitted.suits(each.listed().probe()))
                        .thenComparing(each -> !each.status().queued())
                        .thenComparing(each -> !each.status().open()))
                .map(JobTube::listed)
                .orElse(ListedTube.of(id));
    }

    /** After a jog or a fault the angle has to be confirmed afresh, which takes retracted guides. */
    private void aim(CheckedShot shot) {
        if (!machine.aimedAt(shot.angleDeg())) {
            machine.swingTo(shot.angleDeg());
        }
    }

    private double angleDeg() {
        return machine.targetDeg().orElseGet(() -> setup.tool().travel().clamp(machine.angleDeg()));
    }

    private double angleToward(Tube tube) {
        double toward = setup.jaw()
                .turnedTo(pose().headingDeg())
                .angleToward(
                        tube.xMm() - placement().xMm(), tube.yMm() - placement().yMm());
        // The planner's angle for the same tube can differ in the last digits, or be held to the working range.
        return machine.targetDeg()
                .filter(target -> Math.abs(target - toward) < 0.02)
                .orElse(toward);
    }

    private Tube placement() {
        return pose().tube();
    }

    private Pose pose() {
        return machine.pose()
                .orElseThrow(() ->
                        RefusalCode.PLACE_UNKNOWN.because("the manipulator's place is not known; go to a tube first"));
    }

    private TubePreconditions fromHere(Reach reach) {
        return new TubePreconditions(
                reach, machine.pose().orElse(null), machine.targetDeg().orElseGet(machine::encoderDeg));
    }
}
