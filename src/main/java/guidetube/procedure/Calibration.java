package guidetube.procedure;

import guidetube.Text;
import guidetube.control.Backlash;
import guidetube.control.CameraFit;
import guidetube.control.Fault;
import guidetube.control.Logbook;
import guidetube.control.Machine;
import guidetube.control.Nanos;
import guidetube.control.Question;
import guidetube.control.Reference;
import guidetube.control.Refused;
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
import java.util.stream.Collectors;

/** One mount calibration. It builds a candidate, and puts it in force only if every figure is within its limit. */
final class Calibration {
    private static final List<String> STEPS = List.of(
            "Proving the retracted switch",
            "Homing",
            "Sweeping",
            "Fitting the camera",
            "Measuring latency and backlash",
            "Taking the zero",
            "Timing the strokes");

    private final Machine machine;
    private final Logbook logbook;
    private final Setup setup;
    private final ToolProfile profile;
    private final Gauge gauge;
    private final Consumer<Progress> progress;
    private final List<Figure> figures = new ArrayList<>();
    private List<Residual> residuals = List.of();
    private String mount = "";
    private long began;
    private int step;

    Calibration(Machine machine, Logbook logbook, Setup setup, Gauge gauge, Consumer<Progress> progress) {
        this.gauge = gauge;
        this.machine = machine;
        this.logbook = logbook;
        this.setup = setup;
        this.progress = progress;
        profile = setup.tool();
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
        Homing.Edge edge = homing.findEdge();
        double roughZero = edge.motorDeg() - profile.travel().switchDeg();
        tool.limitAround(roughZero);
        note("switch_release", "Travel to open the end switch", edge.releaseDeg(), 1.2, "°");

        nextStep();
        Sweep sweep = new Sweep(tool, profile, roughZero);
        sweep.up();

        nextStep();
        CameraFit.Fitted camera = sweep.fitCamera();
        mount = camera.mount();
        note("camera_fit", "Grooves off the fitted geometry", camera.residualPx(), 0.5, "px");
        note("lift_shift", "Angle change on extending", sweep.liftShiftDeg(), profile.toleranceDeg() / 2, "°");

        nextStep();
        double latencyS = sweep.measureLatencyS();
        note("latency", "Camera latency", latencyS, Sweep.LONGEST_LATENCY_S, "s");
        sweep.down(latencyS);
        SweepFit fit = fitDrive(sweep, roughZero);
        requirePassed();

        nextStep();
        Homing.SeenEdge seen = homing.seeEdge(edge, latencyS);
        note(
                "switch_repeat",
                "End switch repeatability",
                Math.abs(seen.motorDeg() - edge.motorDeg()),
                0.15 + 2 * countDeg(),
                "°");
        double cameraZero = seen.cameraDeg() - fit.scale() * profile.travel().switchDeg();
        double zero = fit.motorDeg(cameraZero);
        tool.moveTo(zero, profile.drive().topSpeedDegPerS(), () -> {});

        nextStep();
        StrokeTimes strokes = StrokeTimes.measure(tool, profile, latencyS);
        noteStrokes(strokes);
        requirePassed();

        var stops = sweep.points().stream()
                .map(point -> new Backlash.Stop(point.motorDeg() - zero, point.direction(), fit.side(point)))
                .toList();
        MountCalibration passed = record(true);
        tool.adopt(
                passed,
                new Reference(
                        passed.number(),
                        zero,
                        cameraZero,
                        fit.scale(),
                        new Backlash(fit.backlashDeg(), stops),
                        latencyS,
                        strokes.extendS(),
                        strokes.retractS()));
        machine.awaitStored();
        Trends.warnings(logbook.ledger().calibrations()).forEach(warning -> logbook.write(new Entry.Warned(warning)));
    }

    static void requireParked(Machine machine, Setup setup) {
        if (!machine.ask(new Question.ReadyToCalibrate(setup.jaw().spacingMm())).yes()) {
            throw new Refused("fit the declared jaw, and park the tool where nothing obstructs its whole swing");
        }
        machine.declareParked();
    }

    private SweepFit fitDrive(Sweep sweep, double roughZero) {
        double resolutionDeg = 0.02 + countDeg();
        SweepFit fit = SweepFit.of(sweep.points(), resolutionDeg);
        residuals = fit.resting(sweep.points(), resolutionDeg).stream()
                .map(point -> new Residual(point.motorDeg() - roughZero, point.direction(), fit.residualDeg(point)))
                .toList();
        double worst = residuals.stream()
                .mapToDouble(residual -> Math.abs(residual.errorDeg()))
                .max()
                .orElseThrow();
        note("ratio_error", "Gear ratio against the camera", 100 * Math.abs(fit.scale() - 1), 0.5, "%");
        note(
                "backlash",
                "Backlash",
                fit.backlashDeg(),
                Math.max(0.2, 2 * profile.travel().backlashDeg()),
                "°");
        note("residual", "Worst residual of the sweep", worst, 0.04 + countDeg(), "°");
        note(
                "current",
                "Motor current in the sweep",
                sweep.currentA(),
                0.95 * profile.drive().homingCurrentA(setup.loadNm()),
                "A");
        return fit;
    }

    private void noteStrokes(StrokeTimes strokes) {
        double longestS = 2.5 * profile.lift().strokeS();
        note("extend_time", "Time to extend", strokes.extendS(), longestS, "s");
        note("retract_time", "Time to retract", strokes.retractS(), longestS, "s");
        strokes.liftMm()
                .ifPresent(liftMm -> note(
                        "lift_shortfall",
                        "Lift short of the full stroke",
                        Math.max(0, profile.lift().strokeMm() - liftMm),
                        profile.lift().strokeMm() - profile.lift().seatedMm(),
                        "mm"));
    }

    private void note(String key, String label, double value, double limit, String unit) {
        figures.add(new Figure(key, label, value, limit, unit));
    }

    private void requirePassed() {
        String failures = figures.stream()
                .filter(figure -> !figure.passed())
                .map(figure -> Text.format(
                        "%s is %.3f %s, and the limit is %.3f %s.",
                        figure.label(), figure.value(), figure.unit(), figure.limit(), figure.unit()))
                .collect(Collectors.joining(" "));
        if (!failures.isEmpty()) {
            logbook.write(new Entry.Calibrated(record(false)));
            throw Fault.Kind.CALIBRATION.because("The calibration failed. " + failures.replace(" °", "°"));
        }
    }

    private MountCalibration record(boolean passed) {
        return new MountCalibration(
                logbook.nextCalibration(),
                profile.name(),
                setup.jaw().spacingMm(),
                passed,
                Nanos.toSeconds(machine.nanos() - began),
                List.copyOf(figures),
                residuals,
                mount,
                new ErrorModel(List.of(), List.of(), List.of(), gauge));
    }

    private void nextStep() {
        progress.accept(new Progress(STEPS.get(step), step, STEPS.size()));
        step++;
    }

    private double countDeg() {
        return profile.drive().degPerCount();
    }
}
