package guidetube.sim;

import guidetube.tool.Setup;
import java.util.DoubleSummaryStatistics;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** What lies between the motor and the guide, as functions of the angle: gear errors, play, load and wind-up. */
final class Transmission {
    private final double loadNm;
    private final double headingDeg;
    private final double conduitNmPerDeg;
    private final double frictionNm;
    private final double windUpDegPerNm;
    private final double meanPlayDeg;
    private final Wave wheelError;
    private final Wave wormError;
    /** One cycle fits the working range. Its size is from trough to crest, so half of it counts. */
    private final Wave playVariation;

    Transmission(Setup setup, Tolerances tolerances, SplittableRandom random) {
        double rangeDeg = setup.tool().travel().rangeDeg();
        loadNm = setup.loadNm() * random.nextDouble(0.9, 1);
        headingDeg = setup.jaw().headingDeg();
        conduitNmPerDeg = Math.abs(tolerances.of(Tolerance.CONDUIT_NM)) / rangeDeg;
        frictionNm = random.nextDouble(0.2, 0.35);
        windUpDegPerNm = Math.abs(tolerances.of(Tolerance.WIND_UP_DEG_PER_NM));
        // Friction winds the drive up against each move, which looks like more play.
        meanPlayDeg =
                setup.tool().travel().backlashDeg() * random.nextDouble(0.8, 1.2) + 2 * frictionNm * windUpDegPerNm;
        wheelError = tolerances.wave(Tolerance.WHEEL_ERROR_DEG, 360);
        wormError = tolerances.wave(
                Tolerance.WORM_ERROR_DEG, 360 / setup.tool().drive().lastStage().ratio());
        playVariation = tolerances.wave(Tolerance.PLAY_VARIATION_DEG, 2 * rangeDeg);
    }

    /** The torque on the guide from the probes' weight and the conduits. */
    double loadNm(double angleDeg) {
        double weightNm = loadNm == 0 ? 0 : -loadNm * StrictMath.cos(Math.toRadians(headingDeg + angleDeg));
        return weightNm - conduitNmPerDeg * angleDeg;
    }

    double frictionNm() {
        return frictionNm;
    }

    /** From where true and rigid gears would put the middle of the play to where it is. */
    double errorDeg(double motorDeg) {
        double windUpDeg = windUpDegPerNm == 0 ? 0 : windUpDegPerNm * loadNm(motorDeg);
        return wheelError.at(motorDeg) + wormError.at(motorDeg) + windUpDeg;
    }

    /** From the least error to the greatest, over the travel to either side. */
    double errorSpanDeg(double travelDeg) {
        DoubleSummaryStatistics errors = IntStream.rangeClosed((int) -travelDeg, (int) travelDeg)
                .mapToDouble(this::errorDeg)
                .summaryStatistics();
        return errors.getMax() - errors.getMin();
    }

    double playDeg(double motorDeg) {
        return Math.max(0, meanPlayDeg + playVariation.at(motorDeg) / 2);
    }
}
