package guidetube.console;

import static org.assertj.core.api.Assertions.assertThat;

import guidetube.cli.Served;
import guidetube.tubesheet.Examples;
import guidetube.tubesheet.SheetFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/** The work of a shift. The tests share one calibrated tool, and each leaves it ready for the next. */
@ExtendWith(Browser.Shared.class)
@Tag("long")
class ShiftTest {
    private static final String MARKUP = "<img src=x><b>bold</b>";

    @TempDir
    static Path folder;

    private static Served service;
    private static Console console;

    @BeforeAll
    static void calibrate(Browser browser) throws IOException {
        Path sheet = Files.writeString(folder.resolve("small.csv"), SheetFile.csv(Examples.smallSheet()));
        service = Served.start(
                folder.resolve("data"), "--speed", "100", "--simulated-camera", "numeric", "--sheet", sheet.toString());
        console = new Console(browser, service.url());
        console.takeControl("day shift");
        console.calibrate();
    }

    @AfterAll
    static void close() {
        try (Served unused = service) {
            if (console != null) {
                console.close();
            }
        }
    }

    @BeforeEach
    void ready() {
        console.toFront().awaitState("Ready");
    }

    @Test
    void aJobIsLoadedPausedRetestedAndFinished() throws IOException {
        console.click("#page-job");
        console.chooseFile("#list-file", Files.writeString(folder.resolve("bad.csv"), "row,col\n1,11\n1,999\n"));
        console.awaitText("#problems", "R1C999");
        assertThat(console.text("#problems td")).isEqualTo("3");

        String list = "row,col,note\n1,11," + MARKUP + "\n1,15,\n3,11,\n3,15,\n5,11,\n5,15,\n7,17,\n";
        console.chooseFile("#list-file", Files.writeString(folder.resolve("good.csv"), list));
        console.awaitText("#draft-list", "7 examinations");
        console.awaitText("#plan", "Lower bound");
        console.click("#open-draft");
        console.awaitText("#totals", "of 7");

        console.click("#page-tube");
        console.type("#tube", "7-17");
        console.awaitText("#panel summary", "Excuse R7C17");
        console.click("#panel summary");
        console.type("details[open] [name=reason]", "plugged since" + Keys.ENTER);
        console.awaitText("#standing", "Excused");

        pauseDuringTheFirstShot();
        assertThat(console.text("#tubes-left")).isIn("4", "5");
        assertThat(console.text("#scan")).isEqualTo("Resume");
        console.click("#scan");
        console.answerYesUntil("#guidance", "The job is finished");

        console.click("#panel details:last-of-type summary");
        console.type("#retest-tubes", "r1 c11");
        console.click("#read-retests");
        console.type("#panel [name=reason]", "bad data" + Keys.ENTER);
        console.awaitText("#guidance", "1 examination to run");
        console.click("#scan");
        console.answerYesUntil("#guidance", "The job is finished");
        assertThat(console.text("#totals")).isEqualTo("6 complete and 1 excused, of 7");

        String report = (String)
                console.script("return (await fetch(document.querySelector('a[href$=\"visits=true\"]').href)).text()");
        assertThat(report.lines().filter(line -> line.contains("complete"))).hasSize(7);

        console.click("#page-tube");
        console.type("#tube", "R1C11");
        console.awaitShown(".visit + .visit");
        assertThat(console.text("#standing")).contains(MARKUP);
        console.click(".visit");
        console.awaitText(".evidence", "Record");
    }

    @Test
    void aFaultShowsItsNextStepAndIsRecoveredFrom() {
        console.goTo("R3C13");
        console.click("#page-simulator");
        console.click("#inject-air-loss");
        console.awaitText("#banner", "1 fault injected");
        console.click("#page-tube");
        console.click("#extend");

        console.awaitState("Fault");
        assertThat(console.text("#fault")).contains("Next:", "check the air");
        assertThat(console.find("#go").getDomAttribute("title")).contains("latched");

        console.click("#page-simulator");
        console.click("#heal-air-loss");
        console.awaitText("#panel", "None.");
        console.click("#clear-fault");
        console.click("#retract-now");
        console.awaitText("#guides", "Retracted");
        console.goTo("R5C13");
        console.awaitText("#aim", "On target");
    }

