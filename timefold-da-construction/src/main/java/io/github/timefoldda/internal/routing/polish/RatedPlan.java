package io.github.timefoldda.internal.routing.polish;

import io.github.timefoldda.internal.routing.route.Quality;
import io.github.timefoldda.internal.routing.route.Routes;

/** Per vehicle its visits in order, and how good that is. Nobody changes the arrays. */
@SuppressWarnings("ArrayRecordComponent") // Two are equal if they are one find: the same array.
record RatedPlan(int[][] routes, Quality quality) {

    static RatedPlan of(Routes routes) {
        return new RatedPlan(routes.toArrays(), routes.quality());
    }

    /** The other plan if it is clearly better, and otherwise this one. */
    RatedPlan orBetter(RatedPlan other) {
        return other.quality.isClearlyBetterThan(quality) ? other : this;
    }
}
