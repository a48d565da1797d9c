package io.github.timefoldda.internal.routing.polish;

import io.github.timefoldda.internal.routing.move.Exchange;
import io.github.timefoldda.internal.routing.move.NearLegs;
import io.github.timefoldda.internal.routing.move.Reversal;
import io.github.timefoldda.internal.routing.move.TailSwap;
import io.github.timefoldda.internal.routing.route.Journal;
import io.github.timefoldda.internal.routing.route.Routes;
import io.github.timefoldda.internal.routing.rule.Links;
import io.github.timefoldda.internal.routing.run.Seam;

/**
 * Tries the small moves that give a visit a leg to one of its neighbours: swapping tails, moving or exchanging stretches,
 * and reversing one. They keep whole stretches in order, which removal and reinsertion seldom does, and most are ruled
 * out by their legs alone.
 */
final class Rewiring {

    /** How many of a visit's near legs are tried. */
    private static final int LEG_COUNT = 24;
    /** The longest stretch that moves. Longer ones find hardly more. */
    private static final int MAX_MOVED = 2;

    private final Routes routes;
    private final Links links;
    private final int[] next;
    private final int[] previous;
    private final int[] vehicleOf;
    private final double[] legAt;
    private final NearLegs nearLegs;
    private final TailSwap tailSwap;
    private final Exchange exchange;
    private final Reversal reversal;
    /** None with pairs, since a stretch seldom holds both of their visits. */
    private final int maxMoved;

    private final Seam.Question joining = this::join;
    private final Seam.Question turning = this::turn;

    Rewiring(Routes routes, NearLegs nearLegs, Journal journal) {
        this.routes = routes;
        this.nearLegs = nearLegs;
        links = routes.links();
        next = links.next;
        previous = links.previous;
        vehicleOf = links.vehicleOf;
        legAt = routes.legsBySide();
        tailSwap = new TailSwap(routes, journal);
        exchange = new Exchange(routes, journal);
        reversal = new Reversal(routes, journal);
        maxMoved = routes.problem().hasPairs() ? 0 : MAX_MOVED;
    }

    /** Makes the first move at a placed visit that adds less than the allowance. */
    void tryAt(int visit, double allowance) {
        routes.settle();
        int[] sides = nearLegs.sides()[visit];
        double[] costs = nearLegs.costs()[visit];
        // Of the new legs of a move that pays, one is shorter than the leg that it replaces. It is found from its own
        // end.
        double spare = (allowance + routes.fineOf(vehicleOf[visit])) / routes.unitCost(vehicleOf[visit]);
        double longestOut = spare + legAt[Routes.behind(visit)];
        double longestIn = spare + legAt[Routes.before(visit)];
        int count = Math.min(sides.length, LEG_COUNT);
        for (int rank = 0; rank < count && (costs[rank] < longestOut || costs[rank] < longestIn); rank++) {
            int other = sides[rank] >> 1;
            boolean leadsOn = sides[rank] == Routes.before(other);
            if (costs[rank] < (leadsOn ? longestOut : longestIn)
                    && routes.isPlaced(other)
                    && other != (leadsOn ? next : previous)[visit]
                    && (Seam.ask(joining, leadsOn ? visit : other, leadsOn ? other : visit, allowance)
                            || (vehicleOf[other] == vehicleOf[visit]
                                    && Seam.ask(
                                            turning,
                                            leadsOn ? visit : previous[visit],
                                            leadsOn ? other : previous[other],
                                            allowance)))) {
                return;
            }
        }
    }

    /** Drives the visit's whole route the other way, so that its ends can meet those of other routes. */
    void turnRouteOf(int visit, double allowance) {
        int vehicle = vehicleOf[visit];
        if (routes.size(vehicle) > 1) {
            reversal.tryBetween(next[routes.start(vehicle)], previous[routes.end(vehicle)], allowance);
        }
    }

    /** Lets an idle vehicle of the same type take over what follows the visit. */
    void splitAfter(int visit, double allowance) {
        int vehicle = vehicleOf[visit];
        int idle = routes.idleVehicle(routes.problem().fleet().typeOf(vehicle));
        if (idle >= 0 && routes.isVisit(next[visit]) && leg(routes.start(idle)) >= 0) {
            double added = links.cost(vehicle, visit, routes.end(vehicle))
                    + links.cost(vehicle, routes.start(idle), next[visit])
                    - leg(visit);
            tailSwap.tryAt(visit, routes.start(idle), allowance - routes.unitCost(vehicle) * added, allowance);
        }
    }

