package io.github.timefoldda.demo.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.timefoldda.demo.output.AtomicFile;
import io.github.timefoldda.demo.run.Comparison;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.TestInfo;
import org.openqa.selenium.By;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogType;

/** Opens reports in Chromium, and leaves each page and a screenshot in target/report. */
abstract class AbstractBrowserTest {

    private static final Path FOLDER = Path.of("target", "report");

    static ChromeDriver browser;

    private String testName;

    @BeforeAll
    static void start() {
        ChromeOptions options = new ChromeOptions()
                .setBinary(onPath("chromium"))
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--disable-dev-shm-usage");
        if ("root".equals(System.getProperty("user.name"))) {
            options.addArguments("--no-sandbox"); // Chromium does not start as root without it.
        }
        options.setCapability("goog:loggingPrefs", Map.of(LogType.BROWSER, "ALL"));
        browser = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(onPath("chromedriver"))
                        .build(),
                options);
    }

    private static File onPath(String program) {
        return Arrays.stream(System.getenv("PATH").split(File.pathSeparator, -1))
                .map(folder -> new File(folder, program))
                .filter(File::canExecute)
                .findFirst()
                .orElseThrow(() -> new IllegalStateException(program + " is not on the PATH."));
    }

    @AfterAll
    static void quit() {
        if (browser != null) {
            browser.quit();
        }
    }

    @BeforeEach
    void useADesktop(TestInfo test) {
        testName = test.getTestMethod().orElseThrow().getName();
        resize(1280, false);
    }

    @AfterEach
    void thePageReportedNoFault() throws IOException {
        Files.write(FOLDER.resolve(testName + ".png"), browser.getScreenshotAs(OutputType.BYTES));
        assertThat(browser.manage().logs().get(LogType.BROWSER).getAll()).isEmpty();
        assertThat(script("return document.body.innerText").toString())
                .doesNotContain("NaN", "undefined", "Infinity", "[object", "null", "false");
        assertThat(script("return performance.getEntriesByType('resource').length"))
                .isEqualTo(0L);
    }

    void open(Comparison... comparisons) {
        open(Pages.html(comparisons));
    }

    void open(String html) {
        Path page = FOLDER.resolve(testName + ".html");
        AtomicFile.write(page, html);
        browser.get(page.toUri().toString());
        settle();
    }

    static void resize(int width, boolean mobile) {
        browser.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", 900, "deviceScaleFactor", 1, "mobile", mobile));
    }

    /** Waits until the page has drawn what it was about to. */
    static void settle() {
        browser.executeAsyncScript("requestAnimationFrame(() => requestAnimationFrame(arguments[0]))");
    }

    static Object picture(String canvas) {
        settle();
        return script("return arguments[0].toDataURL()", one(canvas)).hashCode();
    }

    static Object script(String source, Object... arguments) {
        return browser.executeScript(source, arguments);
    }

    static WebElement one(String selector) {
        return browser.findElement(By.cssSelector(selector));
    }

    static List<WebElement> all(String selector) {
        return browser.findElements(By.cssSelector(selector));
    }

    static List<String> texts(String selector) {
        return all(selector).stream().map(WebElement::getText).toList();
    }
}
