package io.github.timefoldda.demo.input;

import static io.github.timefoldda.demo.Samples.edited;
import static io.github.timefoldda.demo.Samples.parse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import io.github.timefoldda.demo.Samples;
import io.github.timefoldda.demo.instance.Customer;
import io.github.timefoldda.demo.instance.Distances;
import io.github.timefoldda.demo.instance.Instance;
import io.github.timefoldda.demo.instance.Truck;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In the tables, a slash stands for a line break. */
class VrplibReaderTest {

    private static final String THREE_NODES =
            "DIMENSION:3/EDGE_WEIGHT_TYPE:EUC_2D/NODE_COORD_SECTION/1 0 0/2 3 4/3 6 8/";

    private static Instance read(String text) {
        return parse(text.replace('/', '\n'));
    }

    @Test
    void readsAMixedFleet() {
        Instance orders = parse(Samples.text("orders.vrp"));

        assertThat(orders.fleet())
                .extracting(
                        Truck::startNode,
                        Truck::endNode,
                        truck -> truck.capacity()[0],
                        Truck::fixedCost,
                        Truck::maxDuration,
                        Truck::shiftEnd)
                .containsExactly(
                        tuple(0, 0, 10.0, 50.0, 240.0, 480.0),
                        tuple(0, 0, 6.0, 30.0, 240.0, 480.0),
                        tuple(1, 1, 14.0, 60.0, 240.0, 480.0));
        assertThat(orders.customers())
                .hasSize(8)
                .element(1)
                .usingRecursiveComparison()
                .isEqualTo(new Customer("3", 3, new double[] {3}, 60, 180, 10, null));
    }

    @Test
    void readsTheOtherFleetSections() {
        Instance instance = read("VEHICLES:2/CAPACITY:5 6/" + THREE_NODES + "DEMAND_SECTION/1 0 0/2 1 2/3 3 4/"
                + "PRIZE_SECTION/1 0/2 7/3 8/VEHICLES_END_DEPOT_SECTION/1 1/2 0/VEHICLES_TIME_WINDOW_SECTION/1 5 50/2 6 60/"
                + "VEHICLES_UNIT_DISTANCE_COST_SECTION/1 2/2 0.5/VEHICLES_ALLOWED_CLIENTS_SECTION/1 2 3/2 3/EOF");

        assertThat(instance.fleet())
                .extracting(
                        Truck::endNode,
                        Truck::shiftStart,
                        Truck::shiftEnd,
                        Truck::unitCost,
                        truck -> truck.allowedNodes().toString())
                .containsExactly(tuple(0, 5.0, 50.0, 2.0, "{1, 2}"), tuple(Truck.OPEN_END, 6.0, 60.0, 0.5, "{2}"));
        assertThat(instance.customers())
                .extracting(Customer::prize, customer -> customer.demand()[1])
                .containsExactly(tuple(7.0, 2.0), tuple(8.0, 4.0));
    }

    @Test
    void aRouteLimitBoundsTheDurationAndSizesAnOpenFleet() {
        Instance instance = read("DISTANCE:25/SERVICE_TIME:4/" + THREE_NODES + "EOF");

        assertThat(instance.fleet()).hasSize(2).allMatch(truck -> truck.maxDuration() == 25);
    }

    @ParameterizedTest
    @CsvSource({"CVRP, nearest", "TSP, nearest", "VRPTW, dimacs", "CVRPTW, dimacs", "MDVRPTW, exact", "HFVRP, exact"})
    void theTypeSetsTheRounding(String type, String rounding) {
        assertThat(parse(edited("orders.vrp", "VRPTW", type)).roundingName()).isEqualTo(rounding);
    }

    /** Each entry names its row and its column. */
    @ParameterizedTest
    @CsvSource({
        "FULL_MATRIX,    0 12 13 14/12 0 23 24/13 23 0 34/14 24 34 0",
        "UPPER_ROW,      12 13 14 23/24 34",
        "LOWER_ROW,      12/13 23/14 24 34",
        "UPPER_DIAG_ROW, 0 12 13 14 0 23 24 0 34 0",
        "LOWER_DIAG_ROW, 0 12 0 13 23 0 14 24 34 0",
        "UPPER_COL,      12 13 23 14 24 34",
        "LOWER_COL,      12 13 14 23 24 34",
        "UPPER_DIAG_COL, 0 12 0 13 23 0 14 24 34 0",
        "LOWER_DIAG_COL, 0 12 13 14 0 23 24 0 34 0"
    })
    void readsEveryMatrixLayout(String layout, String numbers) {
        Distances matrix = read("TYPE:TSP/DIMENSION:4/EDGE_WEIGHT_TYPE:EXPLICIT/EDGE_WEIGHT_FORMAT:" + layout
                        + "/EDGE_WEIGHT_SECTION/" + numbers)
                .distances();

        for (int from = 1; from <= 4; from++) {
            for (int to = 1; to <= 4; to++) {
                assertThat(matrix.between(from - 1, to - 1))
                        .isEqualTo(from == to ? 0 : 10 * Math.min(from, to) + Math.max(from, to));
            }
        }
    }

