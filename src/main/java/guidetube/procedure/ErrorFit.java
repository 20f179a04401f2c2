package guidetube.procedure;

import guidetube.control.CameraBias;
import guidetube.numeric.Regression;
import guidetube.tool.Setup;
import guidetube.tool.Travel;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/**
 * Explains the camera's lead over the encoder as a sum of errors that repeat. Only their sum shows in a sweep, so each
 * has a shape and a usual size, and the fit shares the sum out by those: the gears' errors are small and periodic,
 * wind-up follows the load, and the camera's bias is one that its own fit could not rule out.
 */
final class ErrorFit {
    enum Part {
        /** Where the two sensors happen to start counting. */
        OFFSET,
        CAMERA,
        GEARS,
        /** Wind-up by the conduits. */
        WIND_UP,
        /** Wind-up by the probes' weight. */
        SAG,
        PLAY,
        PLAY_CHANGE,
        /** The guide's real turn as it rises. */
        TWIST
    }

    /**
     * How the tool stands.
     *
     * @param angleDeg the motor's, from the rough zero
     * @param side of the play: +1, -1, or 0 for its middle
     * @param lift a share of the stroke
     */
    record Posture(double angleDeg, double readingDeg, int side, double lift) {
        double leadDeg() {
            return readingDeg - angleDeg;
        }

        Posture onSide(int other) {
            return new Posture(angleDeg, readingDeg, other, lift);
        }

        Posture lifted(double other) {
            return new Posture(angleDeg, readingDeg, side, other);
        }
    }

    private record Term(Part part, double usualSize, ToDoubleFunction<Posture> shape) {}

    static final Set<Part> ALL = Set.of(Part.values());

    // What a workshop's tool usually has: one standard deviation, in degrees.
    private static final double ANY_DEG = 10;
    private static final double WHEEL_DEG = 0.03;
    private static final double WHEEL_OVALITY_DEG = 0.005;
    private static final double WORM_DEG = 0.012;
    private static final double PLAY_CHANGE_DEG = 0.03;
    private static final double WIND_UP_DEG_PER_NM = 0.04;
    private static final double DRAG_NM = 0.3;
    private static final double TWIST_DEG = 0.015;

    /** What the camera has beyond the biases that it states. */
    private static final double CAMERA_DEG = 0.005;

    private final List<Term> terms = new ArrayList<>();
    private final Regression.Solution solution;

    /** With no postures, it tells how large each part usually is. The noise is that of one posture's lead. */
    ErrorFit(Setup setup, List<CameraBias> possibleBiases, List<Posture> postures, double noiseDeg) {
        Travel travel = setup.tool().travel();
        add(Part.OFFSET, ANY_DEG, at -> 1);

        possibleBiases.forEach(bias -> add(Part.CAMERA, 1, at -> bias.at(at.readingDeg, at.lift)));
        addWave(Part.CAMERA, CAMERA_DEG, 2, at -> 1);
        addWave(Part.CAMERA, CAMERA_DEG, 4, at -> 1);
        add(Part.CAMERA, CAMERA_DEG, Posture::lift);
        addWave(Part.CAMERA, CAMERA_DEG, 1, Posture::lift);

        addWave(Part.GEARS, WHEEL_DEG, 1, at -> 1);
        addWave(Part.GEARS, WHEEL_OVALITY_DEG, 2, at -> 1);
        addWave(Part.GEARS, WORM_DEG, setup.tool().drive().lastStage().ratio(), at -> 1);

        // A weight's torque is greatest with the jaw level. The conduits pull like a spring.
        double headingDeg = setup.jaw().headingDeg();
        add(Part.SAG, WIND_UP_DEG_PER_NM * setup.loadNm(), at -> Math.cos(Math.toRadians(headingDeg + at.angleDeg)));
        add(
                Part.WIND_UP,
                WIND_UP_DEG_PER_NM * DRAG_NM,
                at -> 2 * (at.angleDeg - travel.middleDeg()) / travel.spanDeg());

        add(Part.PLAY, ANY_DEG, at -> at.side / 2.0);
        addWave(Part.PLAY_CHANGE, PLAY_CHANGE_DEG, 1, at -> at.side / 2.0);
        add(Part.TWIST, TWIST_DEG, Posture::lift);

        var regression =
                new Regression(terms.stream().mapToDouble(Term::usualSize).toArray());
        postures.forEach(at -> regression.observe(factors(ALL, at), at.leadDeg(), noiseDeg));
        solution = regression.solve();
    }

    /** What these parts add to the camera's lead. */
    double deg(Set<Part> parts, Posture at) {
        return solution.sum(factors(parts, at));
    }

    double residualDeg(Posture at) {
        return at.leadDeg() - deg(ALL, at);
    }

    /** One standard deviation of {@link #deg}. */
    double uncertaintyDeg(Set<Part> parts, Posture at) {
        return solution.uncertainty(factors(parts, at));
    }

    /** One standard deviation of how much these parts change from one posture to another. */
    double uncertaintyDeg(Set<Part> parts, Posture from, Posture to) {
        return solution.uncertainty(Regression.minus(factors(parts, to), factors(parts, from)));
    }

    private double[] factors(Set<Part> parts, Posture at) {
        double[] factors = new double[terms.size()];
        for (int i = 0; i < factors.length; i++) {
            Term term = terms.get(i);
            factors[i] = parts.contains(term.part) ? term.shape.applyAsDouble(at) : 0;
        }
        return factors;
    }

    private void add(Part part, double usualSize, ToDoubleFunction<Posture> shape) {
        terms.add(new Term(part, usualSize, shape));
    }

    /** A wave of any phase that repeats so many times in a turn of the guides. */
    private void addWave(Part part, double usualDeg, double perTurn, ToDoubleFunction<Posture> weight) {
        add(part, usualDeg, at -> weight.applyAsDouble(at) * Math.sin(Math.toRadians(perTurn * at.angleDeg)));
        add(part, usualDeg, at -> weight.applyAsDouble(at) * Math.cos(Math.toRadians(perTurn * at.angleDeg)));
    }
}
