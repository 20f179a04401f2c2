package guidetube.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import guidetube.BadInputException;
import guidetube.epos.Dialect;
import guidetube.tool.ToolProfile;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingsTest {
    @TempDir
    Path folder;

    @Test
    void optionsOverrideTheFileWhichOverridesTheToolsDefaults() throws IOException {
        Path file = write(
                "[tool]\nname = 'guide-tube'\n[work]\nload_nm = 2\nheading_deg = 0\n[controller]\ndialect = 'epos2-usb'",
                "UTF-8");
        Settings settings = SettingsFile.load(Map.of(), file, Map.of("work.heading_deg", 30.0));
        assertThat(settings.tool()).isEqualTo(ToolProfile.GUIDE_TUBE);
        assertThat(settings.work().loadNm()).isEqualTo(2);
        assertThat(settings.work().headingDeg()).isEqualTo(30);
        assertThat(settings.controller().dialect()).isEqualTo(Dialect.EPOS2_USB);
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, ''", "UTF-8, \uFEFF", "UTF-16LE, \uFEFF", "UTF-16BE, \uFEFF", "windows-1252, ''"})
    void aFileReadsTheSameHoweverAnEditorSavedIt(String charset, String mark) throws IOException {
        Path file = write(mark + "# 90° is +y\r\ndata = 'café'\r\n", charset);
        assertThat(SettingsFile.load(Map.of(), file, Map.of()).data()).isEqualTo("café");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            work.heading_dg = 3             | unknown key work.heading_dg; did you mean work.heading_deg?
            load_nm = 3                     | did you mean work.load_nm?
            [contoller]                     | did you mean controller?
            work.vertical = "yes"           | work.vertical must be true or false
            work.load_nm = 2,5              | line 1 is not valid TOML
            controller.node = 1.5           | controller.node must be a whole number
            controller.dialect = "epos3"    | one of epos4, epos2, epos2-usb
            tool.lift.stroke_s = -1         | tool.lift.stroke_s must be from 0.05 to 10, not -1
            version = 2                     | is from a later guidetube
            """)
    void aMistakeIsNamedWithItsFile(String line, String message) throws IOException {
        Path file = write(line, "UTF-8");
        assertThatThrownBy(() -> SettingsFile.load(Map.of(), file, Map.of()))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("site.toml", message);
    }

    @Test
    void theManualDocumentsEveryKey() throws IOException {
        String manual = Files.readString(Path.of("docs/settings.md"));
        for (ToolProfile tool : ToolProfile.ALL) {
            TomlOverlay.keys(Settings.defaults(tool)).keySet().forEach(key -> {
                int dot = key.lastIndexOf('.');
                String section =
                        dot < 0 ? manual : manual.substring(manual.indexOf("`[" + key.substring(0, dot) + "]`"));
                assertThat(section.split("\n## ", 2)[0]).as(key).contains("`" + key.substring(dot + 1) + "`");
            });
        }
    }

    private Path write(String text, String charset) throws IOException {
        return Files.write(folder.resolve("site.toml"), text.getBytes(Charset.forName(charset)));
    }
}
