package io.github.timefoldda.internal.routing;

import io.github.timefoldda.internal.problem.Fleet;
import io.github.timefoldda.internal.problem.Visits;
import io.github.timefoldda.internal.routing.Plan.Reason;
import io.github.timefoldda.internal.routing.move.Insertion;
import io.github.timefoldda.internal.routing.prepare.Neighbours;
import io.github.timefoldda.internal.routing.route.Routes;
import java.util.Objects;

/** Says why a visit is on no route, by trying it alone, or with its partner, in each type of vehicle. */
final class Diagnosis {

    /** How many positions may be looked at to tell a full fleet from a prize that is too low. */
    private static final long SCAN_BUDGET = 3_000_000;

    private final Routes routes;
    private final Visits visits;
    private final Fleet fleet;
    private final Insertion insertion;
    private final boolean terminatedEarly;
    private long scanBudget = SCAN_BUDGET;

    Diagnosis(Routes routes, Neighbours neighbours, boolean terminatedEarly) {
        this.routes = routes;
        this.terminatedEarly = terminatedEarly;
        visits = routes.problem().visits();
        fleet = routes.problem().fleet();
        insertion = new Insertion(routes, neighbours);
    }

    Reason explain(int visit) {
        int leader = visits.leads(visit) ? visit : visits.partner(visit);
        Reason reason = visits.isDelivery(leader) ? obstacleAfterPickup(leader) : furthestObstacle(leader);
        if (reason != Reason.FLEET_FULL) {
            return reason;
        }
        if (terminatedEarly) {
            return Reason.TERMINATED;
        }
        return !visits.isRequired(leader) && fitsAtSomePrice(leader) ? Reason.NOT_WORTH_IT : Reason.FLEET_FULL;
    }

    /** The reasons are declared in the order of the checks, so the vehicle that gets furthest gives the answer. */
    private Reason furthestObstacle(int visit) {
        int[] alone = visits.isPickup(visit) ? new int[] {visit, visits.partner(visit)} : new int[] {visit};
        Reason furthest = Reason.NO_ALLOWED_VEHICLE;
        for (int type = 0; type < fleet.typeCount() && furthest != Reason.FLEET_FULL; type++) {
            Reason reason = obstacle(fleet.member(type, 0), alone);
            furthest = reason.compareTo(furthest) > 0 ? reason : furthest;
        }
        return furthest;
    }

    private Reason obstacleAfterPickup(int delivery) {
        int pickup = visits.partner(delivery);
        return obstacle(routes.vehicleOf(pickup), pickup, delivery);
    }

    private Reason obstacle(int vehicle, int... route) {
        return Objects.requireNonNullElse(routes.rules().obstacle(vehicle, route), Reason.FLEET_FULL);
    }

    private boolean fitsAtSomePrice(int visit) {
        insertion.begin(visit, Double.POSITIVE_INFINITY);
        insertion.offerNeighbours();
        if (!insertion.isFound()) {
            insertion.offerIdleVehicles();
        }
        if (!insertion.isFound() && scanBudget > 0) {
            scanBudget -= insertion.offerAllRoutes();
        }
        return insertion.isFound();
    }
}
