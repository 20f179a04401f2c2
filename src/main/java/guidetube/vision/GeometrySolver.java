package guidetube.vision;

import static guidetube.numeric.Regression.minus;

import guidetube.control.CameraBias;
import guidetube.control.CameraFit;
import guidetube.numeric.AngleTable;
import guidetube.numeric.Regression;
import guidetube.tool.Calibrator;
import guidetube.vision.GrooveFinder.Found;
import guidetube.vision.geometry.CylinderView;
import guidetube.vision.geometry.Groove;
import guidetube.vision.geometry.Misalignment;
import guidetube.vision.geometry.Pixel;
import guidetube.vision.geometry.ViewAdjustment;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Learns the lens and the calibrator from the shapes of the lines in a sweep (a bundle adjustment). Each kind of error
 * bends the lines in its own way: the lens's stays put in the picture, the engraving's travels with the swing, and
 * run-out grows towards the cylinder's flanks. Each line keeps a free height, so the encoder does not influence the result.
 *
 * <p>The unknowns are the {@link ViewAdjustment}s, then the {@link Misalignment}, then each line's waves.
 */
final class GeometrySolver {
    /** The shortest wave in a line is 15° long. Shorter ones average out over the stretch that a reading sees. */
    private static final int HARMONICS = 24;

    // The prior for a tool made to ordinary tolerances: one standard deviation of each component.
    private static final double USUAL_WAVE_MM = 0.0025;
    private static final double USUAL_RUNOUT_MM = 0.03;
    private static final double USUAL_LEAN = Math.toRadians(0.03);
    private static final double USUAL_DRIFT = 0.0007;
    private static final double USUAL_ROCKING = 5e-6;

    /** Neighbouring crossings share part of their error, so about this many count as one independent observation. */
    private static final double CROSSINGS_PER_OBSERVATION = 2;

    /** The noise of a reading, against an angle that is exact. */
    private static final double EXACT_READING_DEG = 0.004;

    private static final int BIAS_ANGLES = 13;
    private static final int BIAS_PATTERNS = 8;
    private static final double TABLE_STEP_DEG = 1;
    private static final int MISALIGNMENT = ViewAdjustment.ALL.size();
    private static final int WAVES = MISALIGNMENT + Misalignment.NUMBERS;
    private static final int UNKNOWNS = WAVES + 4 * HARMONICS;

    private final double[] usualSizes = new double[UNKNOWNS];
    private CylinderView start;
    private double[] unknowns = new double[UNKNOWNS];
    private CalibratorErrors errors = CalibratorErrors.NONE;
    private Regression.Solution solution;

    /** The starting view has the camera file's lens, the drawing's calibrator, and a pose that fits those. */
    GeometrySolver(CylinderView start) {
        this.start = start;
        ViewAdjustment.ALL.forEach(one -> usualSizes[one.index()] = one.usualSize);
        double[] parts = {USUAL_RUNOUT_MM, USUAL_LEAN, USUAL_DRIFT, USUAL_DRIFT, USUAL_ROCKING};
        for (int i = 0; i < Misalignment.NUMBERS; i++) {
            usualSizes[MISALIGNMENT + i] = parts[i / 2];
        }
        for (int i = 0; i < 4 * HARMONICS; i++) {
            int harmonic = i / 2 % HARMONICS + 1;
            usualSizes[WAVES + i] = USUAL_WAVE_MM / Math.sqrt(harmonic);
        }
        solution = new Regression(usualSizes).solve();
    }

    CylinderView view() {
        return ViewAdjustment.apply(start, unknowns);
    }

    /** The lines' shapes do not show the camera's height. It is set so that a base line seen this high has no lift. */
    void zeroLiftAt(double baseMm) {
        start = start.from(start.pose().withHeight(start.pose().heightMm() - baseMm));
    }

    CalibratorErrors errors() {
        return errors;
    }

