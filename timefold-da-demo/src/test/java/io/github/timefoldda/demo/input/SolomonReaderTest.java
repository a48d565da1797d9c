package io.github.timefoldda.demo.input;

import static io.github.timefoldda.demo.Samples.edited;
import static io.github.timefoldda.demo.Samples.parse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.timefoldda.demo.Samples;
import io.github.timefoldda.demo.instance.Customer;
import io.github.timefoldda.demo.instance.Instance;
import io.github.timefoldda.demo.instance.Truck;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SolomonReaderTest {

    @Test
    void readsTheFleetTheCustomersAndTruncatedDistances() {
        Instance six = parse(Samples.text("solomon.txt"));

        assertThat(six.name()).isEqualTo("SIX");
        assertThat(six.fleet())
                .hasSize(3)
                .last()
                .usingRecursiveComparison()
                .isEqualTo(Truck.plain("3", 0, new double[] {30}, 0, 300));
        assertThat(six.customers())
                .hasSize(6)
                .last()
                .usingRecursiveComparison()
                .isEqualTo(new Customer("6", 6, new double[] {6}, 150, 220, 15, null));
        assertThat(six.distances().between(0, 3)).isEqualTo(18.6); // 18.68 before it is cut.
    }

    @Test
    void theHeadersSayWhereEachNumberStands() {
        InstanceFile file = Samples.file("""
                ONE
                VEHICLE
                CAPACITY NUMBER
                30 2
                CUSTOMER
                DUE DATE  CUST NO.  YCOORD.  XCOORD.  SERVICE TIME  READY TIME  DEMAND
                300 0 0 0 0 0 0
                90 1 4 3 15 20 7
                """);

        assertThat(file.instance().customers().get(0))
                .usingRecursiveComparison()
                .isEqualTo(new Customer("1", 1, new double[] {7}, 20, 90, 15, null));
        assertThat(file.instance().distances().coordinates().x()).containsExactly(0, 3);
        assertThat(file.instance().fleet()).hasSize(2).allMatch(truck -> truck.capacity()[0] == 30);
        assertThat(file.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            SERVICE TIME      | PRIZE            | "PRIZE" is not read
            '300          0'  | 300 20           | its demand and service time are not read
            """)
    void namesWhatItDoesNotRead(String passage, String replacement, String warning) {
        assertThat(Samples.file(edited("solomon.txt", passage, replacement)).warnings())
                .singleElement()
                .asString()
                .contains(warning);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            'DEMAND   READY TIME  DUE DATE' | DUE DEMAND FROM | in:8: the header does not say where each column is
            '220         15'  | 22        | in:16: a customer needs 7 numbers, but this line has 6
            '5      18'       | 7 18      | in:15: expected customer 5, but found 7
            '100        180'  | 180 100   | in:13: the window of customer 3 closes at 100
            '3          30'   | 3         | in:5: expected two numbers under VEHICLE
            '3          30'   | 999999 30 | in:5: the number of vehicles is 999999
            """)
    void refusesWithTheLineAndTheCause(String passage, String replacement, String message) {
        assertThatThrownBy(() -> parse(edited("solomon.txt", passage, replacement)))
                .hasMessageStartingWith(message);
    }
}
