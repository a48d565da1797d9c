package io.github.timefoldda.internal.annealing;

import java.util.Arrays;

/**
 * An exponential that is quick and gives the same bits on every machine. {@link Math#exp} may differ between
 * processors, and {@link StrictMath#exp} is slow.
 */
public final class FastExp {

    /** Beyond this the result is below the precision of a sum that holds 1, and counts as 0. */
    private static final int CUTOFF = 37;

    private static final int STEPS_PER_UNIT = 32;
    private static final double[] TABLE = new double[CUTOFF * STEPS_PER_UNIT];

    static {
        Arrays.setAll(TABLE, step -> StrictMath.exp(-(double) step / STEPS_PER_UNIT));
    }

    private FastExp() {}

    /** Returns e to the power {@code -exponent}, for an exponent of at least 0, with a relative error below 1e-7. */
    public static double ofNegative(double exponent) {
        if (!(exponent < CUTOFF)) {
            return 0;
        }
        int step = (int) (exponent * STEPS_PER_UNIT);
        double rest = exponent - step * (1.0 / STEPS_PER_UNIT);
        return TABLE[step] * (1 - rest * (1 - rest * (0.5 - rest * (1.0 / 6))));
    }
}
