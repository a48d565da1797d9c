package io.github.timefoldda.internal.routing.move;

import io.github.timefoldda.internal.problem.Fleet;
import io.github.timefoldda.internal.problem.Visits;
import io.github.timefoldda.internal.routing.prepare.Neighbours;
import io.github.timefoldda.internal.routing.route.Journal;
import io.github.timefoldda.internal.routing.route.Routes;
import io.github.timefoldda.internal.routing.rule.CapacityRule;
import io.github.timefoldda.internal.routing.rule.Links;
import io.github.timefoldda.internal.routing.rule.Rules;
import io.github.timefoldda.internal.routing.run.Dice;
import io.github.timefoldda.internal.routing.run.InliningBarrier;

/**
 * Searches the cheapest feasible position for one visit: {@link #begin}, offer positions, then read or {@link #apply}
 * the best. For either visit of a free pair, it searches positions for both.
 */
public final class Insertion {

    private static final int NONE = -1;
    /** How many near legs of each visit of a pair are tried. Each sets off a search along a route. */
    private static final int PAIR_LEG_COUNT = 12;

    private final Routes routes;
    private final Neighbours neighbours;
    private final Visits visits;
    private final Fleet fleet;
    private final Links links;
    private final Rules rules;
    private final int[] next;
    private final int[] previous;
    private final int[] vehicleOf;
    private final double[] demands;
    private final double[] room;
    private final double[] price;
    private final double[] legAt;

    private final double leastUnitCost;

    private final PairInsertion pair;
    private final Openings openings;

    private final InliningBarrier.Question pricing = this::price;

    private Dice dice = new Dice(0);
    private double blinkRate;

    private int visit;
    private boolean paired;
    private boolean punctual;
    private double demand;
    private int excludedVehicle;
    private int onlyVehicle;
    private int bestAfter;
    private double bestCost;

    public Insertion(Routes routes, Neighbours neighbours) {
        this.routes = routes;
        this.neighbours = neighbours;
        visits = routes.problem().visits();
        fleet = routes.problem().fleet();
        links = routes.links();
        rules = routes.rules();
        next = links.next;
        previous = links.previous;
        vehicleOf = links.vehicleOf;
        CapacityRule capacity = routes.rules().capacity();
        demands = capacity.demand;
        room = capacity.room;
        price = capacity.price;
        legAt = routes.legsBySide();
        double least = Double.MAX_VALUE;
        for (int type = 0; type < fleet.typeCount(); type++) {
            least = Math.min(least, routes.unitCost(fleet.member(type, 0)));
        }
        leastUnitCost = Math.max(least, Double.MIN_NORMAL);
        pair = new PairInsertion(routes, neighbours);
        openings = new Openings(routes);
    }

    /** Makes the search overlook this share of the positions, so that a repeated search may end elsewhere. */
    public void blink(double rate, Dice source) {
        blinkRate = rate;
        dice = source;
        pair.blink(rate, source);
    }

    /** Starts a search for a position that adds less than the limit. */
    public void begin(int newVisit, double limit) {
        routes.settle();
        visit = newVisit;
        demand = demands[newVisit];
        excludedVehicle = NONE;
        onlyVehicle = NONE;
        bestAfter = NONE;
        punctual = false;
        bestCost = limit;
        paired = visits.isFreePair(newVisit);
        if (paired) {
            pair.begin(newVisit, limit);
        }
    }

    /** Leaves out of the current search the positions that add lateness, even where that is allowed for a penalty. */
    public void addNoLateness() {
        punctual = true;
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
        return after() != NONE;
    }

    /** The node that the visit, or the pickup of a pair, should follow. */
    public int after() {
        return paired ? settledPair().pickupAfter : bestAfter;
    }

    public double cost() {
        return paired ? settledPair().bestCost : bestCost;
    }

    private PairInsertion settledPair() {
        pair.tryWaiting();
        return pair;
    }

    /** Places the visit or the pair where it was found to fit. */
    public void apply() {
        routes.insert(paired ? pair.pickup : visit, after());
        if (paired) {
            routes.insert(pair.delivery, pair.deliveryAfter);
        }
    }

    /** As {@link #apply()}, in a way that can be taken back. */
    public void apply(Journal journal) {
        journal.insert(paired ? pair.pickup : visit, after());
        if (paired) {
            journal.insert(pair.delivery, pair.deliveryAfter);
        }
    }

    /** Offers the positions next to the visit's neighbours. The delivery of a kept pickup gets that whole route. */
    public void offerNeighbours() {
        if (visits.partner(visit) != Visits.NONE) {
            offerForPartners();
            return;
        }
        for (int before : neighbours.predecessors()[visit]) {
            offerIfRoom(before, vehicleOf[before]);
        }
        for (int after : neighbours.successors()[visit]) {
            offerIfRoom(previous[after], vehicleOf[after]);
        }
    }

    /**
     * As {@link #offerNeighbours}, but skips a position that would be too dear even if its other new leg were no longer
     * than the known one. Were that leg shorter, the position would have its turn from that side.
     */
    public void offerPromising(NearLegs near) {
        if (paired) {
            offerPromisingToPair(near);
            return;
        } else if (visits.partner(visit) != Visits.NONE) {
            offerForPartners();
            return;
        }
        int[] sides = near.sides()[visit];
        double[] costs = near.costs()[visit];
        double bound = bestCost / leastUnitCost;
        for (int rank = 0; rank < sides.length; rank++) {
            int side = sides[rank];
            double detour = 2 * costs[rank] - legAt[side];
            if (detour < bound) {
                int vehicle = vehicleOf[side >> 1];
                double penalty = demand <= room[vehicle] ? 0 : penalty(vehicle);
                if (leastUnitCost * detour + penalty < bestCost) {
                    int node = side >> 1;
                    if (InliningBarrier.ask(
                            pricing, side == Routes.behind(node) ? node : previous[node], vehicle, penalty)) {
                        bound = bestCost / leastUnitCost;
                    }
                }
            }
        }
    }

