package guidetube.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import guidetube.check.elements.BallBearing;
import guidetube.check.elements.BucklingColumn;
import guidetube.check.elements.ShrunkHub;
import guidetube.check.elements.Steam;
import guidetube.check.elements.ValveSizing;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** The branches of the elements that no published design reaches. */
class ElementsTest {
    @Test
    void aStockyColumnYieldsAndASlenderOneBucklesByEuler() {
        assertThat(results(sheet -> new BucklingColumn(25, 200, 1, 450, 360, 180_000, 2.5).calculate(sheet, 1000)))
                .containsEntry("critical stress", 450.0);
        assertThat(results(sheet -> new BucklingColumn(25, 625, 1, 450, 360, 180_000, 2.5).calculate(sheet, 1000))
                        .get("critical stress"))
                .isCloseTo(177.653, within(1e-3));
    }

    @Test
    void aSmallAxialLoadDoesNotCountOnABearingAndALargeOneLeavesTheTable() {
        var bearing = new BallBearing(4750, 1960, 12);
        assertThat(results(sheet -> bearing.calculate(sheet, 475, 10, 1000))).containsEntry("equivalent load", 475.0);
        assertThat(results(sheet -> bearing.calculate(sheet, 100, 2000, 1000)))
                .containsEntry("equivalent load", 2056.0);
    }

    @Test
    void onceTheFlowChokesALowerOutletPressureNeedsTheSameValve() {
        var valve = new ValveSizing(65, 68.1, 143, 0.6, 0.85, 0.41, 2);
        var choked = results(sheet -> valve.calculate(sheet, new Steam(7200, 30, 10, 9.728, 9.07, 1.32, 2.5e-5)));
        var lower = results(sheet -> valve.calculate(sheet, new Steam(7200, 30, 2, 9.728, 9.07, 1.32, 2.5e-5)));
        assertThat(lower.get("Kv")).isEqualTo(choked.get("Kv"));
        assertThat(choked.get("expansion factor Y")).isCloseTo(2.0 / 3, within(1e-12));
    }

    @Test
    void aHubHasNoLimitTemperatureIfItIsLooseOrExpandsLikeItsShaft() {
        assertThat(results(new ShrunkHub(12e-6, 12e-6, 20, new Fit(14, "H7/r6"))::calculate))
                .doesNotContainKey("limit temperature");
        assertThat(results(new ShrunkHub(9e-6, 12e-6, 20, new Fit(14, "H7/g6"))::calculate))
                .doesNotContainKey("limit temperature");
        assertThat(results(new ShrunkHub(23e-6, 12e-6, 20, new Fit(14, "H7/r6"))::calculate)
                        .get("limit temperature"))
                .isCloseTo(325.618, within(1e-3));
    }

    @Test
    void everyOriginNamesAnInputThatExists() {
        for (PublishedDesign design : Design.all()) {
            var keys = Inputs.of(design.assembly()).keySet();
            design.origins().values().stream()
                    .flatMap(List::stream)
                    .filter(name -> !name.isEmpty())
                    .forEach(name -> assertThat(keys).as(name).anyMatch(key -> (key + ".").startsWith(name + ".")));
        }
    }

    private static Map<String, Double> results(Consumer<Worksheet> element) {
        var sheet = new Worksheet();
        element.accept(sheet);
        return sheet.finish("", "", List.of()).results().stream()
                .collect(Collectors.toMap(Calculation.Result::label, Calculation.Result::value));
    }
}
