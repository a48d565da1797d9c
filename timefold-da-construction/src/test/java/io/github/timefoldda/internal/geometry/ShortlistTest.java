package io.github.timefoldda.internal.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShortlistTest {

    @ParameterizedTest
    @ValueSource(ints = {1, 7, 100})
    void keepsTheHeadOfAStableSort(int capacity) {
        int[] keys = new Random(capacity).ints(60, 0, 12).toArray();
        Shortlist list = new Shortlist(capacity);
        list.offer(-1, -1);
        list.clear();

        list.offer(-2, Double.NaN);
        IntStream.range(0, keys.length).forEach(item -> list.offer(item, keys[item]));

        assertThat(IntStream.of(list.toArray()))
                .isEqualTo(IntStream.range(0, keys.length)
                        .boxed()
                        .sorted(Comparator.comparingInt(item -> keys[item]))
                        .limit(capacity)
                        .toList());
    }
}
