package io.github.timefoldda.internal.routing.rule;

import io.github.timefoldda.internal.routing.Plan;

/** Every leg has a road. A move needs no check of its own for this, since a missing road makes its cost infinite. */
final class RoadRule implements RouteRule {

    @Override
    public Plan.Reason reason() {
        return Plan.Reason.UNREACHABLE;
    }

    @Override
    public boolean accepts(Trip trip) {
        for (int index = 0; index <= trip.size; index++) {
            if (trip.cost[index] == Double.POSITIVE_INFINITY) {
                return false;
            }
        }
        return true;
    }
}
