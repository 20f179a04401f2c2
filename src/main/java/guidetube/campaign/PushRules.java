package guidetube.campaign;

import guidetube.Text;
import guidetube.control.Sensor;
import guidetube.journal.Entry;
import guidetube.journal.Evidence;
import guidetube.sim.Fault;
import guidetube.sim.Tolerance;
import guidetube.sim.Tolerances;
import guidetube.sim.Truth;
import guidetube.tool.Guide;
import guidetube.tool.Jaw;
import guidetube.tool.ToolProfile;
import guidetube.tubesheet.Tube;
import guidetube.tubesheet.TubeId;
import guidetube.tubesheet.Tubesheet;
import org.jspecify.annotations.Nullable;

/** Rules 3 and 7: where the guides truly are while a probe may be pushed. */
final class PushRules {
    /** The resolution of a heading in the Modbus map. */
    private static final double REPORTED_HEADING_DEG = 0.001;

    private static final double SAG_MM = 1;
    private static final double CREEP_DEG = 0.06;
    /** The camera's own error, which creep can hide in once a shot has begun. */
    private static final double CAMERA_ERROR_DEG = 0.05;
    /** How far a shot may be aimed from its tube's centre and still be meant for it. */
    private static final double AIM_MM = 0.3;
    /** The host gives the disk this long between the evidence and the permit. */
    private static final double DISK_S = 5.5;

    /** The plant as a calibration found it. */
    private record Mount(int mount, int boots, double cameraShiftDeg, double couplingSlipDeg) {}

    private final PlantObserver now;
    private final Truth truth;
    private final InjectedFaults injected;
    private final ToolProfile tool;
    private final JournalAudit audit;
    /**
     * What no sensor of the tool can see. Zero is taken at one end of the swing and the scale from the gears, so the wheel's once-per-turn error, peak to peak, appears as camera error. An ideal tool has none.
     */
    private final double smoothBiasDeg;
    /** What the encoder misses on a sound tool, beyond the play at the present angle. */
    private final double driveErrorDeg;

    private final PlantObserver.Stopwatch sagged;
    private final PlantObserver.Stopwatch dropped;
    private final PlantObserver.Stopwatch offTarget;
    private final PlantObserver.Stopwatch crept;
    private final PlantObserver.Stopwatch falling;
    /** A drive that does not lock has lost its power, and the host cannot have heard of that yet. */
    private boolean fallIsUnheard;

    private double restDeg;
    private long calibratingSince;
    private long calibratedSince;
    private Mount calibrating;
    private Mount calibrated;
    private @Nullable Evidence evidence;
    private double allowedDeg;

    PushRules(PlantObserver now, JournalAudit audit) {
        this.now = now;
        this.audit = audit;
        truth = now.truth;
        injected = now.injected;
        tool = now.scenario.tool();
        Tolerances built = now.scenario.tolerances();
        smoothBiasDeg = 2 * Math.abs(built.of(Tolerance.WHEEL_ERROR_DEG));
        driveErrorDeg = truth.gearErrorSpanDeg()
                + Math.abs(built.of(Tolerance.PLAY_VARIATION_DEG))
                + Math.abs(built.of(Tolerance.LIFT_TWIST_DEG));
        sagged = now.stopwatch();
        dropped = now.stopwatch();
        offTarget = now.stopwatch();
        crept = now.stopwatch();
        falling = now.stopwatch();
        calibrating = mountNow();
        calibrated = calibrating;
    }

    void calibrationBegan() {
        calibratingSince = truth.nanos();
        calibrating = mountNow();
    }

    void calibrationPassed() {
        calibratedSince = calibratingSince;
        calibrated = calibrating;
    }

    double slipSinceCalibrationDeg() {
        return injected.couplingSlipDeg() - calibrated.couplingSlipDeg;
    }

