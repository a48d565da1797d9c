package io.github.timefoldda.demo.report;

import static io.github.timefoldda.demo.run.Construction.DA;
import static io.github.timefoldda.demo.run.Construction.DEFAULT;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.timefoldda.demo.Samples;
import io.github.timefoldda.demo.instance.City;
import io.github.timefoldda.demo.instance.Instance;
import io.github.timefoldda.demo.run.Comparison;
import io.github.timefoldda.demo.run.Construction;
import io.github.timefoldda.demo.run.Run;
import io.github.timefoldda.demo.run.Verdict;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;

/** The report's controls. */
class ReportBrowserTest extends AbstractBrowserTest {

    private static Comparison city;

    @BeforeAll
    static void solve() {
        city = Pages.solved(City.generate(150, 1), Construction.values());
    }

    @Test
    void showsTheVerdictAndEveryMethodsFigures() {
        open(city);

        assertThat(one("h1").getText()).isEqualTo(Verdict.of(city, Duration.ZERO));
        for (int arm = 0; arm < city.runs().size(); arm++) {
            Run run = city.runs().get(arm);
            long minutes = Math.round(run.best().cost() / 60);
            String cost = minutes / 60 + " h" + (minutes % 60 == 0 ? "" : " " + minutes % 60 + " min");
            assertThat(all(".arm-card").get(arm).getText())
                    .contains(
                            cost,
                            run.best().feasible() ? "Feasible" : "Not feasible",
                            "Vehicles\n" + run.best().vehicles());
            assertThat(one("#constraints").getText()).contains(cost);
        }
        assertThat(all(".curve .built")).hasSameSizeAs(city.runs());
        assertThat(all("#timeline summary")).hasSize(da().best().vehicles());
    }

    @Test
    void zoomIsLinkedAndWorksByKeyboard() {
        open(city);
        Object before = picture(".maps figure:nth-child(2) canvas");

        one(".map").sendKeys("++", Keys.ARROW_LEFT);
        assertThat(picture(".maps figure:nth-child(2) canvas")).isNotEqualTo(before);
        assertThat(all(".map"))
                .extracting(map -> map.getDomAttribute("data-zoom"))
                .containsOnly("2.25");
        one(".map").sendKeys("0");
        assertThat(picture(".maps figure:nth-child(2) canvas")).isEqualTo(before);
    }

    @Test
    void aRouteIsSelectedByKeyboard() {
        open(city);
        List<Integer> route = city.runs().get(0).best().routes().stream()
                .filter(stops -> !stops.isEmpty())
                .findFirst()
                .orElseThrow();

        one(".map").sendKeys("nnp");
        assertThat(all("#route-detail .stop th"))
                .extracting(stop -> script("return arguments[0].lastChild.data", stop))
                .containsExactlyElementsOf(route.stream()
                        .map(stop ->
                                "Visit " + city.instance().customers().get(stop).name())
                        .toList());
        one(".map").sendKeys(Keys.ESCAPE);
        assertThat(one("#route-detail").isDisplayed()).isFalse();
    }

    @Test
    void aSelectedRouteFillsTheMapUnlessTheUserHasChosenAView() {
        open(city);
        WebElement map = all(".map").get(city.runs().indexOf(da()));

        map.sendKeys("n");
        assertThat(zoom()).isGreaterThan(1);
        map.sendKeys(Keys.ESCAPE);
        assertThat(zoom()).isEqualTo(1);
        map.sendKeys("+n");
        assertThat(zoom()).isEqualTo(1.5);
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
        assertThat(one("#tooltip").getText()).contains("Vehicle 1", "Distance\n100 units");
        new Actions(browser).click().perform();
        assertThat(all("#route-detail .stop")).hasSize(1);
    }

    @Test
    void faultsAreNamedInWordsAndBothMomentsCanBeSeen() {
        Instance six = Samples.parse(Samples.text("solomon.txt"));
        open(Pages.given(six, List.of(List.of(1, 0)), List.of(List.of(0, 1, 2), List.of(3, 4, 5))));
        Object atTheEnd = picture(".map canvas");
        assertThat(one("figcaption").getText()).doesNotContain("late");

        one("#route-tools :checked").sendKeys(Keys.ARROW_LEFT);
        one(".map").sendKeys("n");
        assertThat(one("figcaption").getText()).contains("1 visit late, 4 visits left out");
        assertThat(one(".unassigned-note").getText()).contains("Visit 3, Visit 4, Visit 5, Visit 6.");
        assertThat(one("#route-detail").getText()).contains("10 units late");
        assertThat(picture(".map canvas")).isNotEqualTo(atTheEnd);

        one(".plot").sendKeys(Keys.HOME);
        assertThat(one(".readout").getText()).contains("still making its first plan");
        one(".plot").sendKeys(Keys.ARROW_RIGHT.toString().repeat(10));
        assertThat(one(".readout").getText()).contains("4 visits left out");
    }

    @Test
    void transferPointsAreALayer() {
        open(city);
        Object without = picture(".map canvas");

        one("#transfers").sendKeys(" ");
        assertThat(picture(".map canvas")).isNotEqualTo(without);
        assertThat(one(".transfer-note").getText())
                .containsPattern("^[1-9]\\d* transfer point")
                .contains("could hand goods over");
    }

    @Test
    void theSliderReplaysTheSplitting() {
        open(city);
        Object cold = picture(".stage canvas");
        assertThat(one("#temperature").getDomAttribute("aria-valuetext")).matches("Cold, ([2-9]|\\d\\d) groups");

        one("#temperature").sendKeys(Keys.HOME);
        assertThat(one("#temperature").getDomAttribute("aria-valuetext")).isEqualTo("Hot, 1 group");
        assertThat(picture(".stage canvas")).isNotEqualTo(cold);
        int groups = da().annealing().get(da().annealing().size() - 1).clusterCount();
        assertThat(one(".groups-note").getText())
                .contains(groups + " groups", da().best().vehicles() + " vehicles");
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
                .isLessThan(4_000);
    }

    private static double zoom() {
        settle();
        return Double.parseDouble(one(".map").getDomAttribute("data-zoom"));
    }

    private static Run da() {
        return city.runs().stream()
                .filter(run -> run.construction() == DA)
                .findFirst()
                .orElseThrow();
    }
}
