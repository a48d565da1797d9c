package io.github.timefoldda.internal.annealing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;

class FastExpTest {

    @Test
    void staysWithinItsStatedError() {
        double worst = new Random(1)
                .doubles(100_000, 0, 36)
                .map(exponent -> Math.abs(FastExp.ofNegative(exponent) / StrictMath.exp(-exponent) - 1))
                .max()
                .orElseThrow();
        assertThat(worst).isLessThan(1e-7);
    }

    @Test
    void isExactAtItsEnds() {
        assertThat(FastExp.ofNegative(0)).isEqualTo(1);
        assertThat(FastExp.ofNegative(1e300)).isZero();
        assertThat(FastExp.ofNegative(Double.POSITIVE_INFINITY)).isZero();
    }
}
