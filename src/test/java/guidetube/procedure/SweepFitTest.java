package guidetube.procedure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import guidetube.procedure.SweepFit.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;

class SweepFitTest {
    private static final double BACKLASH_DEG = 0.26;

    @Test
    void coarseCountsDoNotPassALoadsStepOffAsAWrongRatio() {
        double countDeg = 0.138;
        var random = new SplittableRandom(1);
        for (int mount = 0; mount < 100; mount++) {
            List<Point> points = sweep((angle, direction) ->
                    Math.copySign(BACKLASH_DEG / 2, angle) + random.nextDouble(-countDeg / 2, countDeg / 2));
            assertThat(SweepFit.of(points, 0.02 + countDeg).scale()).isCloseTo(1, within(0.0015));
        }
    }

    @Test
    void aGuideThatStopsPartWayAcrossThePlayIsLeftOut() {
        List<Point> points = sweep((angle, direction) -> angle == 0 ? 0.03 : Math.copySign(BACKLASH_DEG / 2, angle));
        SweepFit fit = SweepFit.of(points, 0.02);
        assertThat(fit.backlashDeg()).isCloseTo(BACKLASH_DEG, within(0.001));
        assertThat(fit.resting(points, 0.02)).hasSize(points.size() - 2);
    }

    @Test
    void aSlipAtOneStationStaysAsAResidual() {
        List<Point> points = sweep((angle, direction) -> -direction * (angle == 0 ? 0.05 : BACKLASH_DEG / 2));
        SweepFit fit = SweepFit.of(points, 0.02);
        assertThat(fit.resting(points, 0.02)).anyMatch(point -> Math.abs(fit.residualDeg(point)) > 0.06);
    }

    /** The guide's lead over the motor is given by the angle and the direction. */
    private static List<Point> sweep(DoubleBinaryOperator leadDeg) {
        List<Point> points = new ArrayList<>();
        for (int stop = 0; stop < 25; stop++) {
            int direction = stop <= 12 ? 1 : -1;
            double angle = 11.25 * (6 - Math.abs(stop - 12));
            points.add(new Point(angle, direction, angle + leadDeg.applyAsDouble(angle, direction)));
        }
        return points;
    }
}
