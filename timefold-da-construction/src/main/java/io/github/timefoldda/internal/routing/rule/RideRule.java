package io.github.timefoldda.internal.routing.rule;

import io.github.timefoldda.internal.problem.Visits;
import io.github.timefoldda.internal.problem.WorkingProblem;
import io.github.timefoldda.internal.routing.Plan;

/**
 * No pair rides for longer than its limit. No sum can answer for that: even a removal before a pickup lengthens the
 * ride, if the vehicle then waits with the goods aboard. So every change drives the whole route.
 */
final class RideRule implements RouteRule {

    private final Visits visits;
    private final Links links;
    private final TimeRule times;
    /** Per delivery, when its pickup was left in this drive; NaN before that. */
    private final double[] pickedUp;

    RideRule(WorkingProblem problem, Links links, TimeRule times) {
        visits = problem.visits();
        this.links = links;
        this.times = times;
        pickedUp = new double[visits.count()];
    }

    @Override
    public Plan.Reason reason() {
        return Plan.Reason.RIDE_TIME;
    }

    @Override
    public boolean accepts(Trip trip) {
        for (int index = 0; index < trip.size; index++) {
            pickedUp[trip.node[index]] = Double.NaN;
        }
        double clock = times.departure[links.start(trip.vehicle)];
        for (int index = 0; index < trip.size; index++) {
            int visit = trip.node[index];
            clock = times.startAfter(clock + trip.time[index], visit);
            if (clock - pickedUp[visit] > visits.maxRide(visit)) {
                return false;
            }
            clock += times.service[visit];
            if (visits.isPickup(visit)) {
                pickedUp[visits.partner(visit)] = clock;
            }
        }
        return true;
    }
}
