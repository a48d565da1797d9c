package io.github.timefoldda.internal.routing.run;

/** Seeded random numbers (SplitMix64). The JDK does not promise the same bounded draws in every release. */
public final class Dice {

    /** Evenly spaced quantiles, since a logarithm that is the same on every machine is slow. */
    private static final double[] EXPONENTIAL = new double[512];

    static {
        for (int index = 0; index < EXPONENTIAL.length; index++) {
            EXPONENTIAL[index] = -StrictMath.log((index + 0.5) / EXPONENTIAL.length);
        }
    }

    private long state;

    public Dice(long seed) {
        state = seed;
    }

    /** An independent generator. */
    public Dice split() {
        return new Dice(nextLong());
    }

    /** From 0 up to, and not including, the bound. */
    public int below(int bound) {
        return (int) (((nextLong() >>> 32) * bound) >>> 32);
    }

    /** From 0 up to, and not including, 1. */
    public double fraction() {
        return (nextLong() >>> 11) * 0x1.0p-53;
    }

    /** Exponentially distributed with a mean of about 1, in steps that are fine enough for a threshold. */
    public double exponential() {
        return EXPONENTIAL[below(EXPONENTIAL.length)];
    }

    public boolean chance(double probability) {
        return fraction() < probability;
    }

    private long nextLong() {
        state += 0x9e3779b97f4a7c15L;
        long mixed = (state ^ (state >>> 30)) * 0xbf58476d1ce4e5b9L;
        mixed = (mixed ^ (mixed >>> 27)) * 0x94d049bb133111ebL;
        return mixed ^ (mixed >>> 31);
    }
}
