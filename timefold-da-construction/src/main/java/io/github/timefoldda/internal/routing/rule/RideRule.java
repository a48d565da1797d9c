package io.github.timefoldda.internal.routing.rule;

import io.github.timefoldda.internal.routing.Plan;

/**
 * No pair rides for longer than its limit, for a departure that suits the other rules too. No sum can answer for that: even a
 * removal before a pickup lengthens the ride, if the vehicle then waits with the goods aboard. So every change drives the whole
 * route.
 */
record RideRule(Departure departure) implements RouteRule {

    @Override
    public Plan.Reason reason() {
        return Plan.Reason.RIDE_TIME;
    }

    @Override
    public boolean accepts(Trip trip) {
        return departure.exists(trip, true);
    }
}
