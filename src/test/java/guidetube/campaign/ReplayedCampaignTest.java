package guidetube.campaign;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReplayedCampaignTest {
    @Test
    void faultedRunsReplayExactlyFromEveryCheckpoint(@TempDir Path folder) throws IOException {
        var check = new ReplayCheck();
        for (long seed = 3; seed <= 4; seed++) {
            check.run(seed, folder);
        }

        assertThat(check.failures).isEmpty();
        assertThat(check.files).isGreaterThan(10);
        assertThat(check.faults).isPositive();
    }
}
