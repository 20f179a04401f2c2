package guidetube.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;
import org.openqa.selenium.By;
import org.openqa.selenium.ElementNotInteractableException;
import org.openqa.selenium.Keys;
import org.openqa.selenium.NoSuchElementException;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.WindowType;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.support.ui.WebDriverWait;

/** The console in one window, worked as an operator would. Each action waits until its control is there and enabled. */
final class Console implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofMinutes(1);
    private static final Duration GLANCE = Duration.ofMillis(120);
    private static final Pattern TOO_LATE = Pattern.compile("no live state|being worked out|sent on a state that is");
    private static final String YES = ".question button";

    private final ChromeDriver driver;
    private final String opener;
    private final String window;
    private Runnable lastAction = () -> {};

    Console(Browser browser, URI url) {
        driver = browser.driver();
        opener = driver.getWindowHandle();
        window = driver.switchTo().newWindow(WindowType.WINDOW).getWindowHandle();
        // A locale with a decimal comma shows up any number that depends on it.
        driver.executeCdpCommand("Emulation.setLocaleOverride", Map.of("locale", "hr_HR"));
        resize(1366, 768);
        driver.get(url.toString());
        awaitShown("#map");
    }

    void setSpeed(int times) {
        driver.findElement(By.xpath("//*[@id='banner']//label[normalize-space()='" + times + "×']"))
                .click();
        awaitText("#banner label:has(:checked)", times + "×");
    }

    /** Directs the driver back to this window, after another was used. */
    Console toFront() {
        driver.switchTo().window(window);
        return this;
    }

    void resize(int width, int height) {
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
    }

    void reload() {
        driver.navigate().refresh();
    }

    void takeControl(String name) {
        type("#operator", name + Keys.ENTER);
        awaitText("#control", "You have control as " + name);
    }

    void calibrate() {
        click("#calibrate-now");
        awaitText(".question", "jaw fitted");
        answerYesUntil("#calibration-verdict", "passed");
        awaitState("Ready");
    }

    void goTo(String tube) {
        click("#page-tube");
        type("#tube", tube);
        awaitText("#go", tube);
        click("#go");
        awaitText("#guidance", "guide is under " + tube);
    }

    void answerYesUntil(String selector, String expected) {
        await(selector + " to show " + expected, () -> {
            if (shows(YES)) {
                find(YES).click();
                lastAction = () -> {};
            }
            return text(selector).contains(expected);
        });
    }

    void click(String selector) {
        await(selector + " to be enabled", () -> {
            WebElement control = find(selector);
            if ("true".equals(control.getDomAttribute("aria-disabled"))) {
                return false;
            }
            control.click();
            return true;
        });
        lastAction = () -> click(selector);
    }

    /** Clicks the map where it draws the tube. */
    void clickTube(String tube) {
        List<?> offset = (List<?>) script("""
                const { view } = document.getElementById('map');
                const tube = (await import('/console/data.js')).sheet().find(arguments[0]);
                return [view.x(tube.xMm) - view.width / 2, view.y(tube.yMm) - view.height / 2].map(Math.round);""", tube);
        actions()
                .moveToElement(find("#map"), ((Number) offset.get(0)).intValue(), ((Number) offset.get(1)).intValue())
                .click()
                .perform();
    }

    /** Replaces what the field holds. */
    void type(String selector, String text) {
        await(selector + " to take text", () -> {
            find(selector).sendKeys(Keys.chord(Keys.CONTROL, "a"), text);
            return true;
        });
        lastAction = () -> type(selector, text);
    }

    void chooseFile(String selector, Path file) {
        awaitShown(selector);
        find(selector).sendKeys(file.toString());
    }

    Actions actions() {
        return new Actions(driver, Duration.ZERO);
    }

    WebElement find(String selector) {
        return driver.findElement(By.cssSelector(selector));
    }

    boolean shows(String selector) {
        return !driver.findElements(By.cssSelector(selector)).isEmpty();
    }

    /** Empty when there is no such element. */
    String text(String selector) {
        return (String) script("return document.querySelector(arguments[0])?.innerText ?? ''", selector);
    }

    double degrees(String selector) {
        return Double.parseDouble(text(selector).replace('−', '-').replace("°", ""));
    }

    Object script(String script, Object... arguments) {
        return driver.executeScript(script, arguments);
    }

    void awaitState(String word) {
        awaitText("#headline", word);
    }

    void awaitText(String selector, String expected) {
        await(selector + " to show " + expected, () -> text(selector).contains(expected));
    }

    void awaitShown(String selector) {
        await(selector, () -> shows(selector));
    }

    /** Waits until an image has been fetched and decoded. */
    void awaitPicture(String selector) {
        await(
                "a picture in " + selector,
                () -> Boolean.TRUE.equals(
                        script("return document.querySelector(arguments[0])?.naturalWidth > 0", selector)));
    }

    void await(String what, BooleanSupplier condition) {
        new WebDriverWait(driver, PATIENCE, GLANCE)
                .ignoreAll(List.of(
                        NoSuchElementException.class,
                        StaleElementReferenceException.class,
                        ElementNotInteractableException.class))
                .withMessage(() -> what + ", on a page that reads:\n" + text("body"))
                .until(unused -> {
                    repeatIfTooLate();
                    return condition.getAsBoolean();
                });
    }

    /** On a loaded machine the state can be too old to act on. An operator would then press again. */
    private void repeatIfTooLate() {
        if (TOO_LATE.matcher(text("#message")).find()) {
            script("document.querySelector('#message button').click(); await new Promise(requestAnimationFrame)");
            lastAction.run();
        }
    }

    /** Fails if a script threw or the page broke its content security policy. The browser logs refusals too, which are no defect. */
    @Override
    public void close() {
        toFront();
        List<String> errors = driver.manage().logs().get("browser").getAll().stream()
                .map(LogEntry::getMessage)
                .filter(message ->
                        !message.contains("Failed to load resource") && !message.contains("WebSocket connection"))
                .toList();
        driver.close();
        driver.switchTo().window(opener);
        assertThat(errors).as("errors in the browser").isEmpty();
    }
}
