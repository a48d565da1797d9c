package io.github.timefoldda.internal.routing;

import io.github.timefoldda.internal.problem.Fleet;
import io.github.timefoldda.internal.problem.WorkingProblem;
import io.github.timefoldda.internal.routing.Plan.Reason;
import io.github.timefoldda.internal.routing.route.Routes;

/** Says why a visit is on no route, by trying it alone in each type of vehicle. */
final class Diagnosis {

    private final WorkingProblem problem;
    private final Routes empty;
    private final boolean terminatedEarly;

    Diagnosis(WorkingProblem problem, boolean terminatedEarly) {
        this.problem = problem;
        this.terminatedEarly = terminatedEarly;
        empty = new Routes(problem, new int[problem.fleet().size()][0]);
    }

    /** The reasons are declared in the order of the checks, so the vehicle that gets furthest gives the answer. */
    Reason explain(int visit) {
        Fleet fleet = problem.fleet();
        Reason furthest = Reason.NO_ALLOWED_VEHICLE;
        for (int type = 0; type < fleet.typeCount() && furthest != Reason.FLEET_FULL; type++) {
            Reason reason = obstacle(visit, fleet.member(type, 0));
            furthest = reason.compareTo(furthest) > 0 ? reason : furthest;
        }
        if (furthest != Reason.FLEET_FULL) {
            return furthest;
        }
        if (terminatedEarly) {
            return Reason.TERMINATED;
        }
        return problem.visits().isRequired(visit) ? Reason.FLEET_FULL : Reason.NOT_WORTH_IT;
    }

    private Reason obstacle(int visit, int vehicle) {
        if (problem.fleet().vehicle(vehicle).isClosed()
                || !problem.fleet().vehicle(vehicle).allows(problem.visits().origin(visit))) {
            return Reason.NO_ALLOWED_VEHICLE;
        }
        if (!empty.admits(vehicle, visit)) {
            return Reason.CAPACITY;
        }
        if (Double.isInfinite(empty.legCost(empty.start(vehicle), visit) + empty.legCost(visit, empty.end(vehicle)))) {
            return Reason.UNREACHABLE;
        }
        return empty.isOnTimeWith(visit, empty.start(vehicle)) ? Reason.FLEET_FULL : Reason.TIME_WINDOW;
    }
}
