package guidetube.procedure;

import guidetube.control.Backlash;
import guidetube.control.CameraBias;
import guidetube.control.Corrections;
import guidetube.control.Gravity;
import guidetube.control.Measurement;
import guidetube.journal.ErrorModel.Curve;
import guidetube.journal.ErrorModel.Point;
import guidetube.journal.MountCalibration.Residual;
import guidetube.numeric.AngleTable;
import guidetube.procedure.ErrorFit.Part;
import guidetube.procedure.ErrorFit.Posture;
import guidetube.procedure.Sweep.Stop;
import guidetube.tool.Setup;
import guidetube.tool.ToolProfile;
import guidetube.tool.Travel;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/** What a sweep teaches about the drive and the camera: as corrections, as curves to look at, and against bounds. */
final class LearnedErrors {
    static final Set<Part> CAMERA = Set.of(Part.CAMERA);
    static final Set<Part> TWIST = Set.of(Part.TWIST);
    private static final Set<Part> PLAY = Set.of(Part.PLAY, Part.PLAY_CHANGE);

    private static final double TABLE_STEP_DEG = 1;

    /** Over less of the swing than this, a change of the play says nothing. */
    private static final double LEAST_PLAY_SPAN_DEG = 20;

    private final Setup setup;
    private final List<Stop> stops;
    private final double roughZeroDeg;
    private final double countDeg;
    private final SeatedStops seated;
    private final ErrorFit fit;
    private final double backlashDeg;

    /** The camera's reading less the motor's angle, near enough to look one up by the other. */
    private final double leadDeg;

    LearnedErrors(Setup setup, List<CameraBias> possibleBiases, List<Stop> stops, SweepFit lines, double roughZeroDeg) {
        this.setup = setup;
        this.stops = stops;
        this.roughZeroDeg = roughZeroDeg;
        countDeg = setup.tool().drive().degPerCount();
        leadDeg = stops.stream()
                .mapToDouble(stop -> stop.cameraDeg() - stop.motorDeg() + roughZeroDeg)
                .average()
                .orElseThrow();
        seated = new SeatedStops(setup, possibleBiases, stops, lines, roughZeroDeg);
        fit = seated.fit(seated.resting());
        backlashDeg = Math.max(0, overSwing(this::playDeg).average().orElseThrow());
    }

    static double mostBacklashDeg(ToolProfile tool) {
        return Math.max(0.2, 2 * tool.travel().backlashDeg());
    }

    ErrorFit fit() {
        return fit;
    }

    /** The camera's reading, less its bias, with the guide at 0. */
    double cameraZeroDeg(double readingAtSwitchDeg) {
        return readingAtSwitchDeg
                - fit.deg(CAMERA, seenAt(readingAtSwitchDeg))
                - setup.tool().travel().switchDeg();
    }

    /** The drive's position there, with the play centred. */
    double zeroMotorDeg(double cameraZeroDeg) {
        return roughZeroDeg + cameraZeroDeg - fit.deg(Set.of(Part.OFFSET), at(0));
    }

    Backlash backlash(double zeroMotorDeg) {
        return new Backlash(
                backlashDeg,
                seated.all().stream()
                        .map(one -> new Backlash.Stop(
                                one.stop().motorDeg() - zeroMotorDeg, one.stop().direction(), one.side()))
                        .toList());
    }

    Corrections corrections(GaugeFit gauge) {
        double twistDeg = fit.deg(TWIST, at(0).lifted(1));
        var camera = new CameraBias(
                table(leadDeg, deg -> fit.deg(CAMERA, at(deg)) - twistDeg - gauge.correctionDeg(deg)),
                table(leadDeg, deg -> fit.deg(CAMERA, at(deg).lifted(1)) - gauge.correctionDeg(deg)));
        Set<Part> drive = Set.of(Part.GEARS, Part.WIND_UP, Part.SAG);
        return new Corrections(
                camera,
                setup.tool().lift().strokeMm(),
                table(roughZeroDeg, deg -> fit.deg(drive, at(deg)) + twistDeg + gauge.correctionDeg(deg)),
                table(roughZeroDeg, deg -> Math.max(0, playDeg(deg)) - backlashDeg),
                setup.loadNm() > 0 ? gravity() : null);
    }

