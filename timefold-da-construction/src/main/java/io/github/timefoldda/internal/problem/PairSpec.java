package io.github.timefoldda.internal.problem;

/**
 * Two visits on one vehicle, the pickup before the delivery. They are placed or left out together: they are required
 * if either is, and otherwise worth the sum of their prizes.
 *
 * @param load per capacity dimension, what rides from the pickup to the delivery, besides each visit's own demand
 * @param maxRide bounds the time from the end of service at the pickup to the start of service at the delivery, for a
 *     vehicle that does everything as early as it can once it has set off; inclusive, and positive infinity where there is no bound
 */
@SuppressWarnings("ArrayRecordComponent") // A carrier that is never compared.
public record PairSpec(int pickup, int delivery, double[] load, double maxRide) {

    /** A pair whose ride may take any time. */
    public static PairSpec of(int pickup, int delivery, double... load) {
        return new PairSpec(pickup, delivery, load, Double.POSITIVE_INFINITY);
    }

    public PairSpec withLoad(double... amounts) {
        return new PairSpec(pickup, delivery, amounts, maxRide);
    }

    public PairSpec withMaxRide(double time) {
        return new PairSpec(pickup, delivery, load, time);
    }
}
