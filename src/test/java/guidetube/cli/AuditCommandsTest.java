package guidetube.cli;

import static guidetube.cli.Run.guidetube;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.Statement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AuditCommandsTest {
    @TempDir
    Path desk;

    @Test
    void aRestoredFolderGoesOnWithItsSavedSettingsAndOneChangedValueFailsVerify() throws Exception {
        Path data = desk.resolve("data");
        Path restored = desk.resolve("restored");
        Path backup = desk.resolve("backup.zip");
        Path list = Files.writeString(desk.resolve("list.csv"), "row,col\n12,34\n");
        Path settings = Files.writeString(
                desk.resolve("site.toml"), "[nameplate]\nname = \"DGT-2\"\n[simulator]\ncamera = \"numeric\"\n");
        assertThat(guidetube("scan", list, "--config", settings, "--data", data).status())
                .isZero();

        String head = guidetube("backup", backup, "--data", data)
                .out()
                .replaceAll("(?s).*Chain head: ", "")
                .strip();
        assertThat(guidetube("restore", backup, "--data", data).status()).isEqualTo(Main.BAD_INPUT);
        assertThat(guidetube("restore", backup, "--data", restored).out())
                .contains("Verified", head, "holds no accounts");

        Path saved = restored.resolve("configuration/settings.toml");
        assertThat(guidetube("scan", list, "--config", saved, "--data", restored, "--load-nm", 3)
                        .status())
                .isZero();
        assertThat(guidetube("report", "--outage", "--format", "json", "--data", restored)
                        .out())
                .contains(
                        "\"tool_name\":\"DGT-2\"", "\"setting\":\"work.load_nm\",\"before\":\"4.0\",\"after\":\"3.0\"")
                .doesNotContain("\"shut_down\":null");
        assertThat(guidetube("verify", "--data", restored, "--head", head).status())
                .isZero();

        try (Connection db = DriverManager.getConnection("jdbc:sqlite:" + restored.resolve("journal.sqlite"));
                Statement sql = db.createStatement()) {
            sql.executeUpdate(
                    "DROP TRIGGER lines_no_update; UPDATE lines SET entry = replace(entry, '4.0', '3.0') WHERE seq = 1");
        }
        Run changed = guidetube("verify", "--data", restored);
        assertThat(changed.status()).isEqualTo(Main.NOT_DONE);
        assertThat(changed.out()).contains("Line 1 (started, ");
    }
}
