package guidetube.console;

import java.io.File;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

/** A headless Chromium. Selenium is given the paths of both programs, so that it never looks for a download. */
record Browser(ChromeDriver driver) implements AutoCloseable {
    static final String MISSING =
            "chromium and chromedriver are not both on the PATH (in Debian: apt-get install chromium chromium-driver)";

    static Optional<Browser> launch() {
        return Programs.onPath("chromium")
                .flatMap(chromium -> Programs.onPath("chromedriver").map(driver -> launch(chromium, driver)));
    }

    @Override
    public void close() {
        driver.quit();
    }

    private static Browser launch(File chromium, File chromedriver) {
        ChromeOptions options = new ChromeOptions()
                .setBinary(chromium)
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--disable-extensions",
                        "--disable-software-rasterizer",
                        "--force-prefers-reduced-motion",
                        // Each window would otherwise load these parts of the browser's own interface as pages.
                        "--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,InitialWebUI,WebUIReloadButton,PreloadTopChromeWebUI",
                        "--disable-dev-shm-usage");
        if ("root".equals(System.getProperty("user.name"))) {
            // Chromium's sandbox does not start as root.
            options.addArguments("--no-sandbox");
        }
        options.setCapability("goog:loggingPrefs", Map.of("browser", "SEVERE"));
        return new Browser(new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(chromedriver)
                        .build(),
                options));
    }

    /** Gives every test the same browser. With none installed the tests are skipped, but where CI is set they fail. */
    static final class Shared implements BeforeAllCallback, ParameterResolver {
        @Override
        public void beforeAll(ExtensionContext context) {
            browser(context);
        }

        @Override
        public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
            return parameter.getParameter().getType() == Browser.class;
        }

        @Override
        public Browser resolveParameter(ParameterContext parameter, ExtensionContext context) {
            return browser(context);
        }

        private static Browser browser(ExtensionContext context) {
            return context.getRoot()
                    .getStore(ExtensionContext.Namespace.GLOBAL)
                    .getOrComputeIfAbsent(
                            Browser.class, key -> launch().orElseThrow(() -> Programs.missing(MISSING)), Browser.class);
        }
    }
}
