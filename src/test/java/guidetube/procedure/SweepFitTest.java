package guidetube.procedure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import guidetube.procedure.Sweep.Stop;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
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
            List<Stop> stops = sweep((angle, direction) ->
                    Math.copySign(BACKLASH_DEG / 2, angle) + random.nextDouble(-countDeg / 2, countDeg / 2));
            assertThat(SweepFit.of(stops, 0.02 + countDeg).scale()).isCloseTo(1, within(0.0015));
        }
    }

    @Test
    void aGuideThatStopsPartWayAcrossThePlayIsLeftOut() {
        List<Stop> stops = sweep((angle, direction) -> angle == 0 ? 0.03 : Math.copySign(BACKLASH_DEG / 2, angle));

        LearnedErrors learned = learn(stops);

        assertThat(learned.backlash(0).widthDeg()).isCloseTo(BACKLASH_DEG, within(0.005));
        assertThat(learned.residuals()).hasSize(stops.size() - 2);
    }

    @Test
    void aSlipAtOneStationStaysAsAResidual() {
        List<Stop> stops = sweep((angle, direction) -> -direction * (angle == 0 ? 0.05 : BACKLASH_DEG / 2));

        assertThat(learn(stops).residuals()).anyMatch(residual -> Math.abs(residual.errorDeg()) > 0.05);
    }

    private static LearnedErrors learn(List<Stop> stops) {
        return new LearnedErrors(Rehearsal.HORIZONTAL, List.of(), stops, SweepFit.of(stops, 0.02), 0);
    }

    /** The guide's lead over the motor is given by the angle and the direction. */
    private static List<Stop> sweep(DoubleBinaryOperator leadDeg) {
        List<Stop> stops = new ArrayList<>();
        for (int stop = 0; stop < 25; stop++) {
            int direction = stop <= 12 ? 1 : -1;
            double angle = 11.25 * (6 - Math.abs(stop - 12));
            stops.add(new Stop(
                    angle, direction, angle + leadDeg.applyAsDouble(angle, direction), OptionalDouble.empty()));
        }
        return stops;
    }
}
