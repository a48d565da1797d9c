package io.github.timefoldda.internal.score.search;

import java.util.Arrays;

/** How often a try has succeeded of late, in each of a number of situations. */
final class Odds {

    /** After this many tries, a situation's counts are halved. */
    private static final float MEMORY = 512;

    private final float[] tries;
    private final float[] successes;

    /** Every situation starts as if it had had one try, which went as well as the prior says. */
    Odds(int situationCount, float prior) {
        tries = new float[situationCount];
        successes = new float[situationCount];
        Arrays.fill(tries, 1);
        Arrays.fill(successes, prior);
    }

    void setPrior(int from, int to, float prior) {
        Arrays.fill(successes, from, to, prior);
    }

    double of(int situation) {
        return successes[situation] / tries[situation];
    }

    void record(int situation, boolean succeeded) {
        record(situation, succeeded ? 1.0 : 0);
    }

    /** For a try that was this much of a success, from 0 to 1. */
    void record(int situation, double success) {
        successes[situation] += (float) success;
        if (++tries[situation] >= MEMORY) {
            tries[situation] /= 2;
            successes[situation] /= 2;
        }
    }

    /** Sorts a ratio into classes that double in width: 0 for less than 1, and at most {@code count - 1}. */
    static int sizeClass(double ratio, int count) {
        return ratio >= 1 ? Math.min(count - 1, 1 + Math.getExponent(ratio)) : 0;
    }
}
