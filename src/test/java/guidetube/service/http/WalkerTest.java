package guidetube.service.http;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import guidetube.tubesheet.Walker;
import guidetube.wiring.Testbed;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WalkerTest {
    private static final List<List<Double>> FEET =
            List.of(List.of(26.194, 0.0), List.of(-13.097, 22.685), List.of(-13.097, -22.685));
    private static final Walker WALKER = new Walker(FEET, 55, 60, 0.3, List.of(25.0, 95.0), 100, "R4C14", 60, true);

    @Test
    void goingToATubeEndsInTheStanceAndAtTheHeadingThatItsPreviewShowed(@TempDir Path data) {
        try (Testbed bed = new Testbed(data).on(WALKER).start()) {
            Client operator = Client.inControl(bed.url(), "day shift");
            operator.complete("calibrate", "");
            JsonNode preview =
                    operator.get("/api/tubes/R1C31/preview?guide=secondary").json();

            operator.complete("go-to", "'tube':'R1C31','guide':'secondary'");

            JsonNode state = operator.state();
            JsonNode walk = preview.get("walk");
            assertThat(state.at("/walker/stance")).isEqualTo(walk.get(walk.size() - 1));
            assertThat(state.at("/walker/holds")).hasSize(3);
            assertThat(state.at("/manipulator/heading_deg")).isEqualTo(preview.get("heading_deg"));
            assertThat(state.at("/manipulator/secondary_at").asText()).isEqualTo("R1C31");

            operator.openJob("{'rows':'1','cols':'9,13'}");
            JsonNode route = operator.get("/api/job/plan").json().at("/walk/route");
            assertThat(route.get(0)).isEqualTo(state.at("/walker/stance"));
            assertThat(route.get(route.size() - 1))
                    .isEqualTo(operator.get("/api/walker").json().get("mount"));
        }
    }
}
