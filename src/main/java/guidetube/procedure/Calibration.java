package guidetube.procedure;

import guidetube.control.CameraFit;
import guidetube.control.Fault;
import guidetube.control.Logbook;
import guidetube.control.Machine;
import guidetube.control.Measurement;
import guidetube.control.Nanos;
import guidetube.control.Question;
import guidetube.control.Reference;
import guidetube.control.RefusalCode;
import guidetube.control.Uncalibrated;
import guidetube.journal.Entry;
import guidetube.journal.ErrorModel;
import guidetube.journal.MountCalibration;
import guidetube.journal.MountCalibration.Figure;
import guidetube.journal.MountCalibration.Residual;
import guidetube.tool.Gauge;
import guidetube.tool.Setup;
import guidetube.tool.ToolProfile;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** One mount calibration. It builds a candidate, and puts it in force only if every figure is within its limit. */
final class Calibration {
    private static final List<String> STEPS = List.of(
            "Proving the retracted switch",
            "Homing",
            "Sweeping",
            "Fitting the camera",
            "Measuring latency and learning the errors",
            "Taking the zero",
            "Timing the strokes");

    private final Machine machine;
    private final Logbook logbook;
    private final Setup setup;
    private final ToolProfile profile;
    private final Gauge gauge;
    private final Consumer<Progress> progress;
    private final List<Measurement> measurements = new ArrayList<>();
    private List<Residual> residuals = List.of();
    private String mount = "";
    private ErrorModel errors;
    private long began;
    private int step;

    Calibration(Machine machine, Logbook logbook, Setup setup, Gauge gauge, Consumer<Progress> progress) {
        this.gauge = gauge;
        this.machine = machine;
        this.logbook = logbook;
        this.setup = setup;
        this.progress = progress;
        profile = setup.tool();
        errors = new ErrorModel(List.of(), List.of(), List.of(), gauge);
    }

    void run() {
        machine.awaitProbesClear();
        requireParked(machine, setup);
        began = machine.nanos();
        Uncalibrated tool = machine.beginCalibration();

        nextStep();
        tool.extend(() -> {});
        tool.retract();

        nextStep();
        Homing homing = new Homing(tool, profile);
        new ScaleCheck(tool, profile, homing).diagnosis().ifPresent(diagnosis -> {
            throw failure(diagnosis);
        });
        Homing.Edge edge = homing.findEdge();
        double roughZero = edge.motorDeg() - profile.travel().switchDeg();
        tool.limitAround(roughZero);
        note(
                "switch_release",
                "Travel to open the end switch",
                edge.releaseDeg(),
                1.2,
                "°",
                "Clean the switch, set its gap, and check the play.");

        nextStep();
        Sweep sweep = new Sweep(tool, profile, roughZero);
        sweep.upAndDown();

        nextStep();
        CameraFit.Fitted camera = fitCamera(tool);
        sweep.read(camera);

        nextStep();
        double latencyS = sweep.measureLatencyS();
        note(
                "latency",
                "Camera latency",
                latencyS,
                Sweep.LONGEST_LATENCY_S,
                "s",
                "Turn off buffering and noise filters in the camera, and check its network.");
        LearnedErrors learned = learn(sweep, camera, roughZero);

        nextStep();
        Homing.SeenEdge seen = homing.seeEdge(edge, latencyS);
        note(
                "switch_repeat",
                "End switch repeatability",
                Math.abs(seen.motorDeg() - edge.motorDeg()),
                0.15 + 2 * countDeg(),
                "°",
                "Tighten the end switch and the coupling.");
        double cameraZero = learned.cameraZeroDeg(seen.cameraDeg());
        double zero = learned.zeroMotorDeg(cameraZero);
        stateAccuracy(learned, seen);
        tool.moveTo(zero, profile.drive().topSpeedDegPerS(), () -> {});

        nextStep();
        StrokeTimes strokes = StrokeTimes.measure(tool, profile, latencyS);
        noteStrokes(strokes);
        requirePassed();

        MountCalibration passed = record(true);
        tool.adopt(
                passed,
                new Reference(
                        passed.number(),
                        zero,
                        cameraZero,
                        1,
                        learned.backlash(zero),
                        latencyS,
                        strokes.extendS(),
                        strokes.retractS(),
                        learned.corrections(new GaugeFit(gauge))));
        machine.awaitStored();
        Trends.warnings(logbook.ledger().calibrations()).forEach(warning -> logbook.write(new Entry.Warned(warning)));
    }

    static void requireParked(Machine machine, Setup setup) {
        if (!machine.ask(new Question.ReadyToCalibrate(setup.jaw().spacingMm())).yes()) {
            throw RefusalCode.NOT_CONFIRMED.because(
                    "fit the declared jaw, and park the tool where nothing obstructs its whole swing");
        }
        machine.declareParked();
    }

