package io.github.timefoldda.internal.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KdTreeTest {

    /** Few distinct values per axis make many ties, and one makes all points coincide. */
    @ParameterizedTest
    @CsvSource({"0, 10", "3, 10", "500, 1", "500, 4", "500, 100000"})
    void findsWhatAScanFinds(int count, int distinctValues) {
        Random random = new Random(count + distinctValues);
        double[][] axes = new double[3][];
        Arrays.setAll(
                axes,
                axis -> random.ints(count + 5, 0, distinctValues)
                        .asDoubleStream()
                        .toArray());
        KdTree tree = new KdTree(axes[0], axes[1], axes[2], count);
        Shortlist found = new Shortlist(8);

        for (int query = 0; query < 100; query++) {
            int[] at = random.ints(3, -1, distinctValues + 1).toArray();
            double[] distances = IntStream.range(0, count)
                    .mapToDouble(point -> IntStream.range(0, 3)
                            .mapToDouble(axis -> Math.pow(axes[axis][point] - at[axis], 2))
                            .sum())
                    .toArray();

            tree.nearest(at[0], at[1], at[2], found);

            assertThat(found.toArray()).doesNotHaveDuplicates();
            assertThat(Arrays.stream(found.toArray())
                            .mapToDouble(point -> distances[point])
                            .toArray())
                    .isEqualTo(Arrays.stream(distances).sorted().limit(8).toArray());
        }
    }
}
