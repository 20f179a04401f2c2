package guidetube.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import guidetube.BadInputException;
import guidetube.Text;
import guidetube.tool.Gauge;
import guidetube.tool.ToolProfile;
import guidetube.tool.Travel;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

public class GaugeFileTest {
    public static final String PLATE = "angle_deg,true_deg\n-80,-80.1\n-40,-40.05\n0,0\n1,1.02\n40,40.05\n80,80.1\n";

    private static final Travel TRAVEL = ToolProfile.DUAL_GUIDE_TUBE.travel();

    @TempDir
    private Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\uFEFFPlate 7, 3 May\r\n\r\nTrue (°);Angle (°);Note\r\n80,1;80\r\n0;0;pin\r\n−80,1;−80\r\n1,02;1\r\n-40,05;-40\r\n40,05°;40°\r\n",
                "# by the measuring machine\nangle_deg  true_deg\n-80  -80.1\n -40 -40.05\n# 20 20.4\n0 0\n1 1.02\n+40 40.05\n80 80.1"
            })
    void aTableReadsAlikeHoweverItWasSavedAndInAnyOrder(String saved) {
        assertThat(read(saved)).isEqualTo(read(PLATE));
        assertThat(read(saved).points()).hasSize(6).startsWith(new Gauge.Point(-80, -80.1));
    }

    @Test
    void ordinaryTablesWithScatterAndRepeatedAnglesAreTaken() {
        var random = new Random(1);
        for (int i = 0; i < 1000; i++) {
            double phase = random.nextDouble(2 * Math.PI);
            double[] angles = DoubleStream.concat(random.doubles(10, -90, 90), DoubleStream.of(-60, 30, 30, 31))
                    .toArray();
            String table = table(
                    deg -> deg + 0.2 * Math.sin(Math.toRadians(deg) + phase) + 0.03 * random.nextGaussian(), angles);
            assertThat(read(table).points()).hasSize(14);
        }
    }

    @Test
    void anImplausibleTableIsRefusedWithTheLineAndTheFigure() {
        assertRefused(table(deg -> deg, -80, 0, 0, 40, 80), "at least 5 different angles, not 4");
        assertRefused(table(deg -> deg, 0, 10, 20, 30, 40), "span 40.0°, and must span at least 60°");
        assertRefused(PLATE + "95,95.1", "line 8: 95° is outside the tool's travel of -90° to 90°");
        assertRefused(PLATE + "60,60.7", "line 8: at 60° the tool is off by +0.700°");
        assertRefused(PLATE + "5,5.3", "line 8: at 5° the tool is off by +0.300°, but by +0.020° and +0.000°");
        assertRefused(PLATE + "5,", "line 8: true_deg is missing");
        assertRefused(PLATE + "5,1e999", "line 8");
        assertRefused(PLATE + "5,5,03", "line 8: the line has more cells than the header");
        assertRefused("-80,-80.1\n", "needs a header with the columns angle_deg,true_deg");
    }

    @Test
    void aColumnInTheWrongSignOrUnitIsNamedAsSuch() {
        double[] angles = {-80, -40, 0, 40, 80};
        assertRefused(table(deg -> -deg, angles), "opposite sign");
        assertRefused(table(Math::toRadians, angles), "looks like radians");
        assertRefused(table(deg -> deg / 0.9, angles), "looks like gon");
        assertRefused(table(deg -> 0.1, angles), "looks like the error");
        assertRefused(table(rad -> rad, -1.4, -0.7, 0, 0.7, 1.4), "if they are radians");
    }

    @Test
    void anUploadOutlivesARestartUntilItIsRemovedAndNeverCrossesFromTheSimulator() {
        store(Gauge.NONE).replace(read(PLATE));

        assertThat(store(Gauge.NONE).next()).isEqualTo(read(PLATE));
        assertThat(new GaugeStore(folder, false, Gauge.NONE, TRAVEL).next()).isEqualTo(Gauge.NONE);

        store(Gauge.NONE).replace(Gauge.NONE);
        assertThat(store(Gauge.NONE).next()).isEqualTo(Gauge.NONE);
    }

    @Test
    void aTableInTheSettingsComesFirstWithAWarning() {
        store(Gauge.NONE).replace(read(PLATE));
        var configured = new Gauge("machine.csv", read(PLATE + "60,60.08").points());

        assertThat(store(configured).next()).isEqualTo(configured);
        assertThat(store(configured).notice().orElseThrow()).contains("warning", "machine.csv", "not plate.csv");
    }

    @Test
    void aStoredTableOfANewerVersionIsRefused() throws IOException {
        Files.writeString(
                folder.resolve("uploaded-gauge-simulated.csv"), "# guidetube gauge table, version 2: a\n" + PLATE);

        assertThatThrownBy(() -> store(Gauge.NONE)).hasMessageContaining("use a newer guidetube");
    }

    private GaugeStore store(Gauge configured) {
        return new GaugeStore(folder, true, configured, TRAVEL);
    }

    private static String table(DoubleUnaryOperator found, double... angles) {
        return DoubleStream.of(angles)
                .mapToObj(deg -> Text.format("%.3f,%.3f", deg, found.applyAsDouble(deg)))
                .collect(Collectors.joining("\n", "angle_deg,true_deg\n", "\n"));
    }

    private static Gauge read(String table) {
        return GaugeFile.read("plate.csv", table.getBytes(StandardCharsets.UTF_8), TRAVEL);
    }

    private static void assertRefused(String table, String cause) {
        assertThatThrownBy(() -> read(table))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause)
                .hasMessageNotContaining("\n");
    }
}
