package io.github.timefoldda.demo.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.timefoldda.demo.Samples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DemoCommandTest {

    private static final Path ORDERS = Samples.path("orders.vrp");
    /** The way there and back is 2 × √13 = 7.21 long. */
    private static final String PAIR =
            "TYPE:TSP\nDIMENSION:2\nEDGE_WEIGHT_TYPE:EUC_2D\nNODE_COORD_SECTION\n1 0 0\n2 2 3\n";

    @TempDir
    Path folder;

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    @Test
    void compareGivesOneObjectPerRunAndTheReportsPathApart() {
        Path report = folder.resolve("report.html");
        Invocation call = Invocation.of(
                "compare",
                ORDERS,
                Samples.path("solomon.txt"),
                "--seconds",
                0,
                "--paper",
                "--moves",
                "--json",
                "--report",
                report);

        assertThat(call.exitCode()).isZero();
        assertThat(call.json())
                .extracting(run -> run.get("instance").asText() + " "
                        + run.get("construction").asText())
                .containsExactly(
                        "orders default",
                        "orders moves",
                        "orders da",
                        "orders paper",
                        "SIX default",
                        "SIX moves",
                        "SIX da",
                        "SIX paper");
        JsonNode da = call.json().get(2);
        assertThat(da.get("constructionMillis").isIntegralNumber()).isTrue();
        assertThat(da.get("feasible").booleanValue()).isTrue();
        assertThat(da.get("vehicles").intValue()).isEqualTo(3);
        assertThat(call.err().strip()).isEqualTo("Report: " + report);
        assertThat(report).content().contains("of 2 files");
    }

    @Test
    void aWrittenPlanEvaluatesToItsCostAndBecomesTheYardstick() throws IOException {
        Path file = write("orders.vrp", Samples.text("orders.vrp"));
        JsonNode solved = Invocation.of("solve", file, "--seconds", 0, "--json", "--out", folder.resolve("orders.sol"))
                .json()
                .get(0);
        JsonNode evaluated = Invocation.of("evaluate", file, "--json").json().get(0);

        assertThat(solved.get("gapPercent").isNull()).isTrue();
        assertThat(evaluated.get("cost")).isEqualTo(solved.get("cost")).isEqualTo(evaluated.get("bestKnownCost"));
        assertThat(Invocation.of("solve", file, "--seconds", 0).out())
                .contains("--rounding dimacs", "0.00%")
                .doesNotContain("[");
    }

    @ParameterizedTest
    @CsvSource({"nearest, 8", "dimacs, 7.2", "exact, 7.2111"})
    void theRoundingIsAppliedAndShown(String rounding, double cost) throws IOException {
        JsonNode run = Invocation.of("solve", write("pair.tsp", PAIR), "--seconds", 0, "--json", "--rounding", rounding)
                .json()
                .get(0);

        assertThat(run.get("cost").doubleValue()).isEqualTo(cost);
        assertThat(run.get("rounding").asText()).isEqualTo(rounding);
    }

    @Test
    void namesTheRoundingOfAPublishedCost() throws IOException {
        Path file = write("pair.tsp", PAIR.replace("2 2 3", "2 20 30"));
        write("pair.sol", "Route #1: 1\nCost 72.11\n");

        assertThat(Invocation.of("evaluate", file).err()).contains("published for --rounding exact");
        assertThat(Invocation.of("evaluate", file, "--rounding", "exact").err()).isEmpty();
    }

    @Test
    void outputIsTheSameInAnotherLocale() {
        Invocation expected = Invocation.of("evaluate", Samples.path("day.json"));
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("ar-EG"));
        try {
            assertThat(Invocation.of("evaluate", Samples.path("day.json"))).isEqualTo(expected);
            assertThat(Invocation.of("solve", ORDERS, "--seconds", 0).out()).matches("\\p{ASCII}+");
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void aQuickstartFileCanBeSolvedInPlace() throws IOException {
        Path file = write("day.json", Samples.text("day.json"));

        assertThat(Invocation.of("evaluate", file).exitCode()).isEqualTo(ExitCode.INFEASIBLE);
        assertThat(Invocation.of("solve", file, "--seconds", 0, "--out", file).exitCode())
                .isZero();
        assertThat(Invocation.of("evaluate", file).exitCode()).isZero();
    }

    @Test
    void anInfeasiblePlanIsWrittenAndHasItsOwnExitCode() throws IOException {
        Path file = write("heavy.vrp", Samples.edited("orders.vrp", "\n6 5\n", "\n6 50\n"));
        Invocation call = Invocation.of("solve", file, "--seconds", 0, "--out", folder.resolve("plan.sol"));

        assertThat(call.exitCode()).isEqualTo(3);
        assertThat(call.out())
                .contains(
                        "it leaves out 1 required visit", "visit 5: capacity", "adds up to 72, but the fleet holds 30");
        assertThat(folder.resolve("plan.sol")).content().startsWith("Route #1:");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            solve missing.vrp                      | missing.vrp: no such file
            solve samples                          | samples: cannot be read
            compare samples/orders.vrp pom.xml     | pom.xml:1: this looks like XML
            solve --set polishEfort=2              | polishEfort
            solve --set threadCount=many           | threadCount
            solve --seconds -1                     | --seconds is -1
            solve --seconds NaN                    | --seconds is NaN
            solve --transfer-time -1               | --transfer-time is -1
            solve --construction best              | --construction
            solve --visits 2000000                 | --visits is 2000000
            solve samples/orders.vrp --visits 9    | describe the generated city
            solve samples/orders.vrp --out x.json  | only a quickstart JSON file
            evaluate samples/orders.vrp            | there is no .sol file beside it
            solve samples/orders.vrp --vehicles 2  | are for a CSV file of orders
            solve samples/deliveries.csv           | the orders need a depot
            solve orders.csv vans.csv              | Maybe put --fleet before
            solve orders.csv --depot 45.7, 4.8     | Maybe leave out the space
            solve orders.csv --encoding latin-99   | 'latin-99' is not known
            solve --out stops.xlsx                 | a workbook cannot be written
            optimise                               | optimise
            """)
    void badInputGetsOneLineAndExitCodeTwo(String arguments, String cause) {
        Invocation call = Invocation.of((Object[]) arguments.split(" ", -1));

        assertThat(call.exitCode()).isEqualTo(2);
        assertThat(call.out()).isEmpty();
        assertThat(call.err()).startsWith("error: ").contains(cause).hasLineCount(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"--out", "--report"})
    void anOutputNeverReplacesTheInputAndIsCheckedBeforeTheSolve(String option) throws IOException {
        Path file = write("pair.tsp", PAIR);

        assertThat(Invocation.of("solve", file, option, folder.resolve("./pair.tsp"))
                        .exitCode())
                .isEqualTo(2);
        assertThat(file).hasContent(PAIR);
        assertThat(Invocation.of("solve", file, option, folder))
                .extracting(Invocation::exitCode, Invocation::out)
                .containsExactly(4, "");
    }

    @Test
    void saysWhenTheBudgetCutsAConstructionShort() {
        Invocation call = Invocation.of("solve", "--visits", 5_000, "--construction", "default", "--seconds", 0.001);

        assertThat(call.exitCode()).isEqualTo(3);
        assertThat(call.err()).contains("ran out of time");
    }

    @Test
    void saysHowFarAwayAVisitIsThatCannotBeReachedInTime() throws IOException {
        Path file = write("day.json", Samples.edited("day.json", "[45.79, 4.85]", "[41.76, 4.83]"));
        Invocation call = Invocation.of("solve", file, "--seconds", 0);

        assertThat(call.exitCode()).isEqualTo(3);
        assertThat(call.out())
                .contains("visit Florist", "It is 441 km or 8 h 50 min from the nearest depot, and closes at 12:00.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            VEHICLES_UNIT_DISTANCE_COST:0 | costs nothing
            PRIZE_SECTION/1 0/2 1         | no prize pays for the drive
            """)
    void warnsOfAResultThatCannotBeMeant(String more, String warning) throws IOException {
        Path file = write("pair.tsp", PAIR + more.replace('/', '\n'));

        assertThat(Invocation.of("solve", file, "--seconds", 0).err())
                .startsWith("warning: ")
                .contains(warning);
    }

    @Test
    void warnsOfADayThatNoShiftBounds() throws IOException {
        Path file = write("far.csv", "lat,lon\n49,4\n");

        assertThat(Invocation.of("solve", file, "--depot", "45,4", "--seconds", 0)
                        .err())
                .contains("ends after midnight");
    }

    @Test
    void jsonOnStandardOutputIsAscii() throws IOException {
        Invocation call = Invocation.of("solve", write("pair.tsp", "NAME: Zürich\n" + PAIR), "--seconds", 0, "--json");

        assertThat(call.out()).matches("\\p{ASCII}+");
        assertThat(call.json().get(0).get("instance").asText()).isEqualTo("Zürich");
    }

    @Test
    void aNameCannotSteerTheTerminal() throws IOException {
        Path file = write("pair.tsp", "NAME: a\u001B[2Jb\n" + PAIR);

        assertThat(Invocation.of("solve", file, "--seconds", 0).out()).startsWith("a [2Jb:");
    }

    @ParameterizedTest
    @ValueSource(strings = {"--help", "solve --help", "compare --help", "evaluate --help"})
    void helpHasExamplesAndExitCodes(String arguments) {
        Invocation call = Invocation.of((Object[]) arguments.split(" ", -1));

        assertThat(call.exitCode()).isZero();
        assertThat(call.out()).contains("Examples:", "java -jar", "Exit codes:", "No feasible plan");
    }

    @Test
    void printsItsVersion() {
        assertThat(Invocation.of("--version").out()).startsWith("timefold-da-demo ");
    }
}