    private CameraFit.Fitted fitCamera(Uncalibrated tool) {
        CameraFit fit = tool.awaitCameraFit();
        measurements.addAll(fit.learned());
        if (fit instanceof CameraFit.Failed failed) {
            requirePassed();
            throw failure("The camera could not be fitted: " + failed.reason() + ".");
        }
        var fitted = (CameraFit.Fitted) fit;
        mount = fitted.mount();
        note(
                "camera_fit",
                "Grooves off the fitted geometry",
                fitted.residualPx(),
                0.5,
                "px",
                "Focus the camera, clean the calibrator, and check the camera file.");
        return fitted;
    }

    private LearnedErrors learn(Sweep sweep, CameraFit.Fitted camera, double roughZero) {
        SweepFit lines = SweepFit.of(sweep.stops(), 0.02 + countDeg());
        note(
                "ratio_error",
                "Gear ratio against the camera",
                100 * Math.abs(lines.scale() - 1),
                0.5,
                "%",
                "Check the gearhead, the wheel, the encoder and the direction in the settings. If they are right, look for a wheel that runs out, or a drive that winds up.");
        note(
                "current",
                "Motor current in the sweep",
                sweep.currentA(),
                0.95 * profile.drive().homingCurrentA(setup.loadNm()),
                "A",
                "Look for drag in the swing, or declare the real load.");
        // A wrong ratio would be shared out among the learned errors, and blame parts that are sound.
        requirePassed();

        var learned = new LearnedErrors(asHeld(), camera.possibleBiases(), sweep.stops(), lines, roughZero);
        measurements.addAll(learned.measurements());
        residuals = learned.residuals();
        List<ErrorModel.Curve> curves = new ArrayList<>();
        for (CameraFit.Curve curve : camera.curves()) {
            // Only a change over the swing is an error, since zero comes from the switch.
            double middleDeg = curve.errorDeg().at(0);
            curves.add(learned.curve(
                    curve.key(), curve.label(), deg -> curve.errorDeg().at(deg) - middleDeg));
        }
        curves.addAll(learned.curves());
        if (!gauge.isNone()) {
            curves.add(learned.curve("gauge", "Gauge table", new GaugeFit(gauge)::correctionDeg));
        }
        errors = new ErrorModel(List.copyOf(curves), List.of(), List.of(), gauge);
        requirePassed();
        return learned;
    }

    /** The weight bears on the sweep by the heading that the tool really has. */
    private Setup asHeld() {
        return machine.reportedHeadingDeg()
                .map(deg -> new Setup(profile, setup.jaw().turnedTo(deg), setup.loadNm()))
                .orElse(setup);
    }

    private void stateAccuracy(LearnedErrors learned, Homing.SeenEdge seen) {
        errors = new ErrorModel(
                errors.curves(), ErrorBudget.sources(profile, learned, seen, gauge), ErrorBudget.unseen(gauge), gauge);
        note(
                "accuracy",
                "Error that the calibration cannot rule out",
                errors.accuracyDeg(),
                2.5 * profile.toleranceDeg(),
                "°",
                "Mend the largest source in the error budget, or use a gauge table that spans the swing.");
    }

    private void noteStrokes(StrokeTimes strokes) {
        double longestS = 2.5 * profile.lift().strokeS();
        String checkAir = "Check the air pressure, and free the cylinder.";
        note("extend_time", "Time to extend", strokes.extendS(), longestS, "s", checkAir);
        note("retract_time", "Time to retract", strokes.retractS(), longestS, "s", checkAir);
        strokes.liftMm()
                .ifPresent(liftMm -> note(
                        "lift_shortfall",
                        "Lift short of the full stroke",
                        Math.max(0, profile.lift().strokeMm() - liftMm),
                        profile.lift().strokeMm() - profile.lift().seatedMm(),
                        "mm",
                        "Check the air pressure, and that nothing stops the guides short."));
    }

    private void note(String key, String label, double value, double limit, String unit, String remedy) {
        measurements.add(new Measurement(key, label, value, limit, unit, remedy));
    }

    private void requirePassed() {
        if (!measurements.stream().allMatch(Measurement::passed)) {
            throw failure("The calibration failed. " + Measurement.diagnosis(measurements));
        }
    }

    private RuntimeException failure(String diagnosis) {
        logbook.write(new Entry.Calibrated(record(false)));
        return Fault.Kind.CALIBRATION.because(diagnosis);
    }

    private MountCalibration record(boolean passed) {
        return new MountCalibration(
                logbook.nextCalibration(),
                profile.name(),
                setup.jaw().spacingMm(),
                passed,
                Nanos.toSeconds(machine.nanos() - began),
                measurements.stream()
                        .map(one -> new Figure(one.key(), one.label(), one.value(), one.limit(), one.unit()))
                        .toList(),
                residuals,
                mount,
                errors);
    }

    private void nextStep() {
        progress.accept(new Progress(STEPS.get(step), step, STEPS.size()));
        step++;
    }

    private double countDeg() {
        return profile.drive().degPerCount();
    }
}
