package io.github.timefoldda.demo.report;

import static io.github.timefoldda.demo.run.Construction.DA;
import static io.github.timefoldda.demo.run.Construction.DEFAULT;
import static io.github.timefoldda.demo.run.Construction.PAPER;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.timefoldda.demo.Samples;
import io.github.timefoldda.demo.instance.City;
import io.github.timefoldda.demo.instance.Instance;
import io.github.timefoldda.demo.output.AtomicFile;
import io.github.timefoldda.demo.run.Comparison;
import io.github.timefoldda.demo.run.Run;
import io.github.timefoldda.demo.run.Verdict;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInfo;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogType;

/** Uses the report in Chromium, and leaves each page and a screenshot in target/report. */
class ReportBrowserTest {

    private static final Path FOLDER = Path.of("target", "report");

    private static ChromeDriver browser;
    private static Comparison city;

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
        city = Pages.solved(City.generate(150, 1), DEFAULT, DA, PAPER);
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
                .doesNotContain("NaN", "undefined", "Infinity", "[object");
        assertThat(script("return performance.getEntriesByType('resource').length"))
                .isEqualTo(0L);
    }

    @Test
    void showsTheVerdictAndEveryArmsFigures() {
        open(city);

        assertThat(one("h1").getText()).isEqualTo(Verdict.of(city, Duration.ZERO));
        for (int arm = 0; arm < city.runs().size(); arm++) {
            Run run = city.runs().get(arm);
            String cost = String.format(Locale.US, "%,.0f", run.best().cost());
            assertThat(all(".arm-card").get(arm).getText())
                    .contains(
                            cost,
                            run.best().feasible() ? "Feasible" : "Not feasible",
                            "Vehicles\n" + run.best().vehicles());
            assertThat(one("#constraints").getText()).contains(cost);
        }
        assertThat(all(".curve .built")).hasSize(3);
        assertThat(all("#timeline summary")).hasSize(city.runs().get(1).best().vehicles());
    }

    @Test
    void zoomIsLinkedAndWorksByKeyboard() {
        open(city);
        Object before = picture(".maps figure:last-child canvas");

        one(".map").sendKeys("++", Keys.ARROW_LEFT);
        assertThat(picture(".maps figure:last-child canvas")).isNotEqualTo(before);
        assertThat(all(".map"))
                .extracting(map -> map.getDomAttribute("data-zoom"))
                .containsOnly("2.25");
        one(".map").sendKeys("0");
        assertThat(picture(".maps figure:last-child canvas")).isEqualTo(before);
    }

    @Test
    void aRouteIsSelectedByKeyboard() {
        open(city);
        List<Integer> route = city.runs().get(0).best().routes().stream()
                .filter(stops -> !stops.isEmpty())
                .findFirst()
                .orElseThrow();

        one(".map").sendKeys("nnp");
        assertThat(all("#route-detail tbody th"))
                .extracting(stop -> script("return arguments[0].lastChild.data", stop))
                .containsExactlyElementsOf(route.stream()
                        .map(stop -> city.instance().customers().get(stop).name())
                        .toList());
        one(".map").sendKeys(Keys.ESCAPE);
        assertThat(one("#route-detail").isDisplayed()).isFalse();
    }

    @Test
    void thePointerFindsARoute() {
        // The only route runs through the middle of the map.
        open(Pages.solved(
                Samples.parse("TYPE:TSP\nDIMENSION:2\nEDGE_WEIGHT_TYPE:EUC_2D\nNODE_COORD_SECTION\n1 0 0\n2 30 40"),
                DA));
        script("arguments[0].scrollIntoView({block: 'center'})", one(".map"));
        settle();

        new Actions(browser).moveToElement(one(".map")).perform();
        assertThat(one("#tooltip").getText()).contains("Vehicle 1", "Distance\n100");
        new Actions(browser).click().perform();
        assertThat(all("#route-detail tbody tr")).hasSize(1);
    }

    @Test
    void faultsAreNamedInWordsAndBothMomentsCanBeSeen() {
        Instance six = Samples.parse(Samples.text("solomon.txt"));
        open(Pages.given(six, List.of(List.of(1, 0)), List.of(List.of(0, 1, 2), List.of(3, 4, 5))));
        Object atTheEnd = picture(".map canvas");
        assertThat(one("figcaption").getText()).doesNotContain("late");

        one("#route-tools :checked").sendKeys(Keys.ARROW_LEFT);
        one(".map").sendKeys("n");
        assertThat(one("figcaption").getText()).contains("1 late, 4 unassigned");
        assertThat(one(".unassigned-note").getText()).contains("3, 4, 5, 6.");
        assertThat(one("#route-detail").getText()).contains("10 late");
        assertThat(picture(".map canvas")).isNotEqualTo(atTheEnd);

        one(".plot").sendKeys(Keys.HOME);
        assertThat(one(".readout").getText()).contains("constructing");
        one(".plot").sendKeys(Keys.ARROW_RIGHT.toString().repeat(10));
        assertThat(one(".readout").getText()).contains("-100hard/-4medium");
    }

    @Test
    void transferPointsAreALayer() {
        open(city);
        Object without = picture(".map canvas");

        one("#transfers").sendKeys(" ");
        assertThat(picture(".map canvas")).isNotEqualTo(without);
        assertThat(one(".transfer-note").getText()).containsPattern("^[1-9]\\d* transfer point");
    }

    @Test
    void theSliderReplaysTheSplitting() {
        open(city);
        Object cold = picture(".stage canvas");
        assertThat(one("#temperature").getDomAttribute("aria-valuetext")).matches(".*, [2-9] clusters");

        one("#temperature").sendKeys(Keys.HOME);
        assertThat(one("#temperature").getDomAttribute("aria-valuetext")).endsWith(", 1 cluster");
        assertThat(picture(".stage canvas")).isNotEqualTo(cold);
    }

    @Test
    void namesStayText() {
        open(Pages.solved(Pages.namedInMarkup(), DEFAULT, DA), city);
        all("#timeline summary").forEach(vehicle -> vehicle.sendKeys(Keys.ENTER));
        settle();

        assertThat(all("img")).isEmpty();
        assertThat(all("#summary, #verdict, #timeline .vehicle, #timeline tbody"))
                .filteredOn(part -> part.getDomProperty("textContent").contains(Pages.MARKUP))
                .hasSize(4);
    }

    @Test
    void severalFilesFitAPhoneAndEachCanBeChosen() {
        resize(360, true);
        Instance matrix =
                Samples.parse("NAME:matrix\nTYPE:ATSP\nDIMENSION:3\nEDGE_WEIGHT_SECTION\n0 1 2\n3 0 INF\n5 6 0");
        List<Comparison> files =
                List.of(city, Pages.solved(matrix, DEFAULT, DA), Pages.solved(City.generate(0, 1), DEFAULT, DA));
        open(files.toArray(Comparison[]::new));

        for (Comparison file : files) {
            one(".map").sendKeys("n");
            settle();
            assertThat(one(".instance-head").getText())
                    .contains(file.instance().name(), Verdict.of(file, Duration.ZERO));
            assertThat(script("return document.documentElement.scrollWidth")).isEqualTo(360L);
            one("#summary :checked").sendKeys(Keys.ARROW_DOWN);
        }
    }

    @Test
    void tenThousandVisitsKeepTheDocumentSmall() {
        open(Pages.solved(City.generate(10_000, 1), DA));
        one(".map").sendKeys("+n");
        all("#timeline .pager button").get(1).sendKeys(Keys.ENTER);

        assertThat(one("#timeline .pager").getText()).contains("Vehicles 13–24");
        assertThat((Long) script("return document.querySelectorAll('*').length"))
                .isLessThan(2_500);
    }

    private void open(Comparison... comparisons) {
        Path page = FOLDER.resolve(testName + ".html");
        AtomicFile.write(page, Pages.html(comparisons));
        browser.get(page.toUri().toString());
        settle();
    }

    private static void resize(int width, boolean mobile) {
        browser.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", 900, "deviceScaleFactor", 1, "mobile", mobile));
    }

    /** Waits until the page has drawn what it was about to. */
    private static void settle() {
        browser.executeAsyncScript("requestAnimationFrame(() => requestAnimationFrame(arguments[0]))");
    }

    private static Object picture(String canvas) {
        settle();
        return script("return arguments[0].toDataURL()", one(canvas)).hashCode();
    }

    private static Object script(String source, Object... arguments) {
        return browser.executeScript(source, arguments);
    }

    private static WebElement one(String selector) {
        return browser.findElement(By.cssSelector(selector));
    }

    private static List<WebElement> all(String selector) {
        return browser.findElements(By.cssSelector(selector));
    }
}
