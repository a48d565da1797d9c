package io.github.timefoldda.demo.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.timefoldda.DaInitializer;
import io.github.timefoldda.DaSettings;
import io.github.timefoldda.demo.Samples;
import io.github.timefoldda.demo.domain.RoutePlan;
import io.github.timefoldda.demo.instance.Instance;
import io.github.timefoldda.demo.output.StopsCsv;
import io.github.timefoldda.demo.report.Pages;
import io.github.timefoldda.demo.run.Evaluation;
import io.github.timefoldda.demo.run.RoutePlanAdapter;
import io.github.timefoldda.demo.run.Scorer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A damaged file gets one line with its place, or else it is solved and reported. Run with -Drounds=N to search longer. */
class ReaderFuzzTest {

    private static final int ROUNDS = Integer.getInteger("rounds", 600);
    private static final List<String> WORDS = List.of(
            "",
            "0",
            "-0",
            "-1",
            "1",
            "2",
            "0.1",
            "1e-320",
            "1e-9",
            "1e9",
            "9e14",
            "-9e14",
            "1e18",
            "-1e18",
            "1e308",
            "1e999",
            "1e9999999999",
            "2147483648",
            "99999999999999999999",
            "nan",
            "INF",
            "-",
            ".",
            ":",
            "#",
            "\n",
            "\u00A0",
            "\u2028",
            "\u001A",
            "\uFEFF",
            "\u0663",
            "null",
            "true",
            "[]",
            "{}",
            "[[]]",
            "\"\"",
            "\"",
            "EOF",
            "TSP",
            "OVRP",
            "GEO",
            "EXPLICIT",
            "EUC_3D",
            "UPPER_ROW",
            "CUSTOMER",
            "VEHICLE",
            "CAPACITY",
            "PRIZE_SECTION",
            "DEPOT_SECTION",
            "DISTANCE",
            "VEHICLES_END_DEPOT_SECTION",
            "VEHICLES_UNIT_DISTANCE_COST_SECTION",
            "VEHICLES_ALLOWED_CLIENTS_SECTION",
            "PT9999999999999H",
            "-PT1S",
            "0000-01-01T00",
            "9999-12-31T23");

    static Stream<String> seeds() {
        return Stream.of(
                Samples.text("orders.vrp"),
                Samples.text("solomon.txt"),
                Samples.text("day.json"),
                Samples.text("pairs.txt"),
                Samples.text("deliveries.csv"),
                """
                TYPE : CVRP
                DIMENSION : 3
                CAPACITY : 5
                DISTANCE : 40
                EDGE_WEIGHT_FORMAT : FULL_MATRIX
                EDGE_WEIGHT_SECTION
                0 4 5
                4 0 6
                7 8 0
                DEMAND_SECTION
                1 0
                2 3
                3 4
                EOF
                """,
                """
                TYPE : TSP
                DIMENSION : 3
                EDGE_WEIGHT_TYPE : GEO
                VEHICLES_UNIT_DISTANCE_COST : 2
                NODE_COORD_SECTION
                1 5 5
                2 6 7
                3 4 9
                PRIZE_SECTION
                1 0
                2 900
                3 900
                EOF
                """);
    }

    @ParameterizedTest(name = "seed file {index}")
    @MethodSource("seeds")
    void aDamagedFileIsRefusedOrSolved(String seed) {
        Random random = new Random(1);
        int solved = 0;
        for (int round = 0; round < ROUNDS; round++) {
            String text = seed;
            for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
                text = damage(text, random);
            }
            byte[] bytes = text.getBytes(UTF_8);
            if (bytes.length > 0 && random.nextInt(10) == 0) {
                bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
            }
            try {
                solve(InstanceFile.parse(new Source("in", bytes), new ReadRequest(null, null, Sheets.TWO_VANS)));
                solved++;
            } catch (InputException refusal) {
                assertThat(refusal.getMessage()).as(text).matches("(?s)in:[1-9]\\d*: .{10,300}");
            } catch (RuntimeException | AssertionError fault) {
                throw new AssertionError("Round " + round + " failed on:\n" + new String(bytes, UTF_8), fault);
            }
        }
        assertThat(solved).isBetween(ROUNDS / 100, ROUNDS - ROUNDS / 100);
    }

    private static void solve(InstanceFile file) {
        Instance instance = file.instance();
        RoutePlan plan = instance.newPlan(List.of(), instance.rules());
        DaInitializer.of(new RoutePlanAdapter())
                .withSettings(DaSettings.defaults().withPolishEffort(0).withThreadCount(1))
                .initialize(plan);
        Evaluation evaluation = Scorer.evaluate(instance, plan.routes());
        assertThat(evaluation.score().hardScore()).isZero();
        assertThat(evaluation.cost()).isNotNegative();
        assertThat(Pages.html(Pages.given(instance, plan.routes(), plan.routes())))
                .doesNotContain("\"NaN\"", "Infinity\"");
        assertThat(StopsCsv.text(instance, plan.routes(), SheetForm.PLAIN)).contains("vehicle,stop");
        if (file.quickstart() != null) {
            String written =
                    file.quickstart().withRoutes(instance, plan.routes()).toString();
            assertThat(Samples.parse(written).initialRoutes()).isEqualTo(plan.routes());
        }
    }

    /** Replaces a word, or drops, repeats or swaps words or lines. */
    private static String damage(String text, Random random) {
        boolean byLine = random.nextInt(4) == 0;
        List<String> parts =
                new ArrayList<>(List.of(text.split(byLine ? "(?<=\n)" : "(?<=[\\s,:\"\\[])|(?=[\\s,:\"\\]}])", -1)));
        int at = random.nextInt(parts.size());
        while (!byLine && at > 0 && parts.get(at).isBlank()) {
            at--;
        }
        switch (random.nextInt(byLine ? 3 : 9)) {
            case 0 -> parts.remove(at);
            case 1 -> parts.add(at, parts.get(random.nextInt(parts.size())));
            case 2 -> Collections.swap(parts, at, random.nextInt(parts.size()));
            default -> parts.set(at, WORDS.get(random.nextInt(WORDS.size())));
        }
        return String.join("", parts);
    }
}
