package io.github.timefoldda.demo.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import io.github.timefoldda.demo.Samples;
import io.github.timefoldda.demo.instance.Customer;
import io.github.timefoldda.demo.instance.Instance;
import io.github.timefoldda.demo.run.Scorer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In the texts, a slash stands for a line break. */
class PairsAndReturnsTest {

    private static final String NODES = "DIMENSION:3/VEHICLES:1/CAPACITY:10/EDGE_WEIGHT_TYPE:EXACT_2D/"
            + "NODE_COORD_SECTION/1 0 0/2 3 4/3 6 8/PICKUP_AND_DELIVERY_SECTION/";

    private static Instance read(String text) {
        return Samples.parse(text.replace('/', '\n'));
    }

    @Test
    void readsLiAndLimsPairs() {
        Instance instance = Samples.parse(Samples.text("pairs.txt"));

        assertThat(instance.partners()).containsExactly(3, 2, 1, 0, 5, 4);
        assertThat(instance.customers().get(2).collected()).containsExactly(9);
        assertThat(instance.customers().get(2).demand()).containsExactly(0);
        assertThat(instance.customers().get(1))
                .extracting(Customer::pickupNode, visit -> visit.demand()[0], Customer::opens, Customer::closes)
                .containsExactly(3, 9.0, 60.0, 200.0);
        assertThat(instance.fleet()).hasSize(3).allMatch(truck -> truck.capacity()[0] == 20 && truck.shiftEnd() == 400);
        assertThat(instance.roundingName()).isEqualTo("exact");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            80 5 0 4 | 80 5 0 9 | in:3: node 1 names node 9 as its delivery, but there is no such visit
            80 5 0 4 | 80 5 0 2 | in:3: node 1 names node 2 as its delivery, but that node does not name it back
            80 5 0 4 | 80 5 3 4 | in:3: node 1 must name either its pickup or its delivery
            27 -12   | 27 -11   | in:3: node 1 names node 4 as its delivery, but their demands are 12 and -11
            5 5 0    | 5 5      | in:8: a node needs 9 numbers
            """)
    void refusesABrokenPair(String passage, String replacement, String message) {
        assertThatThrownBy(() -> Samples.parse(Samples.edited("pairs.txt", passage, replacement)))
                .hasMessageStartingWith(message);
    }

    @Test
    void readsGoodsThatAreHandedBackAndDropsLimitsThatCannotBind() {
        Instance instance = read("TYPE:VRPSPD/DISTANCE:999999/SCALE:1000/" + NODES
                + "1 0 0 9999999 0 0 0/2 0 0 9999999 0 8 1/3 0 0 9999999 0 2 7/EOF");

        assertThat(instance.isTimed()).isFalse();
        // It leaves with 8. Node 2 first makes that 15, and node 3 first 3 and then 10.
        assertThat(Scorer.evaluate(instance, List.of(List.of(0, 1))).feasible()).isFalse();
        assertThat(Scorer.evaluate(instance, List.of(List.of(1, 0))).feasible()).isTrue();
    }

    @Test
    void readsTheWindowsAndPairsOfLkh() {
        Instance instance = read("TYPE:PDPTW/" + NODES + "1 0 0 90 0 0 0/2 -4 20 30 2 3 0/3 4 0 15 1 0 2/EOF");

        assertThat(instance.customers())
                .extracting(Customer::pickupNode, Customer::closes, Customer::serviceTime)
                .containsExactly(tuple(2, 30.0, 2.0), tuple(Customer.FROM_DEPOT, 15.0, 1.0));
        assertThat(instance.fleet().get(0).shiftEnd()).isEqualTo(90);
    }

    @Test
    void aTableBesideTheFileGivesItsBestKnownCost(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("best-known.csv"), "instance,cost\nmonday,12.5\ntuesday,7\n");

        assertThat(CostTable.costOf(folder.resolve("monday.txt"))).hasValue(12.5);
        assertThat(CostTable.costOf(folder.resolve("friday.txt"))).isEmpty();
    }
}
