package io.github.timefoldda.demo.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.timefoldda.demo.cli.DemoCommand;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The report of a sheet of orders, beside the stops of the same run. */
class SheetBrowserTest extends AbstractBrowserTest {

    private static final int ORDERS = 60;

    @TempDir
    Path folder;

    private void solve(String construction) throws IOException {
        String orders = IntStream.range(0, ORDERS)
                .mapToObj(order -> "SO-%d,Shop %d,51.0%d,3.7%d,1,16:00,<b>lift</b>\n"
                        .formatted(order, order, order * 7 % 61, order * 13 % 59))
                .collect(Collectors.joining("", "order,name,lat,lon,load,to,<i>needs</i>\n", ""));
        String fleet = "name,capacity\nRefrigerated Sprinter north 1,45\nRefrigerated Sprinter north 2,45\n";
        PrintWriter silence = new PrintWriter(Writer.nullWriter());
        DemoCommand.execute(
                silence,
                silence,
                "solve",
                Files.writeString(folder.resolve("in.csv"), orders).toString(),
                "--fleet",
                Files.writeString(folder.resolve("vans.csv"), fleet).toString(),
                "--depot",
                "51,3.7",
                "--seconds",
                "0",
                "--construction",
                construction,
                "--out",
                folder.resolve("stops.csv").toString(),
                "--report",
                folder.resolve("report.html").toString());
        open(Files.readString(folder.resolve("report.html")));
    }

    private static void emulate(String media) {
        browser.executeCdpCommand("Emulation.setEmulatedMedia", Map.of("media", media));
        settle();
    }

    @AfterEach
    void useTheScreen() {
        emulate("");
    }

    @Test
    void whatWasNotReadStandsBesideTheVerdictAsText() throws IOException {
        solve("da");

        assertThat(one(".arm-card").getText()).contains("Feasible for the problem as it was read");
        assertThat(one(".reading").getText())
                .contains("ignores this column: <i>needs</i>", "in.csv: not read")
                .doesNotContain(folder.toString());
    }

    @Test
    void paperHasEveryStopWithItsOrderAndTheTimesOfTheCsv() throws IOException {
        solve("da");
        List<String> expected = Files.readAllLines(folder.resolve("stops.csv")).stream()
                .map(line -> line.split(",", -1))
                .filter(cells -> cells[2].equals("visit"))
                .map(cells -> cells[3] + " · row " + cells[cells.length - 1] + " " + cells[5])
                .toList();
        assertThat(one("#stop-lists").isDisplayed()).isFalse();

        emulate("print");

        List<String> origins = texts("#stop-lists .stop .origin");
        List<String> arrivals = texts("#stop-lists .stop [data-label='Arrives']");
        assertThat(IntStream.range(0, origins.size()).mapToObj(stop -> origins.get(stop) + " " + arrivals.get(stop)))
                .hasSize(ORDERS)
                .containsExactlyElementsOf(expected);
    }

    @Test
    void aPhoneShowsEachVehiclesWholeName() throws IOException {
        resize(360, true);
        solve("da");

        assertThat(all(".vehicle b"))
                .hasSize(2)
                .allMatch(name -> script("return arguments[0].scrollWidth <= arguments[0].clientWidth", name)
                        .equals(true));
    }

    @Test
    void theReplaySpeaksOfTimeOnlyWhereTimeCounted() throws IOException {
        solve("da");
        assertThat(one(".method-note").getText()).endsWith("the groups split by place.");

        solve("paper");
        assertThat(one(".method-note").getText()).contains("by place and by time");
    }
}
