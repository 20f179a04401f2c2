package guidetube.console;

import static org.assertj.core.api.Assertions.assertThat;

import guidetube.cli.Served;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/** A walker that the operator moves by hand, step by step as the console tells it. */
@Tag("long")
@ExtendWith(Browser.Shared.class)
class WalkerTest {
    private static final String ZOOM = "return Math.round(document.getElementById('map').view.pxPerMm)";

    @Test
    void aWalkIsPreviewedToldStepByStepAndPlannedAgainAroundABadHold(Browser browser, @TempDir Path data) {
        try (Served service = Served.start(
                        data,
                        "--config",
                        "examples/walker.toml",
                        "--manipulator",
                        "manual",
                        "--simulated-camera",
                        "numeric");
                var console = new Console(browser, service.url())) {
            console.takeControl("day shift");
            console.setSpeed(30);
            console.calibrate();

            console.click("#page-tube");
            console.type("#tube", "R20C100" + Keys.ENTER);
            console.awaitText("#preview", "asks where the walker stands");
            console.click("#go");
            console.answerYesUntil(".question", "mm ");
            console.awaitShown("#holds");
            Object wholeSheet = console.script(ZOOM);
            console.actions().sendKeys("w").perform();
            console.await(
                    "the map to follow the walker", () -> !console.script(ZOOM).equals(wholeSheet));
            assertThat(Integer.parseInt(console.text(".question strong").split(" ", -1)[1]))
                    .as("a stride in mm")
                    .isBetween(1, 110);

            String hold = console.text("#holds button");
            console.find("#holds button").sendKeys(Keys.ENTER);
            console.awaitText("#walker", hold);
            console.answerYesUntil("#guidance", "guide is under R20C100");
            assertThat(console.text("#walker")).contains("1 bad hold");
            console.type("#tube", "R30C60" + Keys.ENTER);
            console.awaitText("#preview", "Walk");

            console.click("#page-job");
            console.chooseFile(
                    "#list-file",
                    Path.of("src/main/resources/examples/example-list.csv").toAbsolutePath());
            console.awaitText("#plan", "Greedy walk");
            assertThat(console.text("#plan")).contains("Steps", "Lower bound");
        }
    }
}
