package guidetube.service.http;

import static org.assertj.core.api.Assertions.assertThat;

import guidetube.cli.Run;
import guidetube.cli.Served;
import guidetube.records.Records;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ServedExaminationsTest {
    private static final String TWO_OF_ONE_TUBE = """
            ROW,COL,PROBE,EXTENT
            1,9,bobbin,TEH TEC
            1,9,+Point,TSH-3 TSH+3
            """;

    @TempDir
    private Path folder;

    @Test
    void plansCountExaminationsAndAJobKeepsTheSitesLandmarks() throws IOException {
        try (Served service = Served.start(folder, "--dry-run", "--config", settings("teh, tsh, BW1, tsc, tec"))) {
            Client operator = Client.inControl(service.url(), "day shift");
            String revision = operator.upload("PUT", "/api/draft/list?name=list.csv", TWO_OF_ONE_TUBE)
                    .served()
                    .at("/revision");
            assertThat(operator.get("/api/draft/plan").at("/figures/tubes")).isEqualTo("2");

            operator.complete("open-job", "'draft':" + revision);
            assertThat(operator.get("/api/job/plan").at("/figures/shots")).isEqualTo("2");
        }
        try (Records records = Records.open(folder)) {
            assertThat(records.ledger().job().orElseThrow().opened().landmarks().names())
                    .containsExactly("TEH", "TSH", "BW1", "TSC", "TEC");
        }
    }

    @Test
    void aLandmarkGivenTwiceIsRefusedByName() throws IOException {
        Run plan = Run.guidetube("plan", "--all", "--config", settings("TEH TSH TSH TEC"));

        assertThat(plan.err()).contains("site.toml", "landmarks has TSH twice");
        assertThat(plan.status()).isEqualTo(2);
    }

    private String settings(String landmarks) throws IOException {
        return Files.writeString(folder.resolve("site.toml"), "[work]\nlandmarks = '" + landmarks + "'\n")
                .toString();
    }
}
