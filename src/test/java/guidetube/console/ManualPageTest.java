package guidetube.console;

import static org.assertj.core.api.Assertions.assertThat;

import guidetube.BuildInfo;
import guidetube.wiring.Testbed;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

@ExtendWith(Browser.Shared.class)
class ManualPageTest {
    @Test
    void theManualIsReadByKeyboardWithStopStillAtHand(Browser browser, @TempDir Path data) {
        try (var bed = new Testbed(data).start();
                var console = new Console(browser, bed.url())) {
            assertThat(console.text("#build")).contains(BuildInfo.current().commit());
            console.click("#page-manual");
            awaitInManual(console, "querySelector('img')?.naturalWidth > 0");

            console.awaitText("#contents", "Settings");
            console.find("#contents a[href$='settings.html']").sendKeys(Keys.ENTER);
            awaitInManual(console, "querySelector('h1').textContent === 'Settings'");
            console.script(
                    "document.querySelector('manual-page').shadowRoot.querySelector('a[href$=\"#peers\"]').focus()");
            console.actions().sendKeys(Keys.ENTER).perform();
            awaitInManual(console, "getElementById('peers').getBoundingClientRect().top < innerHeight");

            console.actions().sendKeys(Keys.ESCAPE).perform();
            console.awaitState("Stopped");
            console.click("#manual-back");
            awaitInManual(console, "querySelector('h1').getBoundingClientRect().top > 0");
        }
    }

    private static void awaitInManual(Console console, String condition) {
        console.await(
                condition,
                () -> Boolean.TRUE.equals(
                        console.script("return document.querySelector('manual-page')?.shadowRoot." + condition)));
    }
}
