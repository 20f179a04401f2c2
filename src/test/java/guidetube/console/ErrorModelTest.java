package guidetube.console;

import static guidetube.records.GaugeFileTest.PLATE;
import static org.assertj.core.api.Assertions.assertThat;

import guidetube.journal.Entry;
import guidetube.journal.ErrorModel;
import guidetube.journal.Line;
import guidetube.journal.MountCalibration;
import guidetube.journal.Provenance;
import guidetube.records.Store;
import guidetube.service.http.Client;
import guidetube.tool.Gauge;
import guidetube.wiring.Testbed;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(Browser.Shared.class)
class ErrorModelTest {
    private static final ErrorModel LEARNED = new ErrorModel(
            IntStream.range(0, 6).mapToObj(ErrorModelTest::curve).toList(),
            List.of(new ErrorModel.Source("noise", "Reading noise", 0.03), new ErrorModel.Source("zero", "Zero", 0.04)),
            List.of("a bent guide"),
            new Gauge("<b>plate.csv", List.of(new Gauge.Point(0, 0.1))));

    @TempDir
    private Path folder;

    @Test
    void theAccuracyIsStatedBySourceAndAGaugeTableIsLoadedAndRemoved(Browser browser) throws IOException {
        try (Testbed bed = calibrated(LEARNED);
                var console = new Console(browser, bed.url())) {
            console.takeControl("day shift");
            console.click("#page-calibrate");
            console.awaitText("#accuracy", "Within 0.050° for 95 % of shots");
            assertThat(console.text("#accuracy")).contains("<b>plate.csv");
            assertThat(console.text("#budget")).contains("Reading noise", "0.030°");
            assertThat(console.text("#unseen")).contains("bent guide");
            assertThat(console.script("return document.querySelectorAll('#learned polyline').length"))
                    .isEqualTo(6L);

            console.chooseFile("#gauge-file", Files.writeString(folder.resolve("bad.csv"), PLATE + "60,61"));
            console.awaitText("#problems", "off by +1.000°");
            console.chooseFile("#gauge-file", Files.writeString(folder.resolve("good.csv"), PLATE));
            console.awaitText("#gauge", "good.csv");
            console.click("#remove-gauge");
            console.awaitText("#gauge", "None");
        }
    }

    @Test
    void theApiAndTheReportStateTheAccuracyAndNameTheGauge() {
        try (Testbed bed = calibrated(LEARNED)) {
            Client operator = Client.inControl(bed.url(), "day shift");
            assertThat(operator.get("/api/calibrations")
                            .json()
                            .at("/calibrations/0/accuracy/deg")
                            .asDouble())
                    .isEqualTo(0.05);
            assertThat(report(operator))
                    .contains("within 0.050°", "Reading noise", "a bent guide", "&lt;b&gt;plate.csv");
            var row = operator.get("/api/job/report?format=json").json().at("/calibrations/0");
            assertThat(row.get("accuracy_deg").asDouble()).isEqualTo(0.05);
            assertThat(row.get("gauge").asText()).isEqualTo("<b>plate.csv");
        }
    }

    @Test
    void aCalibrationWithNoErrorModelVouchesForNothing() {
        try (Testbed bed = calibrated(ErrorModel.NONE)) {
            Client operator = Client.inControl(bed.url(), "day shift");
            assertThat(operator.get("/api/calibrations").text()).contains("\"accuracy\":null");
            assertThat(report(operator)).contains("Calibration 1").doesNotContain("Accuracy", "Gauge");
        }
    }

    private static String report(Client operator) {
        return operator.get("/api/job/report").served().text();
    }

    /** A job, and then a calibration with these errors. */
    private Testbed calibrated(ErrorModel errors) {
        try (Testbed bed = new Testbed(folder).start()) {
            Client.inControl(bed.url(), "day shift").openJob("{'rows':'1'}");
        }
        var made = new MountCalibration(1, "dual-guide-tube", 52.388, true, 40, List.of(), List.of(), "", errors);
        try (Store store = Store.open(folder)) {
            assertThat(store.append(
                            List.of(new Line(Instant.now(), "", Provenance.SIMULATED, new Entry.Calibrated(made)))))
                    .isDone();
        }
        return new Testbed(folder).start();
    }

    private static ErrorModel.Curve curve(int number) {
        return new ErrorModel.Curve(
                "curve_" + number,
                "Learned error " + number,
                IntStream.rangeClosed(-18, 18)
                        .mapToObj(i -> new ErrorModel.Point(5 * i, 0.1 / (number + 1) * Math.sin(i / 8.0 + number)))
                        .toList());
    }
}
