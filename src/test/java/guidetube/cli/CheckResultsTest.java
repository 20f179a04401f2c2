package guidetube.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import guidetube.check.Calculation;
import guidetube.check.Design;
import guidetube.check.Fit;
import guidetube.check.Limits;
import guidetube.settings.TomlOverlay;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds every design to reference values that were worked out apart from this code. */
class CheckResultsTest {
    private record Row(String design, String variant, String id, String unit, String right, double tolerance) {}

    @ParameterizedTest
    @CsvSource({
        "dual-guide-tube, 22",
        "guide-tube, 3",
        "air-regulator, 27",
        "globe-valve, 70",
        "steam-conditioning-valve, 60",
        "closing-valve, 42"
    })
    void aPublishedDesignGivesTheRightValuesAndVerdicts(String name, int count) throws IOException {
        Calculation check = Design.named(name).calculate();
        assertThat(rows(name)).hasSize(count).allSatisfy(row -> assertRight(check, row));
        assertThat(check.results()).extracting(Calculation.Result::id).doesNotHaveDuplicates();
    }

    @ParameterizedTest
    @CsvSource({
        "rise, 600, 700, 900, 0.2",
        "fall, 600, 900, 700, 0.2",
        "low_set, 300, 600, 750, 0.2",
        "inside_band, 600, 800, 820, 0.2",
        "starved, 600, 900, 500, 0.2",
        "sluggish, 600, 700, 900, 1"
    })
    void theRegulatorAnswersAChangeOfSupply(String variant, double set, double before, double after, double lagS)
            throws IOException {
        Design design = Design.named("air-regulator-response");
        TomlOverlay edits = TomlOverlay.of(
                "",
                Map.of(
                        "response.set_flow_m3_per_h", set,
                        "response.supply_before_m3_per_h", before,
                        "response.supply_after_m3_per_h", after,
                        "response.lag_s", lagS));
        Calculation check = design.with(edits.over(design.values())).calculate();
        assertThat(rows(design.name()))
                .filteredOn(row -> row.variant.equals(variant))
                .hasSize(9)
                .allSatisfy(row -> assertRight(check, row));
    }

    @Test
    void everyFitThatTheSourcesQuoteIsRight() throws IOException {
        assertThat(rows("fits")).hasSize(134).allSatisfy(row -> {
            String classes = row.variant.replaceFirst("^[0-9]+", "");
            double sizeMm = Double.parseDouble(row.variant.substring(0, row.variant.length() - classes.length()));
            double value = switch (row.id) {
                case "upper_um" -> Limits.of(sizeMm, classes).upperUm();
                case "lower_um" -> Limits.of(sizeMm, classes).lowerUm();
                case "max_clearance_um" -> new Fit(sizeMm, classes).maxClearanceUm();
                default -> new Fit(sizeMm, classes).minClearanceUm();
            };
            assertThat(value).isEqualTo(Double.parseDouble(row.right));
        });
    }

    private static void assertRight(Calculation check, Row row) {
        if (row.unit.equals("verdict")) {
            List<String> conditions = List.of(row.id.split("\\+", -1));
            assertThat(check.verdicts())
                    .filteredOn(verdict -> conditions.contains(verdict.id()))
                    .hasSameSizeAs(conditions)
                    .allMatch(verdict -> verdict.required() && verdict.passed() == row.right.equals("PASS"));
            return;
        }
        Calculation.Result result = check.results().stream()
                .filter(candidate -> candidate.id().equals(row.id))
                .findFirst()
                .orElseThrow(() -> new AssertionError("no result " + row.id));
        double right = Double.parseDouble(row.right);
        assertThat(result.value()).isCloseTo(right, within(Math.abs(right) * row.tolerance));
        assertThat(result.unit()).isEqualTo(row.unit);
    }

    private static List<Row> rows(String design) throws IOException {
        try (var in = Objects.requireNonNull(CheckResultsTest.class.getResourceAsStream("/check/results.tsv"))) {
            return new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> line.startsWith(design + "\t"))
                    .map(line -> line.split("\t", -1))
                    .map(cells ->
                            new Row(cells[0], cells[1], cells[2], cells[3], cells[4], Double.parseDouble(cells[6])))
                    .toList();
        }
    }
}
