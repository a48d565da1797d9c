package io.github.timefoldda.internal.routing.move;

import io.github.timefoldda.internal.problem.Fleet;
import io.github.timefoldda.internal.problem.Legs;
import io.github.timefoldda.internal.routing.prepare.Neighbours;
import io.github.timefoldda.internal.routing.route.Routes;
import io.github.timefoldda.internal.routing.run.Dice;
import java.util.Arrays;

/** Searches the cheapest feasible position for one visit: {@link #begin}, offer positions, then read the best. */
public final class Insertion {

    private static final int NONE = -1;

    private final Routes routes;
    private final Neighbours neighbours;
    private final Fleet fleet;
    private final Legs legs;
    private final int[] stop;
    private final int[] next;
    private final int[] previous;
    private final int[] vehicleOf;
    private final double[] demands;
    private final double[] room;
    private final double[] costToNext;
    private final double[] unitCost;
    /** Per visit, the least that a route for it alone costs; NaN until it is needed. */
    private final double[] cheapestOpening;

    private Dice dice = new Dice(0);
    private double blinkRate;

    private int visit;
    private int visitStop;
    private double demand;
    private int excludedVehicle;
    private int onlyVehicle;
    private int bestAfter;
    private double bestCost;

    public Insertion(Routes routes, Neighbours neighbours) {
        this.routes = routes;
        this.neighbours = neighbours;
        fleet = routes.problem().fleet();
        legs = routes.problem().legs();
        Routes.Columns columns = routes.columns();
        stop = columns.stop();
        next = columns.next();
        previous = columns.previous();
        vehicleOf = columns.vehicleOf();
        demands = columns.demand();
        room = columns.room();
        costToNext = columns.costToNext();
        unitCost = columns.unitCost();
        cheapestOpening = new double[demands.length];
        Arrays.fill(cheapestOpening, Double.NaN);
    }

    /** Makes the search overlook this share of the positions, so that a repeated search may end elsewhere. */
    public void blink(double rate, Dice source) {
        blinkRate = rate;
        dice = source;
    }

    /** Starts a search for a position that adds less than the limit. */
    public void begin(int newVisit, double limit) {
        visit = newVisit;
        visitStop = stop[newVisit];
        demand = demands[newVisit];
        excludedVehicle = NONE;
        onlyVehicle = NONE;
        bestAfter = NONE;
        bestCost = limit;
    }

    /** Leaves one vehicle out of the current search. */
    public void exclude(int vehicle) {
        excludedVehicle = vehicle;
    }

    /** Leaves all other vehicles out of the current search. */
    public void confine(int vehicle) {
        onlyVehicle = vehicle;
    }

    public boolean isFound() {
        return bestAfter != NONE;
    }

    /** The node that the visit should follow. */
    public int after() {
        return bestAfter;
    }

    public double cost() {
        return bestCost;
    }

    /** Offers the positions next to the visit's neighbours. */
    public void offerNeighbours() {
        for (int before : neighbours.predecessors()[visit]) {
            if (demand <= room[vehicleOf[before]]) {
                offer(before, next[before], vehicleOf[before]);
            }
        }
        for (int after : neighbours.successors()[visit]) {
            if (demand <= room[vehicleOf[after]]) {
                offer(previous[after], after, vehicleOf[after]);
            }
        }
    }

    /** Offers the position after a node of a route that is in use. */
    public void offerAfter(int node) {
        if (demand <= room[vehicleOf[node]] && routes.size(vehicleOf[node]) > 0) {
            offer(node, next[node], vehicleOf[node]);
        }
    }

    /** Offers every position of a route, in use or not. */
    public void offerRoute(int vehicle) {
        if (!routes.admits(vehicle, visit)) {
            return;
        }
        if (routes.size(vehicle) == 0) {
            consider(routes.start(vehicle), vehicle, openingCost(vehicle));
            return;
        }
        int end = routes.end(vehicle);
        for (int node = routes.start(vehicle); node != end; node = next[node]) {
            offer(node, next[node], vehicle);
        }
    }

    /** Offers every position of every route in use, and returns how many routes and positions it looked at. */
    public int offerAllRoutes() {
        int work = fleet.size();
        for (int vehicle = 0; vehicle < fleet.size(); vehicle++) {
            if (routes.size(vehicle) > 0 && routes.admits(vehicle, visit)) {
                work += routes.size(vehicle);
                offerRoute(vehicle);
            }
        }
        return work;
    }

    /** Offers one empty vehicle of each type. */
    public void offerIdleVehicles() {
        if (cheapestOpening[visit] >= bestCost) {
            return;
        }
        double cheapest = Double.POSITIVE_INFINITY;
        for (int type = 0; type < fleet.typeCount(); type++) {
            double cost = openingCost(fleet.member(type, 0));
            cheapest = cost < cheapest ? cost : cheapest;
            int vehicle = routes.idleVehicle(type);
            if (vehicle != NONE) {
                consider(routes.start(vehicle), vehicle, cost);
            }
        }
        cheapestOpening[visit] = cheapest;
    }

    /** Offers an empty vehicle of the type, if there is one. */
    public void offerIdleVehicle(int type) {
        int vehicle = routes.idleVehicle(type);
        if (vehicle != NONE) {
            offerRoute(vehicle);
        }
    }

    private double openingCost(int vehicle) {
        if (fleet.vehicle(vehicle).isClosed()) {
            return Double.POSITIVE_INFINITY;
        }
        double travel = routes.legCost(routes.start(vehicle), visit) + routes.legCost(visit, routes.end(vehicle));
        return fleet.vehicle(vehicle).fixedCost() + unitCost[vehicle] * travel;
    }

    private void offer(int before, int after, int vehicle) {
        double detour = legs.cost(stop[before], visitStop) + legs.cost(visitStop, stop[after]) - costToNext[before];
        double cost = unitCost[vehicle] * detour;
        if (cost < bestCost) {
            consider(before, vehicle, cost);
        }
    }

    private void consider(int before, int vehicle, double cost) {
        if (cost < bestCost
                && vehicle != excludedVehicle
                && (onlyVehicle == NONE || vehicle == onlyVehicle)
                && routes.isOnTimeWith(visit, before)
                && routes.admits(vehicle, visit)
                && !dice.chance(blinkRate)) {
            bestCost = cost;
            bestAfter = before;
        }
    }
}
