package io.github.timefoldda.internal.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class OrderingTest {

    @Test
    void agreesWithTheStableSortOfTheJdk() {
        for (int count = 0; count < 70; count++) {
            double[] keys = new Random(count).ints(count, 0, 9).asDoubleStream().toArray();

            assertThat(Ordering.of(keys))
                    .isEqualTo(IntStream.range(0, count)
                            .boxed()
                            .sorted(Comparator.comparingDouble(index -> keys[index]))
                            .mapToInt(Integer::intValue)
                            .toArray());
        }
    }
}