    /** Reverses what lies between the legs that leave two nodes of a route. */
    private boolean turn(int one, int other, double allowance) {
        int head = links.rank[one] < links.rank[other] ? one : other;
        int last = head == one ? other : one;
        int vehicle = vehicleOf[head];
        double added =
                links.cost(vehicle, head, last) + links.cost(vehicle, next[head], next[last]) - leg(head) - leg(last);
        return next[head] != last
                && routes.unitCost(vehicle) * added < allowance
                && reversal.tryBetween(next[head], last, allowance);
    }

    /**
     * Tries the moves in which one visit leads to another. That cuts the leg to the one's follower, and the leg from the
     * other's leader. A move is left what its legs do not use of the allowance, and may hope for the end of some fines.
     */
    private boolean join(int from, int to, double allowance) {
        int follower = next[from];
        int leader = previous[to];
        int vehicle = vehicleOf[from];
        double unitCost = routes.unitCost(vehicle);
        boolean twoRoutes = vehicleOf[to] != vehicle;
        double least = twoRoutes ? -routes.fineOf(vehicle) - routes.fineOf(vehicleOf[to]) : -routes.lateFineOf(vehicle);
        double open = allowance + unitCost * (leg(from) + leg(leader) - links.cost(vehicle, from, to));
        double crossed = twoRoutes ? open - unitCost * links.cost(vehicle, leader, follower) : least;
        if (crossed > least && tailSwap.tryAt(from, leader, crossed, allowance)) {
            return true;
        }
        if (twoRoutes && crossed > least && maxMoved > 0 && crossesBack(from, to, crossed, least, allowance))
            return true;
        // The stretch from the second visit on follows the first, in the place of none or of a few.
        for (int taken = 0, last = to;
                taken < maxMoved && routes.isVisit(last) && last != from;
                taken++, last = next[last]) {
            for (int given = 0, own = from;
                    given <= (twoRoutes ? maxMoved : 0) && routes.isVisit(own);
                    given++, own = next[own]) {
                double left = (given == 0 ? open : crossed + unitCost * leg(own))
                        + unitCost * (leg(last) - links.cost(vehicle, last, next[own]));
                if (left > least) {
                    left -= unitCost * links.cost(vehicle, given == 0 ? leader : own, next[last]);
                    if (left > least && exchange.tryBetween(from, next[own], leader, next[last], left, allowance)) {
                        return true;
                    }
                }
            }
        }
        // The stretch up to the first visit goes before the second.
        for (int moved = 0, first = from;
                moved < maxMoved && routes.isVisit(first) && first != to;
                moved++, first = previous[first]) {
            int before = previous[first];
            double left = open + unitCost * (leg(before) - links.cost(vehicle, leader, first));
            if (left > least) {
                left -= unitCost * links.cost(vehicle, before, follower);
                if (left > least && exchange.tryBetween(before, follower, leader, to, left, allowance)) {
                    return true;
                }
            }
        }
        return false;
    }

    private static final int MAX_FOLLOWED = 40;
    private static final int CLOSE_LEG_COUNT = 8;

    private boolean crossesBack(int from, int to, double crossed, double least, double allowance) {
        int vehicle = vehicleOf[from];
        int last = to;
        for (int taken = 0; taken < MAX_FOLLOWED && routes.isVisit(last); taken++, last = next[last]) {
            int[] sides = nearLegs.sides()[last];
            for (int rank = 0; rank < Math.min(sides.length, CLOSE_LEG_COUNT); rank++) {
                int near = sides[rank] >> 1;
                if (vehicleOf[near] == vehicle
                        && sides[rank] == Routes.before(near)
                        && links.rank[near] > links.rank[next[from]]) {
                    double left = crossed
                            + routes.unitCost(vehicle)
                                    * (leg(last)
                                            + leg(previous[near])
                                            - links.cost(vehicle, last, near)
                                            - links.cost(vehicle, previous[near], next[last]));
                    if (left > least && exchange.tryBetween(from, near, previous[to], next[last], left, allowance))
                        return true;
                }
            }
        }
        return false;
    }

    private double leg(int node) {
        return legAt[Routes.behind(node)];
    }
}
