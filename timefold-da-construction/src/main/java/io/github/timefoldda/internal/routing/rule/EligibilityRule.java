package io.github.timefoldda.internal.routing.rule;

import io.github.timefoldda.internal.problem.Fleet;
import io.github.timefoldda.internal.problem.Vehicle;
import io.github.timefoldda.internal.problem.Visits;
import io.github.timefoldda.internal.problem.WorkingProblem;
import io.github.timefoldda.internal.routing.Plan;

/** A vehicle serves only the visits that it may. Where the user has put a visit is the user's business. */
final class EligibilityRule implements RouteRule {

    private final Visits visits;
    private final Fleet fleet;

    EligibilityRule(WorkingProblem problem) {
        visits = problem.visits();
        fleet = problem.fleet();
    }

    @Override
    public Plan.Reason reason() {
        return Plan.Reason.NO_ALLOWED_VEHICLE;
    }

    boolean admits(int vehicle, int visit) {
        return fleet.vehicle(vehicle).allows(visits.origin(visit));
    }

    @Override
    public boolean accepts(Trip trip) {
        Vehicle kind = fleet.vehicle(trip.vehicle);
        for (int index = 0; index < trip.size; index++) {
            int visit = trip.node[index];
            if (!visits.isKept(visit) && (kind.isClosed() || !kind.allows(visits.origin(visit)))) {
                return false;
            }
        }
        return true;
    }
}
