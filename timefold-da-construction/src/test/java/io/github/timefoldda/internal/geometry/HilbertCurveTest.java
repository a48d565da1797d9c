package io.github.timefoldda.internal.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class HilbertCurveTest {

    @Test
    void walksAGridInSingleSteps() {
        int side = 32;
        double[] x = IntStream.range(0, side * side)
                .mapToDouble(cell -> cell % side - 7)
                .toArray();
        double[] y = IntStream.range(0, side * side)
                .mapToDouble(cell -> Math.floorDiv(cell, side))
                .toArray();

        int[] order = HilbertCurve.order(x, y, x.length);

        assertThat(order).hasSize(x.length).doesNotHaveDuplicates();
        for (int rank = 1; rank < order.length; rank++) {
            assertThat(Math.hypot(x[order[rank]] - x[order[rank - 1]], y[order[rank]] - y[order[rank - 1]]))
                    .isEqualTo(1);
        }
    }

    @Test
    void keepsCoincidentPointsInOrderAndIgnoresThoseBeyondTheCount() {
        double[] axis = {5, 5, 5, -1};

        assertThat(HilbertCurve.order(axis, axis, 3)).containsExactly(0, 1, 2);
        assertThat(HilbertCurve.order(axis, axis, 0)).isEmpty();
    }
}
