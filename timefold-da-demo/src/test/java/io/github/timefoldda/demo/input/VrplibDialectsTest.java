package io.github.timefoldda.demo.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import io.github.timefoldda.demo.Samples;
import io.github.timefoldda.demo.instance.Customer;
import io.github.timefoldda.demo.instance.Instance;
import io.github.timefoldda.demo.run.Scorer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The ways in which publishers and people bend VRPLIB. In the texts, a slash stands for a line break. */
class VrplibDialectsTest {

    private static final String TRIANGLE =
            "DIMENSION:3/EDGE_WEIGHT_TYPE:EUC_2D/NODE_COORD_SECTION/1 0 0/2 30 40/3 60 0/";

    private static InstanceFile read(String text) {
        return Samples.file(text.replace('/', '\n'));
    }

    @Test
    void namesAUnitAndIdsWithGaps() {
        InstanceFile file = read(
                "TYPE: CVRP/DIMENSION: 3/EDGE_WEIGHT_TYPE: EXPLICIT/EDGE_WEIGHT_UNIT_OF_MEASUREMENT: sec/CAPACITY: 9/"
                        + "NODE_COORD_SECTION/70 45.7 4.8 Saint Fons/5 45.1 5.7 GRENOBLE/900000000000 45.9 6.1 ANNECY/"
                        + "EDGE_WEIGHT_SECTION/0 1 2/3 0 4/5 6 0/DEMAND_SECTION/5 0/900000000000 2/70 7/DEPOT_SECTION/5/-1/EOF");
        Instance instance = file.instance();

        assertThat(instance.customers())
                .extracting(Customer::name, Customer::node, visit -> visit.demand()[0])
                .containsExactly(tuple("Saint Fons", 0, 7.0), tuple("ANNECY", 2, 2.0));
        assertThat(instance.fleet().get(0).startNode()).isEqualTo(1);
        assertThat(instance.distances().between(1, 2)).isEqualTo(4);
        assertThat(instance.measures().costUnit()).isEqualTo("s");
        assertThat(file.warnings()).isEmpty();
    }

    @Test
    void namedDegreesAreNotRoundedAndWindowsMayFollowTheDemand() {
        Instance instance =
                read("TYPE: CVRPTW/DIMENSION: 2/EDGE_WEIGHT_TYPE: EUC_2D/CAPACITY: 9/NODE_COORD_SECTION/0 45.70 4.80 A/"
                                + "8 45.73 4.84 B/DEMAND_SECTION/0 0 100 900 0/8 3 200 300 60/DEPOT_SECTION/0/-1/EOF")
                        .instance();

        assertThat(instance.distances().between(0, 1)).isCloseTo(0.05, within(1e-9));
        assertThat(instance.customers().get(0))
                .usingRecursiveComparison()
                .isEqualTo(new Customer("B", 1, new double[] {3}, 200, 300, 60, null));
        assertThat(instance.fleet().get(0).shiftEnd()).isEqualTo(900);
    }

    @Test
    void nodesAndVehiclesMayCountFromZero() {
        String rest = "TYPE:VRP/NAME:n/VEHICLES:2/DIMENSION:3/EDGE_WEIGHT_TYPE:EUC_2D/";
        Instance fromOne = read(rest + "NODE_COORD_SECTION/1 0 0/2 3 4/3 6 0/VEHICLES_END_DEPOT_SECTION/1 1/2 0/"
                        + "VEHICLES_ALLOWED_CLIENTS_SECTION/1 2/2 3/DEPOT_SECTION/1/EOF")
                .instance();
        Instance fromZero = read(rest + "NODE_COORD_SECTION/0 0 0/2 6 0/1 3 4/VEHICLES_END_DEPOT_SECTION/0 0/1 -1/"
                        + "VEHICLES_ALLOWED_CLIENTS_SECTION/0 1/1 2/DEPOT_SECTION/0/EOF")
                .instance();

        assertThat(fromZero).usingRecursiveComparison().isEqualTo(fromOne);
    }