    /** A pair costs at least what either of its visits does. */
    private void offerPromisingToPair(NearLegs near) {
        int count = Math.min(
                PAIR_LEG_COUNT, Math.max(near.sides()[pair.pickup].length, near.sides()[pair.delivery].length));
        for (int rank = 0; rank < 2 * count; rank++) {
            int half = rank % 2 == 0 ? pair.pickup : pair.delivery;
            if (rank / 2 < near.sides()[half].length) {
                int side = near.sides()[half][rank / 2];
                int node = side >> 1;
                if (leastUnitCost * (2 * near.costs()[half][rank / 2] - legAt[side]) < pair.bestCost) {
                    offerAfter(side == Routes.behind(node) ? node : previous[node]);
                }
            }
        }
    }

    /** For a vehicle without room for the visit. */
    private double penalty(int vehicle) {
        return price[vehicle] * (room[vehicle] < 0 ? demand : demand - room[vehicle]);
    }

    private void offerIfRoom(int before, int vehicle) {
        double penalty = demand <= room[vehicle] ? 0 : penalty(vehicle);
        if (penalty == 0 || penalty < bestCost) {
            InliningBarrier.ask(pricing, before, vehicle, penalty);
        }
    }

    private void offerForPartners() {
        if (paired) {
            offerPairNear(pair.pickup);
            offerPairNear(pair.delivery);
        } else {
            offerRoute(vehicleOf[visits.partner(visit)]);
        }
    }

    private void offerPairNear(int half) {
        for (int before : neighbours.predecessors()[half]) {
            if (routes.isPlaced(before)) {
                offerAfter(before);
            }
        }
        for (int after : neighbours.successors()[half]) {
            if (routes.isPlaced(after)) {
                offerAfter(previous[after]);
            }
        }
    }

    /** Offers the position after a node of a route that is in use. */
    public void offerAfter(int node) {
        int vehicle = vehicleOf[node];
        if (!routes.isPlaced(node) || routes.size(vehicle) == 0) {
            return;
        }
        if (!paired) {
            offerIfRoom(node, vehicle);
        } else if (isInSearch(vehicle)) {
            pair.offerAround(node);
        }
    }

    /** Offers every position of a route, in use or not. */
    public void offerRoute(int vehicle) {
        if (!routes.admits(vehicle, visit)) {
            return;
        }
        if (paired || routes.size(vehicle) == 0) {
            offerWhole(vehicle);
            return;
        }
        int end = routes.end(vehicle);
        for (int node = routes.start(vehicle); node != end; node = next[node]) {
            offerIfRoom(node, vehicle);
        }
    }

    private void offerWhole(int vehicle) {
        if (paired) {
            if (isInSearch(vehicle)) {
                pair.offerRoute(vehicle);
            }
        } else if (demand <= room[vehicle] && !fleet.vehicle(vehicle).isClosed()) {
            InliningBarrier.ask(
                    pricing,
                    routes.start(vehicle),
                    vehicle,
                    fleet.vehicle(vehicle).fixedCost());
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

    /** Offers the routes in use that have room for the visit, from a random one on, up to about this many positions. */
    public void offerRoutesWithRoom(int positionCount) {
        int left = positionCount;
        int vehicle = dice.below(fleet.size());
        for (int passed = 0; passed < fleet.size() && left > 0; passed++) {
            vehicle = vehicle + 1 == fleet.size() ? 0 : vehicle + 1;
            if (demand <= room[vehicle] && routes.size(vehicle) > 0) {
                left -= routes.size(vehicle);
                offerRoute(vehicle);
            }
        }
    }

    /** Offers one empty vehicle of each type. */
    public void offerIdleVehicles() {
        if (openings.cheapest(paired ? pair.pickup : visit, paired ? pair.delivery : visit) >= cost()) {
            return;
        }
        for (int type = 0; type < fleet.typeCount(); type++) {
            int vehicle = routes.idleVehicle(type);
            if (vehicle != NONE && !fleet.vehicle(vehicle).isClosed()) {
                offerWhole(vehicle);
            }
        }
    }

    /** Offers an empty vehicle of the type, if there is one. */
    public void offerIdleVehicle(int type) {
        int vehicle = routes.idleVehicle(type);
        if (vehicle != NONE) {
            offerRoute(vehicle);
        }
    }

    private boolean isInSearch(int vehicle) {
        return vehicle != excludedVehicle && (onlyVehicle == NONE || vehicle == onlyVehicle);
    }

    /**
     * Returns whether the position is the best so far.
     *
     * @param extra what it adds to the penalty for an overload, or the fixed cost of an idle vehicle
     */
    private boolean price(int before, int vehicle, double extra) {
        double legIn = links.costInto(vehicle, before, visit);
        double legOut = links.cost(vehicle, visit, next[before]);
        double cost = routes.unitCost(vehicle) * (legIn + legOut - legAt[Routes.behind(before)]) + extra;
        if (!(cost < bestCost && isInSearch(vehicle))) {
            return false;
        }
        double surcharge = rules.latePenaltyWith(visit, before, legIn, legOut) - routes.latePenaltyOf(vehicle);
        double total = cost + surcharge;
        if (total < bestCost
                && (surcharge <= 0 || !punctual)
                && routes.admits(vehicle, visit)
                && !dice.chance(blinkRate)) {
            bestCost = total;
            bestAfter = before;
            return true;
        }
        return false;
    }
}
