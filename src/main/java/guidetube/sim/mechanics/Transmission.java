package guidetube.sim.mechanics;

import guidetube.sim.PeriodicError;
import guidetube.sim.Tolerance;
import guidetube.sim.Tolerances;
import guidetube.tool.Setup;
import java.util.DoubleSummaryStatistics;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** What lies between the motor and the guide, as functions of the angle: gear errors, backlash, load and wind-up. */
final class Transmission {
    private final double loadNm;
    private double headingDeg;
    private final double middleDeg;
    private final double conduitNmPerDeg;
    private final double frictionNm;
    private final double windUpDegPerNm;
    private final double meanPlayDeg;
    private final PeriodicError wheelError;
    private final PeriodicError wormError;
    /** One cycle spans the working range. The tolerance is peak to peak, so the amplitude is half of it. */
    private final PeriodicError playVariation;

    private double shiftedNm;

    Transmission(Setup setup, Tolerances tolerances, SplittableRandom random) {
        double spanDeg = setup.tool().travel().spanDeg();
        middleDeg = setup.tool().travel().middleDeg();
        loadNm = setup.loadNm() * random.nextDouble(0.9, 1);
        headingDeg = setup.jaw().headingDeg();
        conduitNmPerDeg = Math.abs(tolerances.of(Tolerance.CONDUIT_NM)) / (spanDeg / 2);
        frictionNm = random.nextDouble(0.2, 0.35);
        windUpDegPerNm = Math.abs(tolerances.of(Tolerance.WIND_UP_DEG_PER_NM));
        // Friction winds the drive up against each move, which looks like more backlash.
        meanPlayDeg =
                setup.tool().travel().backlashDeg() * random.nextDouble(0.8, 1.2) + 2 * frictionNm * windUpDegPerNm;
        wheelError = tolerances.wave(Tolerance.WHEEL_ERROR_DEG, 360);
        wormError = tolerances.wave(
                Tolerance.WORM_ERROR_DEG, 360 / setup.tool().drive().lastStage().ratio());
        playVariation = tolerances.wave(Tolerance.PLAY_VARIATION_DEG, spanDeg);
    }

    /** The torque on the guide from the probes' weight and the conduits. */
    double loadNm(double angleDeg) {
        double weightNm = loadNm == 0 ? 0 : -loadNm * StrictMath.cos(Math.toRadians(headingDeg + angleDeg));
        return weightNm + shiftedNm - conduitNmPerDeg * (angleDeg - middleDeg);
    }

    /** Returns whether that changes the load. */
    boolean turnTo(double otherDeg) {
        boolean changes = loadNm != 0 && otherDeg != headingDeg;
        headingDeg = otherDeg;
        return changes;
    }

    void shiftConduits(double byNm) {
        shiftedNm += byNm;
    }

    double frictionNm() {
        return frictionNm;
    }

    /** From where true and rigid gears would put the middle of the backlash to where it is. */
    double errorDeg(double motorDeg) {
        double windUpDeg = windUpDegPerNm == 0 ? 0 : windUpDegPerNm * loadNm(motorDeg);
        return wheelError.at(motorDeg) + wormError.at(motorDeg) + windUpDeg;
    }

    /** From the least error to the greatest, between two angles. */
    double errorSpanDeg(double fromDeg, double toDeg) {
        DoubleSummaryStatistics errors = IntStream.rangeClosed((int) fromDeg, (int) toDeg)
                .mapToDouble(this::errorDeg)
                .summaryStatistics();
        return errors.getMax() - errors.getMin();
    }

    double playDeg(double motorDeg) {
        return Math.max(0, meanPlayDeg + playVariation.at(motorDeg) / 2);
    }
}
