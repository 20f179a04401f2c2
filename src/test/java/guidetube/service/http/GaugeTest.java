package guidetube.service.http;

import static guidetube.records.GaugeFileTest.PLATE;
import static org.assertj.core.api.Assertions.assertThat;

import guidetube.wiring.Testbed;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GaugeTest {
    private static final String UPLOAD = "/api/gauge?name=plate.csv";

    @TempDir
    private Path data;

    @Test
    void anUploadedTableOutlivesARestartAndAnyChangeWaitsForTheNextCalibration() {
        try (var bed = new Testbed(data).start()) {
            Client operator = Client.inControl(bed.url(), "day shift");
            assertThat(new Client(bed.url()).upload("PUT", UPLOAD, PLATE).refusal())
                    .isEqualTo("409 no-control");
            operator.upload("PUT", UPLOAD, PLATE).served();
            assertThat(operator.upload("PUT", UPLOAD, PLATE + "60,61").at("/problems/0/line"))
                    .isEqualTo("8");
        }
        try (var bed = new Testbed(data).start()) {
            Client operator = Client.inControl(bed.url(), "night shift");
            assertThat(operator.get("/api/gauge").json().at("/next/points")).hasSize(6);
            operator.complete("calibrate", "");
            operator.send("DELETE", "/api/gauge", "").served();
            operator.complete("calibrate", "");

            var calibrations = Client.await(
                    () -> operator.get("/api/calibrations").json().get("calibrations"), all -> all.size() == 2);
            assertThat(calibrations.at("/0/gauge/name").asText()).isEqualTo("plate.csv");
            assertThat(calibrations.at("/1/gauge").isNull()).isTrue();
            assertThat(String.join("\n", operator.journal()))
                    .contains(
                            "day shift: Use the gauge table plate.csv from the next calibration on",
                            "night shift: Use no gauge table from the next calibration on",
                            "calibration 1 used the gauge table plate.csv, and this one has none");
        }
    }
}