    /**
     * One round of Gauss-Newton, on frames that were traced with the present view and errors.
     *
     * @param exactDeg each frame's angle by an outside standard, from any zero; empty when there is none
     */
    void improve(List<Found> frames, double noiseMm, List<Double> exactDeg) {
        var regression = new Regression(usualSizes);
        var effects = new Effects();
        for (Found frame : frames) {
            for (GrooveTrace trace : frame.both()) {
                List<double[]> rows = effects.along(
                        trace.groove(),
                        frame.frontDeg(effects.view.calibrator()),
                        frame.base().heightMm(),
                        trace.crossings().stream().mapToDouble(GrooveTrace.Crossing::bearingDeg));
                observeAboutMean(
                        regression,
                        rows,
                        i -> trace.crossings().get(i).heightMm(),
                        noiseMm * Math.sqrt(CROSSINGS_PER_OBSERVATION));
            }
        }
        if (!exactDeg.isEmpty()) {
            Calibrator calibrator = effects.view.calibrator();
            observeAboutMean(
                    regression,
                    frames.stream()
                            .map(frame -> effects.onReading(
                                    frame.frontDeg(calibrator), frame.base().heightMm()))
                            .toList(),
                    i -> frames.get(i).frontDeg(calibrator) - exactDeg.get(i),
                    EXACT_READING_DEG);
        }
        solution = regression.solve();
        unknowns = solution.unknowns();
        errors = new CalibratorErrors(
                Misalignment.of(unknowns, MISALIGNMENT), wander(Groove.BASE), wander(Groove.SLOPED));
    }

    /** Observes what the present unknowns leave over. Only its changes count, since a common offset is free. */
    private void observeAboutMean(
            Regression regression, List<double[]> rows, IntToDoubleFunction leftOver, double noise) {
        double[] meanRow = mean(rows);
        double mean =
                IntStream.range(0, rows.size()).mapToDouble(leftOver).average().orElseThrow();
        for (int i = 0; i < rows.size(); i++) {
            double[] row = minus(rows.get(i), meanRow);
            regression.observe(row, leftOver.applyAsDouble(i) - mean + Regression.dot(row, unknowns), noise);
        }
    }

    /**
     * The biases of the reading that the lines' shapes cannot rule out, between two angles of the engraving. Above all,
     * a wrong scale goes together with a step on lifting, so whoever can measure that step learns about the scale.
     *
     * @param offsetDeg the reading less the engraving's angle
     */
    List<CameraBias> possibleBiases(double fromDeg, double toDeg, double strokeMm, double offsetDeg) {
        var effects = new Effects();
        double stepDeg = (toDeg - fromDeg) / (BIAS_ANGLES - 1);
        List<double[]> readings = new ArrayList<>();
        for (double liftMm : new double[] {0, strokeMm}) {
            for (int i = 0; i < BIAS_ANGLES; i++) {
                readings.add(effects.onReading(fromDeg + i * stepDeg, liftMm));
            }
        }
        return solution.patterns(readings, BIAS_PATTERNS).stream()
                .map(pattern -> Arrays.stream(pattern).boxed().toList())
                .map(pattern -> new CameraBias(
                        new AngleTable(fromDeg + offsetDeg, stepDeg, pattern.subList(0, BIAS_ANGLES)),
                        new AngleTable(fromDeg + offsetDeg, stepDeg, pattern.subList(BIAS_ANGLES, 2 * BIAS_ANGLES))))
                .toList();
    }

    /** What the engraving and the run-out would have added to a retracted reading, had they not been learned. */
    List<CameraFit.Curve> curves(double fromDeg, double toDeg, double offsetDeg) {
        var effects = new Effects();
        double stepDeg = (toDeg - fromDeg) / (BIAS_ANGLES - 1);
        List<Double> engraving = new ArrayList<>();
        List<Double> runout = new ArrayList<>();
        for (int i = 0; i < BIAS_ANGLES; i++) {
            double[] degrees = effects.onReading(fromDeg + i * stepDeg, 0);
            Arrays.setAll(degrees, unknown -> degrees[unknown] * unknowns[unknown]);
            engraving.add(degrees[ViewAdjustment.SLOPE_DEG.index()]
                    + Arrays.stream(degrees, WAVES, UNKNOWNS).sum());
            runout.add(Arrays.stream(degrees, MISALIGNMENT, WAVES).sum());
        }
        return List.of(
                new CameraFit.Curve(
                        "engraving", "Lines as engraved", new AngleTable(fromDeg + offsetDeg, stepDeg, engraving)),
                new CameraFit.Curve(
                        "runout", "Run-out and lean", new AngleTable(fromDeg + offsetDeg, stepDeg, runout)));
    }

    private AngleTable wander(Groove groove) {
        double endDeg = start.calibrator().halfSpanDeg();
        return AngleTable.of(-endDeg, endDeg, TABLE_STEP_DEG, engravedDeg -> {
            double[] factors = new double[UNKNOWNS];
            fillWaves(factors, groove, engravedDeg);
            // To the nanometre, which keeps the mount file short.
            return Math.round(1e6 * Regression.dot(factors, unknowns)) / 1e6;
        });
    }

