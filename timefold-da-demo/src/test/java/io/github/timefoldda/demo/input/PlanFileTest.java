package io.github.timefoldda.demo.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.timefoldda.demo.Samples;
import io.github.timefoldda.demo.instance.Instance;
import io.github.timefoldda.demo.output.SolFormat;
import io.github.timefoldda.demo.run.Scorer;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlanFileTest {

    private static final Instance ORDERS = Samples.parse(Samples.text("orders.vrp"));

    private static PlanFile read(String text) {
        return PlanFile.parse(new Source("plan", text.getBytes(UTF_8)), ORDERS);
    }

    @Test
    void routesKeepTheirVehiclesAndNodesCountTheDepots() {
        List<List<Integer>> routes = List.of(List.of(0), List.of(), List.of(7));
        // Legs of 20 and 27.5, each both ways, and fixed costs of 50 and 60.
        String text = "Route #1: 2\nRoute #2:\nRoute #3: 9\nCost 205\n";

        assertThat(SolFormat.text(ORDERS, Scorer.evaluate(ORDERS, routes))).isEqualTo(text);
        assertThat(read(text)).isEqualTo(new PlanFile(routes, 205.0));
        assertThat(read("route 3 :\t9\r\nROUTE#1:2").routes()).isEqualTo(routes);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Route #1: 2 2 | plan:1: node 2 is served twice.
            Route #1: 1   | plan:1: node 1 is a depot.
            Route #1: 10  | plan:1: a node is 10
            Route #4: 2   | plan:1: the route number is 4
            Route #1      | plan:1: expected
            hello         | plan:1: there is no line such as
            """)
    void refuses(String text, String message) {
        assertThatThrownBy(() -> read(text)).hasMessageStartingWith(message);
    }
}