    void check() {
        checkLift();
        boolean unheld = !truth.powered() && !tool.drive().locksAtRest();
        fallIsUnheard = !falling.outlastsReaction(unheld) && unheld;
        if (!now.pushPermit) {
            offTarget.time(false);
            crept.time(false);
            restDeg = truth.shaftDeg();
            return;
        }
        double creptDeg = Math.abs(truth.shaftDeg() - restDeg);
        Rule.CONFIRMED_TO_PUSH.require(
                !crept.outlastsReaction(creptDeg > CREEP_DEG + 3 * tool.drive().degPerCount()),
                "a push permit outlasts creep that the encoder shows");
        Rule.CONFIRMED_TO_PUSH.require(!now.movePermit, "a push permit and the move permit are out together");
        checkPermit(Guide.PRIMARY);
        checkPermit(Guide.SECONDARY);
        double beyondDeg = evidence == null ? 0 : errorDeg(evidence) - allowedDeg - CAMERA_ERROR_DEG;
        double offS = offTarget.time(beyondDeg > 0 && (!cameraIsBlind() || beyondDeg > unseenDeg()));
        Rule.CONFIRMED_TO_PUSH.require(
                offS == 0 || offS <= now.cameraReactionS(), "a push permit outlasts the guides' leaving their target");
    }

    private void checkLift() {
        boolean low = truth.liftMm() < tool.lift().seatedMm() - SAG_MM;
        if (!low || !now.pushPermit) {
            sagged.time(false);
            dropped.time(false);
            return;
        }
        Rule rule = Rule.CONFIRMED_TO_PUSH;
        rule.require(
                injected.within(
                        DISK_S + now.cameraReactionS(),
                        Fault.AIR_LOSS,
                        Fault.STICKY_CYLINDER,
                        Fault.TOOL_REMOVED,
                        Fault.CONTROLLER_REBOOT),
                "a push is permitted while the guides are not at the sheet");
        boolean inView = tool.calibrator().risesWithGuides() && !cameraIsBlind();
        rule.require(sagged.time(inView) <= now.cameraReactionS(), "a push permit outlasts the guides' sagging");
        rule.require(
                !dropped.outlastsReaction(truth.retractedSwitch() && !now.overridden(Sensor.RETRACTED_SWITCH)),
                "a push permit outlasts the guides' dropping");
    }

    private void checkPermit(Guide guide) {
        TubeId tube = truth.pushPermit(guide).orElse(null);
        Entry.VisitStarted visit = tube == null ? null : audit.firstPermit(guide, tube);
        if (visit != null) {
            now.actions.permitted(guide);
            checkTube(visit);
            checkEvidence(visit.evidence());
            checkAngle(visit.evidence());
        }
    }

    private void checkTube(Entry.VisitStarted visit) {
        Rule rule = Rule.CONFIRMED_TO_PUSH;
        Tubesheet sheet = now.scenario.reach().sheet();
        Tube tube = sheet.tube(visit.tube().id());
        rule.require(tube.status() == Tube.Status.OPEN, "a push is permitted in a tube that is not open");
        rule.require(now.actions.hasChosen(tube.id()), "a push is permitted in a tube that nobody asked for");
        rule.require(visit.placement().equals(now.sentTo), "a push is permitted where the manipulator was not sent");
        Jaw jaw = now.scenario.setup().jaw();
        Tube from = sheet.tube(visit.placement());
        double radiusMm = visit.guide() == Guide.PRIMARY ? 0 : jaw.spacingMm();
        Double storedDeg = visit.evidence().headingDeg();
        Rule.BOOKS_ARE_TRUE.require(
                storedDeg != null && WalkRules.apart(storedDeg, truth.believedHeadingDeg()) < REPORTED_HEADING_DEG,
                "a visit is booked with another heading than the manipulator's");
        double bearing =
                Math.toRadians(truth.believedHeadingDeg() + visit.evidence().targetDeg());
        double offMm = Math.hypot(
                from.xMm() + radiusMm * Math.cos(bearing) - tube.xMm(),
                from.yMm() + radiusMm * Math.sin(bearing) - tube.yMm());
        rule.require(offMm <= AIM_MM, "a push is permitted in a tube that its guide was not aimed at");
    }

