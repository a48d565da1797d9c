package io.github.timefoldda.internal.score.forecast;

import io.github.timefoldda.internal.problem.Problem;
import io.github.timefoldda.internal.score.draft.Tie;

/**
 * What the score charges when one kind of visit follows another.
 *
 * @param fees from kind to kind, with the ends of a route as the last kind; none is negative
 */
@SuppressWarnings("ArrayRecordComponent") // A carrier that is never compared.
public record LegFees(Tie kinds, double[][] fees) {

    /** A place that is no visit counts as an end of the route. */
    public double between(int from, int to) {
        return fees[kindOf(from)][kindOf(to)];
    }

    private int kindOf(int place) {
        return place >= 0 && place < kinds.groupOf().length ? kinds.groupOf()[place] : fees.length - 1;
    }

    double of(int[] route) {
        double total = 0;
        int previous = Problem.NOWHERE;
        for (int visit : route) {
            total += between(previous, visit);
            previous = visit;
        }
        return total + between(previous, Problem.NOWHERE);
    }

    double ofInsertion(int[] route, int visit, int index) {
        int previous = index == 0 ? Problem.NOWHERE : route[index - 1];
        int next = index == route.length ? Problem.NOWHERE : route[index];
        return between(previous, visit) + between(visit, next) - between(previous, next);
    }
}
