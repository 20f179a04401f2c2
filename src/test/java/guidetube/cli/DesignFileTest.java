package guidetube.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import guidetube.BadInputException;
import guidetube.check.Calculation;
import guidetube.check.Design;
import guidetube.settings.TomlOverlay;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DesignFileTest {
    private final Path file;

    DesignFileTest(@TempDir Path folder) {
        file = folder.resolve("design.toml");
    }

    @Test
    void anUneditedTemplateGivesThePublishedDesign() throws IOException {
        for (String name : Design.names()) {
            Design design = Design.named(name);
            Files.writeString(file, DesignFile.template(design));
            assertThat(DesignFile.read(file).calculate()).isEqualTo(design.calculate());
        }
    }

    @Test
    void aFileSavedOnWindowsReadsTheSame() throws IOException {
        Design design = Design.named("closing-valve");
        Files.writeString(file, "\uFEFF" + DesignFile.template(design).replace("\n", "\r\n"));
        assertThat(DesignFile.read(file).calculate()).isEqualTo(design.calculate());
    }

    @Test
    void anEditedInputIsNoLongerCalledAssumed() throws IOException {
        assertThat(edited("closing-valve", "length_mm = 96", "length_mm = 170").inputs())
                .filteredOn(input -> input.key().startsWith("drive.nut."))
                .extracting(Calculation.Input::origin)
                .containsExactly("edited", "assumed", "published");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            air-regulator | wire_mm = 5 | # | missing spring.wire_mm
            air-regulator | wire_mm = 5 | wir_mm = 5 | unknown key spring.wir_mm; did you mean spring.wire_mm?
            air-regulator | wire_mm = 5 | wire_mm = -5 | spring.wire_mm must be greater than 0, not -5
            air-regulator | wire_mm = 5 | wire_mm = nan | spring.wire_mm must be greater than 0
            air-regulator | wire_mm = 5 | wire_mm = "5" | spring.wire_mm must be a number
            air-regulator | wire_mm = 5 | wire_mm = [5, [true], {a = 1.5}] | not [5,[true],{"a":1.5}]
            air-regulator | wire_mm = 5 | wire_mm = 5,2 | is not valid TOML
            air-regulator | wire_mm = 5 | wire_mm = 40 | spring.wire_mm (40) must be less than coil_mm (38)
            air-regulator | H7/r6 | H7/z6 | press_fit.joint.classes H7/z6: z6 is not covered
            air-regulator | H7/r6 | H7/f7 | press_fit.joint.classes H7/f7 is a clearance fit
            air-regulator | set_flow_m3_per_h = 600 | set_flow_m3_per_h = 299 | set_flow_m3_per_h must be at least 300
            air-regulator | set_flow_m3_per_h = 600 | set_flow_m3_per_h = 800 | must not exceed response.supply_before
            globe-valve | studs = 4 | studs = 4.5 | cover_joint.studs must be a whole number
            globe-valve | version = 1 | version = 2 | later guidetube
            globe-valve | design = | # | names no design
            globe-valve | "globe-valve" | "gate-valve" | design must be one of
            steam-conditioning-valve | outlet_bar = 28 | outlet_bar = 30 | steam.outlet_bar (30) must be less than
            steam-conditioning-valve | size_mm = 65 | size_mm = 20 | valve.size_mm (20) is too small
            guide-tube | pinion_teeth = 34 | # | missing drive.last_stage.pinion_teeth
            """)
    void aBadInputIsNamed(String design, String from, String to, String message) {
        assertThatThrownBy(() -> edited(design, from, to))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void everyNumberRefusesNonsenseByName() {
        for (String name : List.of(
                "dual-guide-tube", "air-regulator", "globe-valve", "steam-conditioning-valve", "closing-valve")) {
            Design design = Design.named(name);
            for (Calculation.Input input : design.inputs()) {
                for (double nonsense : new double[] {-300, Double.NaN, Double.POSITIVE_INFINITY}) {
                    TomlOverlay edit = TomlOverlay.of("", Map.of(input.key(), nonsense));
                    assertThatThrownBy(
                                    () -> design.with(edit.over(design.values()))
                                            .calculate(),
                                    input.key())
                            .isInstanceOf(BadInputException.class)
                            .hasMessageContaining(
                                    input.key().substring(input.key().lastIndexOf('.') + 1));
                }
            }
        }
    }

    private Calculation edited(String design, String from, String to) throws IOException {
        String template = DesignFile.template(Design.named(design));
        assertThat(template).contains(from);
        Files.writeString(file, template.replace(from, to));
        return DesignFile.read(file).calculate();
    }
}
