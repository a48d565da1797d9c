package io.github.timefoldda.demo.domain;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class UnitsTest {

    private static final Units HUNDREDTHS = new Units(100);

    @Test
    void decimalsThatFitAreExact() {
        for (long parts = -1_000; parts < 100_000; parts++) {
            double value = parts / 100.0;
            assertThat(new long[] {HUNDREDTHS.up(value), HUNDREDTHS.down(value)})
                    .containsOnly(parts);
        }
    }

    @Test
    void useRoundsUpAndBoundsRoundDown() {
        assertThat(HUNDREDTHS.up(1.231)).isEqualTo(124);
        assertThat(HUNDREDTHS.down(1.239)).isEqualTo(123);
        assertThat(HUNDREDTHS.down(Double.POSITIVE_INFINITY)).isEqualTo(Units.UNBOUNDED);
    }
}
