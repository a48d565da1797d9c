package io.github.timefoldda.demo.report;

import static io.github.timefoldda.demo.run.Construction.DA;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.timefoldda.demo.Samples;
import io.github.timefoldda.demo.cli.DemoCommand;
import io.github.timefoldda.demo.instance.City;
import io.github.timefoldda.demo.instance.Instance;
import io.github.timefoldda.demo.run.Construction;
import io.github.timefoldda.demo.run.Run;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;

/** What the report says, and whether it can be read. */
class DispatcherBrowserTest extends AbstractBrowserTest {

    /** The red van drives 3.2 km to the crêperie, 4.0 km to the florist and 3.7 km home, at 50 km/h. */
    private static final List<List<Integer>> MARKET_ROUTES = List.of(List.of(0, 1), List.of(2, 3));

    private static final Instance MARKET = Samples.parse(Samples.text("day.json"));
    private static final Instance PAIRS = Samples.parse(Samples.text("pairs.txt"));

    @Test
    void aRunThatRanOutOfTimeIsSaidTo() {
        Run da = Pages.solved(MARKET, DA).runs().get(0);
        open(Pages.htmlAfterASecond(Pages.of(MARKET, Pages.outOfTime(MARKET, List.of(List.of(0))), da)));

        assertThat(one("h1").getText()).contains("default ran out of time, with 3 visits still to place");
        assertThat(one(".arm-card").getText())
                .contains("Ran out of time", "1 of 4 visits placed", "--seconds", "without the visits left out")
                .doesNotContain("Not feasible");
        assertThat(one(".difference").getText()).contains("3 more", "visits served");
        assertThat(one(".unassigned-note").getText()).contains("when time ran out: Florist, Canteen, Library.");
    }

    @Test
    void aStopHasItsDistanceBesideItsTimeAndItsWindowAsTyped() {
        open(Pages.given(MARKET, MARKET_ROUTES, MARKET_ROUTES));
        one(".map").sendKeys("n");

        assertThat(one(".headline").getText()).matches("\\d+ min\\s+of driving");
        assertThat(one("#route-detail .figures").getText()).contains("Distance\n10.9 km", "Driving\n13 min");
        assertThat(column("Drive")).containsExactly("3.2 km · 4 min", "4 km · 5 min");
        assertThat(column("Window (to finish)")).containsExactly("08:00–10:00", "09:00–12:00");
        assertThat(column("On board")).containsExactly("2", "0");
    }

    @Test
    void aSpreadsheetKeepsItsWordsAndItsCostIsMoney() {
        Path page = Path.of("target", "report", "spreadsheet.html");
        PrintWriter unread = new PrintWriter(Writer.nullWriter());
        String command = "solve samples/deliveries.csv --fleet samples/vans.csv --seconds 0 --report " + page;
        assertThat(DemoCommand.execute(unread, unread, command.split(" "))).isZero();
        browser.get(page.toUri().toString());
        all("#timeline summary").forEach(vehicle -> vehicle.sendKeys(Keys.ENTER));
        settle();

        assertThat(one(".headline").getText()).matches("\\d+\\.\\d\\d\\s+in the fleet's currency");
        assertThat(one("#timeline").getText())
                .contains("Canteen, gate 2", "weight (kg) on board", "08:00–11:00", "from 09:00", "until 15:00")
                .containsPattern("Pickup for stop \\d Town hall");
    }

    @Test
    void aSelectedRouteWritesItsOrderAndNamesOnTheMap() {
        open(Pages.given(MARKET, MARKET_ROUTES, MARKET_ROUTES));
        script("""
                const { prototype } = CanvasRenderingContext2D;
                const { fillText } = prototype;
                window.written = new Set();
                prototype.fillText = function (text, ...place) {
                  written.add(String(text));
                  fillText.call(this, text, ...place);
                };
                """);

        one(".map").sendKeys("n");
        settle();

        assertThat(script("return [...written].sort()")).isEqualTo(List.of("1", "2", "Crêperie", "Florist"));
    }

    @Test
    void theScaleIsTrueAtEveryZoom() {
        // The two nodes are 100 apart, and span the map but for its margins of 18 pixels.
        open(Pages.solved(
                Samples.parse("TYPE:TSP\nDIMENSION:2\nEDGE_WEIGHT_TYPE:EUC_2D\nNODE_COORD_SECTION\n1 0 0\n2 100 0"),
                DA));
        double pixelsPerUnit = (one(".map").getRect().width - 36) / 100.0;

        for (int step = 0; step < 3; step++) {
            double units = Double.parseDouble(one(".scale").getText().replaceAll(" units?$", ""));
            assertThat((double) one(".scale div").getRect().width).isCloseTo(units * pixelsPerUnit, within(1.5));
            one(".map").sendKeys("+");
            settle();
            pixelsPerUnit *= 1.5;
        }
    }