    @Test
    void aFullMatrixMayBeAsymmetricAndHaveGaps() {
        Distances matrix = read("TYPE:ATSP/DIMENSION:2/EDGE_WEIGHT_SECTION/9999 1.5/INF 9999")
                .distances();

        assertThat(new double[] {matrix.between(0, 0), matrix.between(0, 1), matrix.between(1, 0)})
                .containsExactly(0, 1.5, Double.POSITIVE_INFINITY);
    }

    @ParameterizedTest
    @CsvSource({
        "EUC_2D,   0 0,   2 3,     4",
        "EXACT_2D, 0 0,   1.5 2,   2.5",
        "FLOOR_2D, 0 0,   2 3,     3",
        "CEIL_2D,  0 0,   1 1,     2",
        "MAN_2D,   0 0,   -2 3,    5",
        "MAX_2D,   0 0,   2 -3,    3",
        "EUC_3D,   0 0 0, 2 3 6,   7",
        "MAN_3D,   0 0 0, 2 3 6,   11",
        "MAX_3D,   0 0 0, 2 3 6,   6",
        "ATT,      0 0,   30 40,   16",
        // One and a half degrees of the equator, at 111.32 km each, cut and plus one.
        "GEO,      0 0,   0 1.30,  167"
    })
    void readsEveryDistanceType(String type, String from, String to, double distance) {
        Instance tour =
                read("TYPE:TSP/DIMENSION:2/EDGE_WEIGHT_TYPE:" + type + "/NODE_COORD_SECTION/1 " + from + "/2 " + to);

        assertThat(tour.distances().between(0, 1)).isEqualTo(distance);
        assertThat(tour.fleet()).hasSize(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            DEPOT_SECTION/1/2 | BACKHAUL_SECTION/1/2   | in:54: "BACKHAUL_SECTION" is not supported
            SERVICE_TIME : 10 | RELEASE_TIME : 10      | in:7: the keyword "RELEASE_TIME" is not supported
            TYPE : VRPTW      | TYPE : PDTSP           | in:3: TYPE "PDTSP" is not supported
            EUC_2D            | XRAY1                  | in:8: EDGE_WEIGHT_TYPE "XRAY1" is not supported
            SERVICE_TIME : 10 | DISTANCE : 10          | in:7: DISTANCE is not supported together with time windows
            3 8 36            | 3 NaN 36               | in:12: "NaN" is not a number
            3 8 36            | 3 inf 36               | in:12: a coordinate of node 3 must be finite
            3 8 36            | 3 8,5 36               | in:12: "8,5" is not a number. Maybe use a decimal point
            3 8 36            | 3 8                    | in:12: node 3 in NODE_COORD_SECTION has 1 value, but needs 2
            3 8 36            | 4 8 36                 | in:13: NODE_COORD_SECTION lists node 4 twice
            3 8 36            | 3 1e300 36             | in:58: the numbers are too large
            /6 5/             | /6 -5/                 | in:26: the demand of node 6 is -5, but cannot be negative
            4 60 180          | 4 180 60               | in:35: the window of node 4 closes at 60, before it opens at 180
            /3 2/             | /3 5/                  | in:49: the depot of vehicle 3 is node 5, which is not in DEPOT_SECTION
            DIMENSION : 10    | DIMENSION : 11         | in:19: NODE_COORD_SECTION ends after 10 of 11 nodes
            DIMENSION : 10    | DIMENSION : 9          | in:19: the node number in NODE_COORD_SECTION is 10
            DIMENSION : 10    | DIMENSION : 2000000000 | in:4: DIMENSION is 2000000000, but must be a whole number from 1 to 1000000
            VEHICLES : 3      | VEHICLES : 2000000000  | in:5: VEHICLES is 2000000000, but must be a whole number from 1 to 200000
            VEHICLES : 3      | CAPACITY : 3           | in:42: CAPACITY is given twice
            EOF               | EOF/NAME : more        | in:59: there is text after EOF
            """)
    void refusesWithTheLineAndTheCause(String passage, String replacement, String message) {
        String text = edited("orders.vrp", passage.replace('/', '\n'), replacement.replace('/', '\n'));

        assertThatThrownBy(() -> parse(text)).isInstanceOf(InputException.class).hasMessageStartingWith(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2     | 0 -1 1 0 | in:4: the distance from node 1 to node 2 is -1
            2     | 0 1 1    | in:4: EDGE_WEIGHT_SECTION has 3 numbers, but FULL_MATRIX for 2 nodes needs 4
            10001 | 0        | in:3: a matrix of 10001 nodes exceeds the limit
            """)
    void refusesABadMatrix(int size, String numbers, String message) {
        assertThatThrownBy(() -> read("TYPE:TSP/DIMENSION:" + size + "/EDGE_WEIGHT_SECTION/" + numbers))
                .hasMessageStartingWith(message);
    }

    @Test
    void refusesEveryCutBeforeTheLastSection() {
        String text = Samples.text("orders.vrp");
        for (int length = 0; length < text.indexOf("\n2\n-1"); length++) {
            String cut = text.substring(0, length);
            assertThatThrownBy(() -> parse(cut), "cut after %d characters", length)
                    .isInstanceOf(InputException.class);
        }
    }
}
