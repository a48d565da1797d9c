package io.github.timefoldda.internal.routing.polish;

import io.github.timefoldda.internal.problem.Visits;
import io.github.timefoldda.internal.routing.route.Routes;
import io.github.timefoldda.internal.routing.route.Scale;
import io.github.timefoldda.internal.routing.run.Dice;
import java.util.Arrays;

/**
 * Works on the last few required visits that have no place. Left to the cost alone, the search would leave out the
 * most awkward visit for good. Here a visit that stays out gains weight until it displaces one that is easier to place.
 */
final class Absences {

    /** With more visits left out than this share, the fleet is too small, and trading them only costs distance. */
    private static final double MAX_MISSING_SHARE = 0.04;

    private static final int MAX_MISSING_IN_ANY_CASE = 3;

    /** The share of steps that start from a missing visit. */
    private static final double FOCUS = 0.4;

    /** What a visit gains each time that it stays out, as a share of the mean leg's cost. */
    private static final double GAIN = 0.1;

    private final Routes routes;
    private final Visits visits;
    private final Dice dice;
    private final double gain;
    private final double[] weight;
    private final int[] missing;
    private int missingCount;

    /** Does nothing unless it is active and a few visits are missing. */
    Absences(Routes routes, Scale scale, Dice dice, boolean active) {
        this.routes = routes;
        this.dice = dice;
        visits = routes.problem().visits();
        missing = Arrays.stream(routes.unplaced()).filter(visits::isRequired).toArray();

        missingCount = active && areFew(missing.length, visits.count()) ? missing.length : 0;
        gain = GAIN * scale.legCost();
        weight = new double[visits.count()];
    }

    static boolean areFew(int missingCount, int visitCount) {
        return missingCount <= Math.max(MAX_MISSING_IN_ANY_CASE, MAX_MISSING_SHARE * visitCount);
    }

    /** Often a missing visit, and otherwise the given one. */
    int seedOr(int seed) {
        return missingCount > 0 && dice.chance(FOCUS) ? missing[dice.below(missingCount)] : seed;
    }

    /** The weight of the pool's required visits that are on no route. */
    double weightIn(Pool pool) {
        double sum = 0;
        for (int rank = 0; missingCount > 0 && rank < pool.size(); rank++) {
            sum += isMissing(pool.visit(rank)) ? weight[pool.visit(rank)] : 0;
        }
        return sum;
    }

    /** Notes how a step that had missing visits in its pool has ended. */
    void update(Pool pool) {
        if (missingCount == 0) {
            return;
        }
        int count = 0;
        for (int rank = 0; rank < missingCount; rank++) {
            if (isMissing(missing[rank]) && !pool.contains(missing[rank])) {
                missing[count++] = missing[rank];
            }
        }
        for (int rank = 0; rank < pool.size() && count < missing.length; rank++) {
            if (isMissing(pool.visit(rank))) {
                weight[pool.visit(rank)] += gain;
                missing[count++] = pool.visit(rank);
            }
        }
        missingCount = count;
    }

    private boolean isMissing(int visit) {
        return !routes.isPlaced(visit) && visits.isRequired(visit);
    }
}
