package guidetube.service.http;

import static org.assertj.core.api.Assertions.assertThat;

import guidetube.BuildInfo;
import guidetube.wiring.Testbed;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BuildTest {
    @Test
    void theStatusTheMetricsAndTheManualNameTheBuild(@TempDir Path data) {
        BuildInfo build = BuildInfo.current();
        try (var bed = new Testbed(data).start()) {
            var client = new Client(bed.url());
            assertThat(client.get("/api/status").text())
                    .contains("\"build\":{\"version\":\"" + build.version() + "\",\"commit\":\"" + build.commit());
            assertThat(client.get("/metrics").text())
                    .contains("guidetube_build_info{commit=\"" + build.commit() + "\",version=\"" + build.version());
            assertThat(client.get("/manual/").served().text()).contains(build.toString(), "docs/operator.html");
            assertThat(client.get("/manual/examples/walker.toml").served().header("Content-Type"))
                    .startsWith("text/plain");
            assertThat(client.get("/manual/pom.xml").refusal()).isEqualTo("404 not-found");
        }
    }
}
