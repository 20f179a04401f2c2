package guidetube.console;

import static org.assertj.core.api.Assertions.assertThat;

import guidetube.cli.Served;
import guidetube.service.http.Client;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(Browser.Shared.class)
class StuckProbeTest {
    @Test
    void theCardLeadsThroughFreeingAStuckProbe(Browser browser, @TempDir Path data) {
        try (Served service = Served.start(data, "--pushers", "remote", "--simulated-camera", "numeric");
                var console = new Console(browser, service.url())) {
            console.takeControl("day shift");
            var pusher = new Client(service.url());
            console.await("the card", () -> {
                pusher.send("POST", "/api/peers/pushers/primary", "{'name':'A','serial':0,'clear':false,'stuck':true}")
                        .served();
                return console.shows("#stuck-probe");
            });
            assertThat(console.text("#stuck-probe")).contains("The primary probe is stuck", "Leave the air");
            assertThat(console.shows("#clear-fault")).isFalse();

            console.click("#probe-freed");
            console.click("#clear-fault");
            console.awaitText("#guidance", "Calibrate the tool");
        }
    }
}