    private Gravity gravity() {
        double headingDeg = setup.jaw().headingDeg();
        return new Gravity(headingDeg, fit.deg(Set.of(Part.SAG), at(-headingDeg)));
    }

    List<Measurement> measurements() {
        // A picture with few pixels leaves more of the step on lifting to be learned here.
        ErrorFit usual = seated.fit(List.of());
        double usualLiftShiftDeg = overSwing(
                        deg -> usual.uncertaintyDeg(ErrorFit.ALL, at(deg), at(deg).lifted(seated.seenLift())))
                .max()
                .orElseThrow();
        double liftShiftDeg = stops.stream()
                .flatMapToDouble(stop -> stop.extendedDeg().stream().map(deg -> Math.abs(deg - stop.cameraDeg())))
                .max()
                .orElseThrow();
        double worstDeg = seated.postures(seated.resting())
                .mapToDouble(at -> Math.abs(fit.residualDeg(at)))
                .max()
                .orElseThrow();
        List<Measurement> all = new ArrayList<>(List.of(
                new Measurement(
                        "lift_shift",
                        "Angle change on extending",
                        liftShiftDeg,
                        Math.max(setup.tool().toleranceDeg() / 2, 4.5 * usualLiftShiftDeg),
                        "°",
                        "Check the lift for a bent rod or worn bushes, and that the guides do not catch as they rise."),
                new Measurement(
                        "backlash",
                        "Backlash",
                        backlashDeg,
                        mostBacklashDeg(setup.tool()),
                        "°",
                        "Tighten the coupling, or adjust or replace the worn gears."),
                new Measurement(
                        "gear_error",
                        "Transmission error of the gears",
                        spread(part(Part.GEARS)),
                        0.25,
                        "°",
                        "Check that the wheel runs true, and that the worm is not bent."),
                new Measurement(
                        "wind_up",
                        "Wind-up of the drive",
                        spread(part(Part.WIND_UP, Part.SAG)),
                        0.1 + 0.15 * setup.loadNm(),
                        "°",
                        "Check the declared load and heading, and look for a loose motor or bearing."),
                new Measurement(
                        "camera_bias",
                        "Bias of the camera over the swing",
                        spread(part(Part.CAMERA)),
                        0.4,
                        "°",
                        "Check the gear ratio and the calibrator's dimensions in the settings, and the camera file."),
                new Measurement(
                        "residual",
                        "Worst residual of the sweep",
                        worstDeg,
                        0.035 + countDeg,
                        "°",
                        "Something does not repeat: tighten the coupling, the calibrator and the camera.")));
        playChange().ifPresent(all::add);
        return all;
    }

    /** Judged only between angles where the guide rested on both sides: elsewhere it cannot be told from the gears' error. */
    private Optional<Measurement> playChange() {
        DoubleSummaryStatistics lower = anglesOn(-1);
        DoubleSummaryStatistics upper = anglesOn(1);
        double fromDeg = Math.max(lower.getMin(), upper.getMin());
        double toDeg = Math.min(lower.getMax(), upper.getMax());
        if (toDeg - fromDeg < LEAST_PLAY_SPAN_DEG) {
            return Optional.empty();
        }
        return Optional.of(new Measurement(
                "play_change",
                "Change of the play over the swing",
                spread(deg -> playDeg(Math.max(fromDeg, Math.min(toDeg, deg)))),
                0.2,
                "°",
                "Look for a worn stretch of the wheel, or a coupling that slips."));
    }

    private DoubleSummaryStatistics anglesOn(int side) {
        return seated.resting().stream()
                .filter(one -> one.side() == side)
                .mapToDouble(one -> seated.posture(one, false).angleDeg())
                .summaryStatistics();
    }

