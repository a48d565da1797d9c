package io.github.timefoldda.internal.score.search;

import java.util.Arrays;
import java.util.List;

/** What inserting each visit costs if it goes well, so that a step which has lost too much can be given up early. */
final class InsertionBounds {

    /** A bound drops to each cost that is lower, and rises by this share towards one that is higher. */
    private static final double RISE = 0.01;

    /** For a visit that has been inserted once, the bound is this much below its cost, as a share of that. */
    private static final double FIRST_MARGIN = 1;

    private final double[] bounds;

    InsertionBounds(int visitCount) {
        bounds = new double[visitCount];
        Arrays.fill(bounds, Double.NEGATIVE_INFINITY);
    }

    /** The cost is negative where visits are rewarded on the cost level. */
    void note(Bundle bundle, double cost) {
        int visit = bundle.first();
        double bound = bounds[visit];
        bounds[visit] = Double.isInfinite(bound)
                ? cost - FIRST_MARGIN * Math.abs(cost)
                : Math.min(cost, bound + RISE * (cost - bound));
    }

    double ofAll(List<Bundle> bundles, int from) {
        double total = 0;
        for (int index = from; index < bundles.size(); index++) {
            total += bounds[bundles.get(index).first()];
        }
        return total;
    }
}
