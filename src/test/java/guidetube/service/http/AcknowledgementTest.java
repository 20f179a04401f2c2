package guidetube.service.http;

import static org.assertj.core.api.Assertions.assertThat;

import guidetube.wiring.Testbed;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AcknowledgementTest {
    @TempDir
    private Path data;

    @Test
    void aSkipOrARetestIsDoneOnlyOnceItIsOnTheDisk() throws SQLException {
        try (var bed = new Testbed(data).start();
                Connection db = DriverManager.getConnection("jdbc:sqlite:" + data.resolve("journal.sqlite"));
                Statement writeLock = db.createStatement()) {
            Client operator = Client.inControl(bed.url(), "day shift");
            operator.openJob("{'rows': '3'}");

            writeLock.execute("BEGIN IMMEDIATE");
            Client.Answer skip = operator.command("skip", "'tube': 'R3C15', 'reason': 'to be plugged'");
            Client.Answer retest = operator.command("add-retests", "'tubes': [{'tube': 'R3C15'}]");
            writeLock.execute("ROLLBACK");

            assertThat(skip.at("/state")).isEqualTo("running");
            assertThat(retest.at("/state")).isEqualTo("running");
            assertThat(operator.finish(retest)).isEqualTo("done");
            assertThat(operator.journal())
                    .contains("day shift: R3C15 excused: to be plugged", "day shift: 1 retest added");
            assertThat(operator.finish(skip)).isEqualTo("done");
        }
    }
}