    @Test
    void aPickupIsLinkedToItsDeliveryAndTheLoadRisesAndFalls() {
        List<List<Integer>> routes = List.of(List.of(0, 2, 1, 3), List.of(4, 5));
        open(Pages.given(PAIRS, routes, routes));
        one(".map").sendKeys("n");
        Object unlinked = picture(".map canvas + canvas");

        assertThat(column("Pair"))
                .containsExactly(
                        "Pickup for stop 4 Visit 4",
                        "Pickup for stop 3 Visit 2",
                        "Delivery from stop 2 Visit 3",
                        "Delivery from stop 1 Visit 1");
        assertThat(column("On board")).containsExactly("12", "✕ 21", "12", "0");
        assertThat(one(".load-chart").getText()).contains("at most 21, after stop 2", "Capacity 20");
        assertThat(one("#constraints").getText()).contains("1 vehicle overloaded", "by 1 in all");

        script("arguments[0].focus()", one(".stop"));
        assertThat(texts(".linked .order")).containsExactly("1", "4");
        assertThat(picture(".map canvas + canvas")).isNotEqualTo(unlinked);
    }

    @ParameterizedTest
    @ValueSource(strings = {"day.json", "orders.vrp", "pairs.txt"})
    void noJargonAndNoNegativeCostIsShown(String sample) {
        open(Pages.solved(Samples.parse(Samples.text(sample)), Construction.values()));
        one(".map").sendKeys("n");

        assertThat(one("body").getText())
                .doesNotContainPattern("(?i)\\b(arms?|match(es)?|rounding (none|nearest|dimacs|exact)|soft|medium)\\b")
                .doesNotContainPattern("\\s[−-]\\d");
        assertThat(texts(".penalties td b")).isNotEmpty().allMatch(cost -> cost.matches(".*\\d (h|min|units)"));
    }

    @Test
    void aMethodsColourIsNoRoutesColour() {
        open(Pages.solved(City.generate(300, 1), DA));

        assertThat(script("""
                const read = (selector, name) =>
                  [...document.querySelectorAll(selector)].map((part) => getComputedStyle(part).getPropertyValue(name));
                const reserved = ["--default", "--moves", "--da", "--paper", "--bad"].flatMap((name) => read("html", name));
                const hue = (color) => {
                  const [red, green, blue] = [1, 3, 5].map((at) => parseInt(color.slice(at, at + 2), 16));
                  return (Math.atan2(Math.sqrt(3) * (green - blue), 2 * red - green - blue) * 180) / Math.PI;
                };
                const apart = (a, b) => Math.abs(((hue(a) - hue(b) + 540) % 360) - 180);
                return Math.floor(Math.min(...read("#timeline details", "--route").flatMap((a) => reserved.map((b) => apart(a, b)))));
                """))
                .as("the least difference in hue, in degrees")
                .isInstanceOfSatisfying(
                        Long.class, degrees -> assertThat(degrees).isGreaterThan(25));
    }

    @ParameterizedTest
    @ValueSource(strings = {"day.json", "orders.vrp", "pairs.txt"})
    void onAPhoneNoWordBreaksAndNoKeyIsShown(String sample) {
        resize(360, true);
        open(Pages.solved(Samples.parse(Samples.text(sample)), Construction.values()));
        one(".map").sendKeys("n");
        settle();

        assertThat(script("""
                const broken = [];
                const texts = document.createTreeWalker(document.querySelector("main"), NodeFilter.SHOW_TEXT);
                while (texts.nextNode()) {
                  for (const word of texts.currentNode.data.matchAll(/\\p{L}+/gu)) {
                    const range = new Range();
                    range.setStart(texts.currentNode, word.index);
                    range.setEnd(texts.currentNode, word.index + word[0].length);
                    if (new Set([...range.getClientRects()].map((box) => box.top)).size > 1) broken.push(word[0]);
                  }
                }
                return broken;
                """)).isEqualTo(List.of());
        assertThat(all("kbd")).isNotEmpty().noneMatch(WebElement::isDisplayed);
        assertThat(script("return document.documentElement.scrollWidth")).isEqualTo(360L);
        assertThat(one("#route-detail").getRect().y)
                .isLessThan(all(".map").get(1).getRect().y);
        // The chart's only words are on its axes, where no line runs.
        assertThat(texts(".plot text")).isNotEmpty().allMatch(text -> text.matches("[\\d.,]+( s|K|M)?"));
    }

    private static List<String> column(String title) {
        int index = texts("#route-detail thead th").indexOf(title);
        assertThat(index).as(title).isPositive();
        return texts("#route-detail .stop > :nth-child(" + (index + 1) + ")");
    }
}