    List<Residual> residuals() {
        return seated.resting().stream()
                .map(one -> new Residual(
                        one.stop().motorDeg() - roughZeroDeg,
                        one.stop().direction(),
                        fit.residualDeg(seated.posture(one, false))))
                .toList();
    }

    /**
     * By how much the camera and the encoder part further over the swing than on any usual tool. The fit shares that out
     * like the rest, but one part is then unusual, and no sensor tells which.
     */
    double unusualDisagreementDeg() {
        ErrorFit usual = seated.fit(List.of());
        Posture atSwitch = at(setup.tool().travel().switchDeg());
        double worstDeg = overSwing(deg -> Math.abs(fit.deg(ErrorFit.ALL, at(deg)) - fit.deg(ErrorFit.ALL, atSwitch))
                        - 2 * usual.uncertaintyDeg(ErrorFit.ALL, atSwitch, at(deg)))
                .max()
                .orElseThrow();
        return Math.max(0, worstDeg);
    }

    /** The RMS of what does not repeat. */
    double scatterDeg() {
        double squares = seated.postures(seated.resting())
                .mapToDouble(at -> Math.pow(fit.residualDeg(at), 2))
                .average()
                .orElseThrow();
        return Math.max(SeatedStops.REPEATABILITY_DEG, Math.sqrt(squares));
    }

    List<Curve> curves() {
        Set<Part> onLifting = Set.of(Part.CAMERA, Part.TWIST);
        return List.of(
                curve("camera", "Camera's remaining bias", part(Part.CAMERA)),
                curve(
                        "lift",
                        "Shift on lifting",
                        deg -> fit.deg(onLifting, at(deg).lifted(1)) - fit.deg(onLifting, at(deg))),
                curve("gears", "Gears", part(Part.GEARS)),
                curve("wind_up", "Wind-up", part(Part.WIND_UP, Part.SAG)),
                curve("play", "Change of the play", deg -> playDeg(deg) - backlashDeg));
    }

    Curve curve(String key, String label, DoubleUnaryOperator errorDeg) {
        return new Curve(
                key,
                label,
                overSwing(deg -> deg)
                        .mapToObj(deg -> new Point(deg, Math.round(1e4 * errorDeg.applyAsDouble(deg)) / 1e4))
                        .toList());
    }

    /** Retracted, in the middle of the play. */
    Posture at(double angleDeg) {
        return new Posture(angleDeg, angleDeg + leadDeg, 0, 0);
    }

    /** The values at every second degree of the working range. */
    DoubleStream overSwing(DoubleUnaryOperator value) {
        Travel travel = setup.tool().travel();
        return DoubleStream.iterate(travel.minDeg(), deg -> deg <= travel.maxDeg(), deg -> deg + 2)
                .map(value);
    }

    private Posture seenAt(double readingDeg) {
        return at(readingDeg - leadDeg);
    }

    private double playDeg(double angleDeg) {
        return 2 * fit.deg(PLAY, at(angleDeg).onSide(1));
    }

    private DoubleUnaryOperator part(Part... parts) {
        Set<Part> chosen = Set.of(parts);
        return deg -> fit.deg(chosen, at(deg));
    }

    private double spread(DoubleUnaryOperator errorDeg) {
        var range = overSwing(errorDeg).summaryStatistics();
        return range.getMax() - range.getMin();
    }

    /** From hard stop to hard stop, looked up by a value that is so much greater than the angle. */
    private AngleTable table(double offsetDeg, DoubleUnaryOperator byAngle) {
        Travel travel = setup.tool().travel();
        return AngleTable.of(
                offsetDeg + travel.minStopDeg(),
                offsetDeg + travel.maxStopDeg(),
                TABLE_STEP_DEG,
                value -> byAngle.applyAsDouble(value - offsetDeg));
    }
}