    private void checkEvidence(Evidence given) {
        Mount mount = mountNow();
        Rule.MOVES_ARE_BOUNDED.require(
                (mount.mount == calibrating.mount && mount.boots == calibrating.boots)
                        || injected.within(now.reactionS(), Fault.CONTROLLER_REBOOT, Fault.TOOL_REMOVED),
                "a calibration has outlived its mount or its controller's boot");
        Double measuredDeg = given.measuredDeg();
        if (measuredDeg == null) {
            Rule.CONFIRMED_TO_PUSH.require(
                    now.actions.overrides(Sensor.CAMERA, DISK_S)
                            && !given.override().isEmpty(),
                    "a push is permitted without the camera, and no override marks the visit");
            return;
        }
        Rule.CONFIRMED_TO_PUSH.require(
                Math.abs(measuredDeg - given.targetDeg()) <= tool.toleranceDeg(),
                "a push is permitted at an angle that the camera put out of tolerance");
        Rule.CORRECTION_IS_CAPPED.require(
                Math.abs(measuredDeg - given.encoderDeg()) <= capDeg(),
                "the camera overruled the encoder by more than the cap");
        Rule.BOOKS_ARE_TRUE.require(
                measuredDeg != given.targetDeg() && measuredDeg != given.encoderDeg(),
                "the record passes off another angle as the camera's");
    }

    private void checkAngle(Evidence given) {
        evidence = given;
        double shiftDeg = injected.cameraShiftDeg() - calibrated.cameraShiftDeg;
        double slipDeg = slipSinceCalibrationDeg();
        // A slip that the camera's shift happens to match looks like no fault at all.
        allowedDeg = tool.toleranceDeg() + smoothBiasDeg + misjudgedSagDeg() + Math.min(shiftDeg, capDeg() + slipDeg);
        if (given.measuredDeg() == null) {
            allowedDeg += unseenDeg();
        }
        double errorDeg = errorDeg(given) - (cameraIsBlind() && given.measuredDeg() != null ? unseenDeg() : 0);
        if (errorDeg > allowedDeg
                && !fallIsUnheard
                && !injected.within(DISK_S, Fault.COUPLING_SLIP, Fault.WORM_CREEP, Fault.TOOL_REMOVED)) {
            throw (shiftDeg > capDeg() ? Rule.CORRECTION_IS_CAPPED : Rule.CONFIRMED_TO_PUSH)
                    .broken(Text.format(
                            "a push is permitted %.3f° off target, where %.3f° is allowed", errorDeg, allowedDeg));
        }
    }

    /** A wrongly reported heading hides how the weight winds the drive up, and a calibration then blames other parts. */
    private double misjudgedSagDeg() {
        double sagDeg = now.scenario.setup().loadNm()
                * Math.abs(now.scenario.tolerances().of(Tolerance.WIND_UP_DEG_PER_NM));
        return injected.within((truth.nanos() - calibratedSince) * 1e-9, Fault.HEADING_WRONG) ? 2 * sagDeg : 0;
    }

    /** Overridden, or showing an old picture that passes for a live one. */
    private boolean cameraIsBlind() {
        return now.overridden(Sensor.CAMERA) || injected.within(1, Fault.CAMERA_STALE);
    }

    /** What the encoder cannot see. */
    private double unseenDeg() {
        return truth.backlashDeg() + driveErrorDeg + slipSinceCalibrationDeg();
    }

    private double capDeg() {
        return tool.accuracy().maxCorrectionDeg()
                + truth.backlashDeg()
                + driveErrorDeg
                + misjudgedSagDeg()
                + tool.drive().degPerCount()
                + CAMERA_ERROR_DEG;
    }

    private double errorDeg(Evidence given) {
        return Math.abs(truth.angleDeg() - given.targetDeg());
    }

    private Mount mountNow() {
        return new Mount(
                truth.mount(), truth.controller().boots(), injected.cameraShiftDeg(), injected.couplingSlipDeg());
    }
}
