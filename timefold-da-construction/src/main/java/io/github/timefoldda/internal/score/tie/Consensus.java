package io.github.timefoldda.internal.score.tie;

import java.util.Arrays;

/** Finds the value on which several measurements agree, where others are disturbed by some other rule. */
final class Consensus {

    private Consensus() {}

    /** The value that the most others are within this share of, or 0 if fewer than the quorum are. */
    static double of(double[] values, double tolerance, int quorum) {
        double best = 0;
        long most = quorum - 1L;
        for (double value : values) {
            long count = Arrays.stream(values)
                    .filter(other -> Math.abs(other - value) <= tolerance * Math.abs(value))
                    .count();
            if (value != 0 && Double.isFinite(value) && count > most) {
                best = value;
                most = count;
            }
        }
        return best;
    }
}
