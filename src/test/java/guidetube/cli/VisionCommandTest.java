package guidetube.cli;

import static guidetube.cli.Run.guidetube;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VisionCommandTest {
    private static final Path SAMPLES =
            Path.of("calibration/samples/dark-grooves").toAbsolutePath();
    /** At 12.6532°, lifted by 27.064 mm. */
    private static final Path ORDINARY = SAMPLES.resolve("frame-00.jpg");

    private static final Path DARK = SAMPLES.resolve("frame-10.jpg");

    private static Path mount;

    @TempDir
    Path folder;

    @BeforeAll
    static void fitTheSamples(@TempDir Path shared) {
        mount = shared.resolve("mount.json");
        Run run = fit(SAMPLES.resolve("sweep.csv"), mount);
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.out()).contains("dark grooves", "7 frames agree");
    }

    @Test
    void printsOneJsonLineAnImageAndExitsWithOneOnARefusal() throws IOException {
        Run run = guidetube("vision", "measure", "--mount", mount, "--json", ORDINARY, DARK);

        assertThat(run.status()).isEqualTo(1);
        var lines = new ObjectMapper()
                .readerFor(JsonNode.class)
                .<JsonNode>readValues(run.out())
                .readAll();
        assertThat(lines).hasSize(2);
        assertThat(lines.get(0).get("file").asText()).isEqualTo(ORDINARY.toString());
        assertThat(lines.get(0).get("angle_deg").doubleValue()).isCloseTo(12.6532, within(0.03));
        assertThat(lines.get(0).get("lift_mm").doubleValue()).isCloseTo(27.064, within(0.1));
        assertThat(lines.get(0).get("uncertainty_deg").doubleValue()).isPositive();
        assertThat(lines.get(1).get("refused").asText()).isEqualTo("too dark");
    }

    @Test
    void drawsTheFoundLinesOnACopyOfTheFrame() throws IOException {
        Run run = guidetube(
                "vision", "measure", "--mount", mount, "--overlay", folder.resolve("new"), ORDINARY, ORDINARY);

        assertThat(run.status()).isZero();
        assertThat(run.out()).contains("frame-00.jpg: 12.6", "lift 27.0");
        assertThat(folder.resolve("new/frame-00-2.overlay.jpg")).exists();
        BufferedImage overlay =
                ImageIO.read(folder.resolve("new/frame-00.overlay.jpg").toFile());
        long green = Arrays.stream(overlay.getRGB(0, 60, 1280, 900, null, 0, 1280))
                .mapToObj(Color::new)
                .filter(colour -> colour.getGreen() > colour.getRed() + 40)
                .count();
        assertThat(green).isBetween(1_500L, 10_000L);
    }

    @Test
    void fitsASweepAsASpreadsheetSavesIt() throws IOException {
        Path sweep = sweep(text -> "\uFEFFMount 3;;\r\n;;\r\n"
                + text.replace(',', ';')
                        .replace(".000", ",0")
                        .replace("guides", " Guides")
                        .replace("\n", "\r\n"));

        assertThat(fit(sweep, folder.resolve("mount.json")).status()).isZero();
        assertThat(folder.resolve("mount.json")).hasSameTextualContentAs(mount);
    }

    @Test
    void keepsTheEngravingsScaleWhenTheAnglesAreAnEncoders() throws IOException {
        Run run = fit(sweep(text -> text.replace(",45.000", ",45.3")), folder.resolve("mount.json"));

        assertThat(run.err()).contains("set the zero alone");
        assertThat(folder.resolve("mount.json")).content().contains("\"angle_scale\" : 1.0,");
    }

    @ParameterizedTest
    @CsvSource({
        "angle_deg, angle, 2, 'it needs the header file,angle_deg,guides'",
        "-45.000, left, 2, 'line 3: angle_deg must be a number'",
        "extended, up, 2, 'line 7: guides must be retracted or extended'",
        "sweep-03, sweep-33, 2, 'line 3: there is no file'",
        "retracted, extended, 2, 'some of them with the guides retracted'",
        "-45.000, -54.000, 1, 'sweep-03.jpg is listed at -54°'"
    })
    void leavesTheOldMountWhenTheSweepIsWrong(String right, String wrong, int status, String message)
            throws IOException {
        Path old = Files.writeString(folder.resolve("mount.json"), "old");

        Run run = fit(sweep(text -> text.replace(right, wrong)), old);

        assertThat(run.status()).isEqualTo(status);
        assertThat(run.err()).contains(message).hasLineCount(1);
        assertThat(old).hasContent("old");
    }

    @Test
    void refusesAnglesThatRunTheWrongWay() throws IOException {
        Run run = fit(sweep(text -> text.replace("jpg,", "jpg,-").replace("--", "")), folder.resolve("mount.json"));

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("check their sign");
    }

    @ParameterizedTest
    @CsvSource({
        "'\"version\" : 2', '\"version\" : 3', from a newer guidetube",
        "'\"version\" : 2,', '', is not a mount file",
        "'\"radius_mm\" : 30.0', '\"radius_mm\" : -30', radius_mm must be greater than 0",
        "'\"grooves\" : \"dark\",', '', grooves"
    })
    void refusesADamagedOrNewerMountFile(String right, String wrong, String message) throws IOException {
        Path damaged = Files.writeString(
                folder.resolve("mount.json"), Files.readString(mount).replace(right, wrong));

        Run run = guidetube("vision", "measure", "--mount", damaged, ORDINARY);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(message).hasLineCount(1);
    }

    @Test
    void refusesAMissingImageBeforeReadingAny() {
        Run run = guidetube("vision", "measure", "--mount", mount, ORDINARY, folder.resolve("none.jpg"));

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains("none.jpg: there is no such file");
    }

    @Test
    void theShippedDrawingIsTheProfilesAtTrueScale() {
        String svg = guidetube("vision", "drawing").out();

        assertThat(Path.of("calibration/calibrator.svg")).hasContent(svg);
        assertThat(svg).containsPattern("width=\"([0-9.]+)mm\" height=\"([0-9.]+)mm\" viewBox=\"0 0 \\1 \\2\"");
        var line = Pattern.compile("x1=\"(.*?)\" y1=\"(.*?)\" x2=\"(.*?)\" y2=\"(.*?)\"")
                .matcher(svg)
                .results()
                .toList()
                .get(1);
        double runMm = Double.parseDouble(line.group(3)) - Double.parseDouble(line.group(1));
        double riseMm = Double.parseDouble(line.group(2)) - Double.parseDouble(line.group(4));
        assertThat(runMm).isCloseTo(30 * Math.toRadians(263), within(0.001));
        assertThat(Math.toDegrees(Math.atan2(riseMm, runMm))).isCloseTo(10, within(0.001));
    }

    private Path sweep(UnaryOperator<String> edit) throws IOException {
        String text = Files.readString(SAMPLES.resolve("sweep.csv"));
        for (String line : text.lines().skip(1).toList()) {
            String name = line.substring(0, line.indexOf(','));
            Files.copy(SAMPLES.resolve(name), folder.resolve(name));
        }
        return Files.writeString(folder.resolve("sweep.csv"), edit.apply(text));
    }

    private static Run fit(Path sweep, Path out) {
        return guidetube(
                "vision", "fit", "--camera-file", SAMPLES.resolve("camera.yml"), "--sweep", sweep, "--out", out);
    }
}