    @Test
    void sectionsMustNumberTheirNodesAlike() {
        assertThatThrownBy(() -> read("CAPACITY:5/" + TRIANGLE + "DEMAND_SECTION/0 0/1 1/2 1/EOF"))
                .hasMessageStartingWith("in:9: the node number in DEMAND_SECTION is 0");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Round of 4 May",
                "Capacity plan, north",
                "Name of the round",
                "2030 week 19",
                "Exported: today",
                "Überland",
                "VRP 12"
            })
    void aTitleIsNamedAndPassedOver(String title) {
        InstanceFile file = Samples.file(title + "\n" + Samples.text("orders.vrp"));

        assertThat(file.instance()).usingRecursiveComparison().isEqualTo(Samples.parse(Samples.text("orders.vrp")));
        assertThat(file.warnings())
                .singleElement()
                .asString()
                .startsWith("in:1: \"" + title + "\" is taken for a title");
    }

    @Test
    void anUnknownSettingIsNoTitle() {
        assertThatThrownBy(() -> read("MAX_STOPS : 4/" + TRIANGLE + "EOF"))
                .hasMessageContaining("\"MAX_STOPS\" is not supported");
    }

    /** The leg is 2.236 long. */
    @ParameterizedTest
    @CsvSource({"FLOOR_2D, 100, 2.23", "CEIL_2D, 10, 2.3", "EUC_2D, 100, 2.24", "EUC_2D, 1, 2", "EXACT_2D, 10, 2.236068"
    })
    void aScaleSetsThePrecisionOfALeg(String type, int scale, double leg) {
        Instance tour = read("TYPE:TSP/DIMENSION:2/SCALE:" + scale + "/EDGE_WEIGHT_TYPE:" + type
                        + "/NODE_COORD_SECTION/1 0 0/2 1 2")
                .instance();

        assertThat(Scorer.evaluate(tour, List.of(List.of(0))).cost()).isCloseTo(2 * leg, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            CAPACITY:9/DEMAND_SECTION/1 4/2 0/3 4                 | node 1 is a depot, so its demand is not read. Maybe DEPOT_SECTION is missing
            CAPACITY:9/DEMAND_SECTION/1 0/2 4/3 4/DEPOT_SECTION/2 | node 2 is a depot, so its demand is not read
            SERVICE_TIME_SECTION/1 30/2 5/3 5                     | node 1 is a depot, so its service time is not read
            PRIZE_SECTION/1 30/2 500/3 500                        | node 1 is a depot, so its prize is not read
            DEMAND_SECTION/1 0/2 4/3 4                            | there is no CAPACITY
            DEPOT_SECTION/1/2                                     | every vehicle uses the first depot
            TYPE:SDVRP                                            | a delivery is never split
            TYPE:MDOVRP                                           | TYPE "MDOVRP" is not known
            EDGE_WEIGHT_SECTION/0 1 1/1 0 1/1 1 0                 | EDGE_WEIGHT_TYPE is not read
            """)
    void namesWhatItDoesNotRead(String more, String warning) {
        assertThat(read(TRIANGLE + more + "/EOF").warnings())
                .singleElement()
                .asString()
                .contains(warning);
    }

    @ParameterizedTest
    @CsvSource({
        "CVRP, 45.71 4.86, --rounding exact",
        "TSP, 46.9 5.3, --rounding exact",
        "VRP, 45.7 4.8, every leg has a length of 0"
    })
    void warnsOfLegsThatVanish(String type, String place, String warning) {
        assertThat(read("TYPE:" + type + "/DIMENSION:2/EDGE_WEIGHT_TYPE:EUC_2D/NODE_COORD_SECTION/1 45.7 4.8/2 " + place
                                + "/EOF")
                        .warnings())
                .singleElement()
                .asString()
                .contains(warning);
    }

    /** The rest of the file is no text, so only a reader that stops at the header gives this message. */
    @Test
    void aMatrixThatIsTooLargeIsRefusedBeforeItIsLoaded(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("large.vrp"),
                "EDGE_WEIGHT_TYPE : EXPLICIT\nDIMENSION : 10001\nNODE_COORD_SECTION\n" + "1 2 3\n".repeat(20_000)
                        + "\0");

        assertThatThrownBy(() -> InstanceFile.read(file)).hasMessageContaining(":1: a matrix of 10001 nodes exceeds");
    }

    @Test
    void readingTellsItsProgress() {
        List<Double> shares = new ArrayList<>();
        InstanceFile.read(Samples.path("orders.vrp"), ReadRequest.of(null), shares::add);

        assertThat(shares).hasSizeGreaterThan(50).anyMatch(share -> share < 0.1).contains(1.0);
    }
}
