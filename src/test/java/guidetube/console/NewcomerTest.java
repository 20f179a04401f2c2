package guidetube.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import guidetube.cli.Served;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** The service as it starts for the first time, with the bundled tubesheet and rendered frames. */
@ExtendWith(Browser.Shared.class)
@Tag("long")
class NewcomerTest {
    @TempDir
    Path data;

    @Test
    void aNewcomerIsLedToATubeAndToldWhenTheServiceHasGone(Browser browser, @TempDir Path lists) throws IOException {
        Console console;
        try (Served service = Served.start(data, "--speed", "100")) {
            console = new Console(browser, service.url());
            followTheGuidance(console);
            runOneTubeAndSeeItsFrame(console, Files.writeString(lists.resolve("list.txt"), "R20C100"));
            console.click("#stop");
            console.awaitText("main", "Stopped by day shift");
        }
        try (console) {
            console.awaitState("No connection");
            assertThat(console.find("aside").getCssValue("filter")).isEqualTo("grayscale(1)");
            assertThat(console.find("#go").getDomAttribute("title")).contains("no live state");
            console.click("#stop");
            console.await("the warning", () -> console.find("#stop-failed").isDisplayed());
        }
    }

    private static void followTheGuidance(Console console) {
        assertThat(console.text("#banner")).containsIgnoringCase("simulation");
        assertThat(console.text("#panel .because")).isEqualTo("Take control first.");
        console.takeControl("day shift");
        assertThat(console.text("#panel .because")).isEqualTo("The tool is not calibrated.");

        console.calibrate();
        assertThat(console.text("#figures")).contains("Backlash");
        assertThat(console.shows(".plot circle.down")).isTrue();

        console.click("#open-tube");
        console.awaitText("#guidance", "Click a tube");
        console.clickTube("R20C100");
        console.awaitText("#preview", "R20C100");
        console.click("#go");

        console.awaitText("#guidance", "The secondary guide is under R20C100");
        console.awaitText("#aim", "On target");
        assertThat(console.text("#secondary")).contains("R20C100");
        assertThat(console.degrees("#measured")).isCloseTo(console.degrees("#target"), within(0.11));
        console.awaitPicture("aside .camera img");
    }

    private static void runOneTubeAndSeeItsFrame(Console console, Path list) {
        console.click("#page-job");
        console.chooseFile("#list-file", list);
        console.awaitText("#draft-list", "1 examination");
        console.click("#open-draft");
        console.click("#scan");
        console.answerYesUntil("#guidance", "The job is finished");

        console.click("#page-tube");
        console.type("#tube", "R20C100");
        console.click(".visit");
        console.awaitPicture(".evidence img");
    }
}