    @Test
    void aWatcherCannotMoveTheToolButCanStopIt(Browser browser) {
        try (Console watcher = new Console(browser, service.url())) {
            watcher.type("#tube", "R3C21");
            watcher.awaitText("#go", "R3C21");
            watcher.find("#go").click();
            watcher.awaitText("#message", "Day shift has control");

            console.toFront().setSpeed(1);
            console.click("#page-tube");
            console.type("#tube", "R3C21");
            console.awaitText("#go", "R3C21");
            console.click("#go");
            watcher.toFront().awaitState("Working");
            watcher.actions().sendKeys(Keys.ESCAPE).perform();
            watcher.awaitState("Stopped");
        }
        console.toFront().awaitState("Stopped");
        assertThat(console.text("#move-permit")).isEqualTo("No move permit");
        console.setSpeed(100);
        console.click("#clear-fault");
    }

    @Test
    void aTakeoverStopsTheToolAndControlSurvivesAReload(Browser browser) {
        try (Console relief = new Console(browser, service.url())) {
            relief.click("#take-over");
            relief.takeControl(MARKUP);
            relief.awaitState("Stopped");
            console.toFront().awaitText("#control", MARKUP + " has control");

            relief.toFront().reload();
            relief.click("#clear-fault");
            relief.click("#give-up");
            relief.awaitText("#control", "Nobody");
        }
        console.toFront().takeControl("day shift");
        console.click("#page-shift");
        console.awaitText("#journal", MARKUP);
    }

    @Test
    void aHeldJogEndsOnKeyUpOnBlurAndInAHiddenTab() {
        console.click("#page-jog");
        List<Runnable> endings = List.of(
                () -> console.actions().keyUp("a").perform(),
                () -> console.script("dispatchEvent(new Event('blur'))"),
                () -> console.script("document.dispatchEvent(new Event('visibilitychange'))"));
        console.type("#angle", "-80,5" + Keys.ENTER);
        console.awaitText("#target", "−80.50°");
        console.click("#page-jog");
        for (Runnable ending : endings) {
            console.awaitState("Ready");
            double before = console.degrees("#encoder");
            console.await("the swing to move", () -> {
                // On a loaded machine a jog may lapse by itself, and then takes a new press.
                if (!console.shows(".hold[aria-pressed=true]")) {
                    console.actions().keyUp("a").keyDown("a").perform();
                }
                return console.degrees("#encoder") > before + 0.3;
            });
            ending.run();
            assertThat(console.script("return (await import('/console/store.js')).ui.jogging"))
                    .isEqualTo(0L);
            console.awaitState("Ready");
            console.actions().keyUp("a").perform();
        }
    }

    @Test
    void anOverrideStaysInViewUntilItIsEnded() {
        console.click("#page-recover");
        console.click("[value=end-switch]");
        console.type("[name=minutes]", "1,5");
        console.type("[name=reason]", "cable cut" + Keys.ENTER);
        console.click("#page-tube");
        console.awaitText("#overridden", "End switch overridden by day shift");
        assertThat(console.text("#overridden")).contains("cable cut").containsPattern("for [12] min more");
        console.click("#end-override");
        console.await("the override to end", () -> !console.shows("#overridden"));
    }

    @Test
    void theDesignCheckPlotsWhereTheWormLocks() {
        console.click("#page-design");
        console.awaitText("#design-verdict", "Every requirement is met");
        assertThat(console.find(".cover .plot").getText()).contains("0.64° at rest", "Locks below 60°/s");
    }

    @Test
    void noPageScrollsOrCoversStopAtEitherSize() {
        for (Map.Entry<Integer, Integer> size : List.of(Map.entry(1920, 1080), Map.entry(1366, 768))) {
            console.resize(size.getKey(), size.getValue());
            for (String page : List.of("tube", "job", "jog", "calibrate", "recover", "shift", "design", "simulator")) {
                console.click("#page-" + page);
                console.awaitShown("#page-" + page + "[aria-current]");
                assertThat(console.script("""
                        const { x, y, height } = document.getElementById('stop').getBoundingClientRect();
                        const spills = (area) => area.scrollHeight > area.clientHeight || area.scrollWidth > area.clientWidth;
                        return [document.elementFromPoint(x + 9, y + height / 2).id, ['#console', 'main', 'aside'].filter((area) => spills(document.querySelector(area)))];""")).as("%s at %s", page, size).isEqualTo(List.of("stop", List.of()));
            }
        }
    }

    /** Slowed down, a shot lasts long enough to be caught. */
    private static void pauseDuringTheFirstShot() {
        console.click("#page-job");
        console.setSpeed(10);
        console.click("#scan");
        console.answerYesUntil("#tool", "Probe in");
        console.click("#pause");
        console.awaitState("Pausing");
        console.setSpeed(100);
        console.awaitText("#guidance", "Resume the job");
    }
}