    private static void fillWaves(double[] factors, Groove groove, double engravedDeg) {
        int at = WAVES + 2 * HARMONICS * (groove == Groove.BASE ? 0 : 1);
        double cos = Math.cos(Math.toRadians(engravedDeg));
        double sin = Math.sin(Math.toRadians(engravedDeg));
        factors[at] = cos;
        factors[at + 1] = sin;
        for (int i = at + 2; i < at + 2 * HARMONICS; i += 2) {
            factors[i] = factors[i - 2] * cos - factors[i - 1] * sin;
            factors[i + 1] = factors[i - 1] * cos + factors[i - 2] * sin;
        }
    }

    private static double[] mean(List<double[]> rows) {
        double[] mean = new double[UNKNOWNS];
        rows.forEach(row -> Arrays.setAll(mean, i -> mean[i] + row[i] / rows.size()));
        return mean;
    }

    /** What one unit of each unknown does to the picture, starting from the present view. */
    private final class Effects {
        final CylinderView view = view();
        private final List<CylinderView> nudged = new ArrayList<>();

        Effects() {
            for (ViewAdjustment adjustment : ViewAdjustment.ALL) {
                double[] other = unknowns.clone();
                other[adjustment.index()] += adjustment.nudge();
                nudged.add(ViewAdjustment.apply(start, other));
            }
        }

        /** In degrees. */
        double[] onReading(double frontDeg, double liftMm) {
            Calibrator calibrator = view.calibrator();
            double lastDeg = GrooveFinder.lastBearingDeg(calibrator, frontDeg);
            double[] bearings = DoubleStream.iterate(
                            GrooveFinder.firstBearingDeg(calibrator, frontDeg), deg -> deg <= lastDeg, deg -> deg + 2)
                    .toArray();
            double[] gap = minus(
                    mean(along(Groove.SLOPED, frontDeg, liftMm, Arrays.stream(bearings))),
                    mean(along(Groove.BASE, frontDeg, liftMm, Arrays.stream(bearings))));
            Arrays.setAll(gap, i -> gap[i] / calibrator.gapMmPerDeg());
            return gap;
        }

        List<double[]> along(Groove groove, double frontDeg, double liftMm, DoubleStream bearingsDeg) {
            List<Misalignment.Axis> axes = new ArrayList<>();
            for (int i = 0; i < Misalignment.NUMBERS; i++) {
                double[] alone = new double[Misalignment.NUMBERS];
                alone[i] = 1;
                axes.add(Misalignment.of(alone, 0).axisAt(frontDeg, liftMm));
            }
            return bearingsDeg
                    .mapToObj(bearingDeg -> factors(groove, frontDeg, liftMm, bearingDeg, axes))
                    .toList();
        }

        /** How many millimetres higher the groove appears at this bearing. */
        private double[] factors(
                Groove groove, double frontDeg, double liftMm, double bearingDeg, List<Misalignment.Axis> axes) {
            double[] factors = new double[UNKNOWNS];
            double heightMm = liftMm + groove.heightMm(view.calibrator(), frontDeg + bearingDeg);
            Pixel here = view.pixel(bearingDeg, heightMm);
            Pixel above = view.pixel(bearingDeg, heightMm + 0.01);
            Pixel along = view.pixel(bearingDeg + 0.01, heightMm + 0.01 * groove.riseMmPerDeg(view.calibrator()));
            for (ViewAdjustment adjustment : ViewAdjustment.ALL) {
                CylinderView other = nudged.get(adjustment.index());
                Pixel moved =
                        other.pixel(bearingDeg, liftMm + groove.heightMm(other.calibrator(), frontDeg + bearingDeg));
                factors[adjustment.index()] =
                        0.01 * across(here, along, moved) / across(here, along, above) / adjustment.nudge();
            }
            CylinderView.Parallax parallax = view.parallax(groove, frontDeg, liftMm, bearingDeg);
            for (int i = 0; i < axes.size(); i++) {
                factors[MISALIGNMENT + i] = parallax.riseMm(axes.get(i));
            }
            fillWaves(factors, groove, frontDeg + bearingDeg);
            return factors;
        }

        /** In proportion to a point's distance from the line through two others. */
        private static double across(Pixel from, Pixel to, Pixel point) {
            return (to.u() - from.u()) * (point.v() - from.v()) - (to.v() - from.v()) * (point.u() - from.u());
        }
    }
}
