package io.github.timefoldda.internal.routing.move;

import io.github.timefoldda.internal.problem.Fleet;
import io.github.timefoldda.internal.problem.Vehicle;
import io.github.timefoldda.internal.problem.Visits;
import io.github.timefoldda.internal.routing.route.Journal;
import io.github.timefoldda.internal.routing.route.Routes;
import io.github.timefoldda.internal.routing.rule.CapacityRule;
import io.github.timefoldda.internal.routing.run.Seam;

/**
 * Lets two vehicles exchange the rest of their routes. With an empty vehicle that splits a route, and at both starts it
 * changes the vehicle of a whole route.
 */
public final class TailSwap {

    private final Routes routes;
    private final Visits visits;
    private final Fleet fleet;
    private final Journal journal;
    private final CapacityRule capacity;
    private final Seam swapping = this::swapIfJoined;

    /** What goes into the seam, and what comes out. */
    private double spendable;

    private boolean swapped;

    public TailSwap(Routes routes, Journal journal) {
        this.routes = routes;
        this.journal = journal;
        capacity = routes.rules().capacity();
        visits = routes.problem().visits();
        fleet = routes.problem().fleet();
    }

    /** Swaps after the two nodes if that is feasible and the two new legs add less than the limit. */
    public boolean tryAt(int first, int second, double limit) {
        int vehicle = routes.vehicleOf(first);
        if (vehicle == routes.vehicleOf(second)) {
            return false;
        }
        int firstTail = routes.next(first);
        int secondTail = routes.next(second);
        double added = routes.legCost(first, secondTail)
                + routes.legCost(second, firstTail)
                - routes.costToNext(first)
                - routes.costToNext(second);
        double left = limit - routes.unitCost(vehicle) * added;
        if (!(left > 0)) {
            return false;
        }
        spendable = left;
        Seam.cross(swapping, first, second);
        return swapped;
    }

    private void swapIfJoined(int first, int second) {
        int firstTail = routes.next(first);
        int secondTail = routes.next(second);
        routes.settle();
        swapped = (routes.isVisit(first) || routes.isVisit(second))
                && (routes.isVisit(firstTail) || routes.isVisit(secondTail))
                && routes.canJoin(first, secondTail)
                && routes.canJoin(second, firstTail)
                && swapIfFeasible(
                        first,
                        second,
                        spendable
                                - routes.surchargeToJoin(first, secondTail)
                                - routes.surchargeToJoin(second, firstTail));
    }

    /** Lets two vehicles exchange their whole routes if that is feasible, whatever it costs. */
    public boolean tryVehicles(int first, int second) {
        return fleet.typeOf(first) != fleet.typeOf(second)
                && routes.costToNext(routes.start(first)) >= 0
                && routes.costToNext(routes.start(second)) >= 0
                && swapIfFeasible(routes.start(first), routes.start(second), Double.POSITIVE_INFINITY);
    }

    private boolean swapIfFeasible(int first, int second, double maxFine) {
        int firstVehicle = routes.vehicleOf(first);
        int secondVehicle = routes.vehicleOf(second);
        if (!(maxFine > 0 || capacity.room[firstVehicle] < 0 || capacity.room[secondVehicle] < 0)) {
            return false;
        }
        double shifted = movableDemand(second, firstVehicle) - movableDemand(first, secondVehicle);
        if (Double.isNaN(shifted)
                || !(capacity.surcharge(firstVehicle, shifted) + capacity.surcharge(secondVehicle, -shifted)
                        < maxFine)) {
            return false;
        }
        double costBefore = routes.cost();
        journal.swapTails(first, second);
        if (routes.isFeasible(firstVehicle) && routes.isFeasible(secondVehicle)) {
            return true;
        }
        journal.swapTails(first, second);
        routes.restoreTotals(routes.shortfall(), costBefore);
        return false;
    }

    /** The scarcest demand of all that follows the node, or NaN if any of it may not move to the vehicle. */
    private double movableDemand(int head, int toVehicle) {
        Vehicle target = fleet.vehicle(toVehicle);
        double demand = 0;
        for (int node = routes.next(head); routes.isVisit(node); node = routes.next(node)) {
            if (visits.isKept(node) || !target.allows(visits.origin(node))) {
                return Double.NaN;
            }
            demand += capacity.demand[node];
        }
        return demand;
    }
}
