package io.github.timefoldda.internal.routing.rule;

import io.github.timefoldda.internal.problem.Visits;
import io.github.timefoldda.internal.problem.WorkingProblem;
import io.github.timefoldda.internal.routing.Plan;

/** A delivery follows its pickup on the same vehicle. Only a kept pickup may be on a route without its delivery. */
final class PairRule implements RouteRule {

    private final Visits visits;
    private final Links links;
    /** Per visit, the number of the last drive that passed it. */
    private final long[] passedIn;

    private long drive;

    PairRule(WorkingProblem problem, Links links) {
        visits = problem.visits();
        this.links = links;
        passedIn = new long[visits.count()];
    }

    @Override
    public Plan.Reason reason() {
        return Plan.Reason.NO_ALLOWED_VEHICLE;
    }

    /** Whether the visit may go after the node without its partner. */
    boolean allowsAlone(int visit, int after) {
        int partner = visits.partner(visit);
        return partner == Visits.NONE
                || (visits.isDelivery(visit)
                        && links.vehicleOf[partner] == links.vehicleOf[after]
                        && links.rank[partner] <= links.rank[after]);
    }

    @Override
    public boolean accepts(Trip trip) {
        drive++;
        int aboard = 0;
        for (int index = 0; index < trip.size; index++) {
            int visit = trip.node[index];
            passedIn[visit] = drive;
            if (visits.isDelivery(visit) && passedIn[visits.partner(visit)] != drive) {
                return false;
            }
            if (visits.isFreePair(visit)) {
                aboard += visits.isPickup(visit) ? 1 : -1;
            }
        }
        return aboard == 0;
    }
}
