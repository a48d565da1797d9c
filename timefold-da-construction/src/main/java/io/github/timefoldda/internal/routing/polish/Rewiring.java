package io.github.timefoldda.internal.routing.polish;

import io.github.timefoldda.internal.routing.move.Exchange;
import io.github.timefoldda.internal.routing.move.NearLegs;
import io.github.timefoldda.internal.routing.move.Reversal;
import io.github.timefoldda.internal.routing.move.TailSwap;
import io.github.timefoldda.internal.routing.route.Journal;
import io.github.timefoldda.internal.routing.route.Routes;
import io.github.timefoldda.internal.routing.route.Scale;
import io.github.timefoldda.internal.routing.rule.Links;
import io.github.timefoldda.internal.routing.run.InliningBarrier;

/**
 * Tries the small moves that give a visit a leg to one of its neighbours: swapping tails, moving or exchanging stretches,
 * and reversing one. They keep whole stretches in order, which removal and reinsertion seldom does, and most are ruled
 * out by their legs alone.
 */
final class Rewiring {

    /** How many of a visit's near legs are tried. */
    private static final int LEG_COUNT = 24;
    /** Where vehicles have costs of their own, none of them is ruled out at once. */
    private static final int UNPRICED_LEG_COUNT = 6;
    /** The longest stretch that is tried wherever it ends. Longer ones find hardly more. */
    private static final int MAX_MOVED = 2;
    /** How far a route is followed to where it meets another again, and how many near legs of a visit show that. */
    private static final int MAX_FOLLOWED = 40;

    private static final int CLOSE_LEG_COUNT = 8;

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
    /** None with pairs or crowded addresses, which a short stretch would tear apart. */
    private final int maxMoved;

    private final int legCount;
    /** A leg up to this cost lies within an address, and is not cut. */
    private final double wholeLeg;

    private final InliningBarrier.Question joining = this::join;
    private final InliningBarrier.Question turning = this::turn;
    private final InliningBarrier.Question crossingBack = this::crossesBack;

    /** Of the leg that is being tried: its vehicle, and what that pays per unit of travel. */
    private int vehicle;

    private double unitCost;
    private double allowance;
    /** What a move must be left with: less than nothing where it might end a penalty. */
    private double least;

    Rewiring(Routes routes, Scale scale, NearLegs nearLegs, Journal journal) {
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
        legCount = NearLegs.areExact(routes.problem()) ? LEG_COUNT : UNPRICED_LEG_COUNT;
        maxMoved = routes.problem().hasPairs() || scale.isCrowded() ? 0 : MAX_MOVED;
        wholeLeg = scale.isCrowded() ? scale.addressRadius() : -1;
    }

    /** Makes the first move at a placed visit that adds less than the limit. */
    void tryAt(int visit, double limit) {
        routes.settle();
        int[] sides = nearLegs.sides()[visit];
        double[] costs = nearLegs.costs()[visit];
        // Of the new legs of a move that pays, one is shorter than the leg that it replaces. It is found from its own
        // end.
        double spare = (limit + routes.penaltyOf(vehicleOf[visit])) / routes.unitCost(vehicleOf[visit]);
        double longestOut = leg(visit) > wholeLeg ? spare + leg(visit) : 0;
        double longestIn = leg(previous[visit]) > wholeLeg ? spare + leg(previous[visit]) : 0;
        int count = Math.min(sides.length, legCount);
        for (int rank = 0; rank < count && (costs[rank] < longestOut || costs[rank] < longestIn); rank++) {
            int other = sides[rank] >> 1;
            boolean leadsOn = sides[rank] == Routes.before(other);
            if (costs[rank] < (leadsOn ? longestOut : longestIn)
                    && legAt[sides[rank]] > wholeLeg
                    && other != (leadsOn ? next : previous)[visit]
                    && (InliningBarrier.ask(joining, leadsOn ? visit : other, leadsOn ? other : visit, limit)
                            || (vehicleOf[other] == vehicleOf[visit]
                                    && InliningBarrier.ask(
                                            turning,
                                            leadsOn ? visit : previous[visit],
                                            leadsOn ? other : previous[other],
                                            limit)))) {
                return;
            }
        }
    }

    /** Drives the visit's whole route the other way, so that its ends can meet those of other routes. */
    void turnRouteOf(int visit, double limit) {
        int own = vehicleOf[visit];
        if (routes.size(own) > 1) {
            reversal.tryBetween(next[routes.start(own)], previous[routes.end(own)], limit);
        }
    }

    /** Lets an idle vehicle of the same type take over what follows the visit. */
    void splitAfter(int visit, double limit) {
        int own = vehicleOf[visit];
        int idle = routes.idleVehicle(routes.problem().fleet().typeOf(own));
        if (idle >= 0 && routes.isVisit(next[visit]) && leg(routes.start(idle)) >= 0) {
            double added = links.cost(own, visit, routes.end(own))
                    + links.cost(own, routes.start(idle), next[visit])
                    - leg(visit);
            tailSwap.tryAt(visit, routes.start(idle), limit - routes.unitCost(own) * added, limit);
        }
    }

    /** Reverses what lies between the legs that leave two nodes of a route. */
    private boolean turn(int one, int other, double limit) {
        int head = links.rank[one] < links.rank[other] ? one : other;
        int last = head == one ? other : one;
        int own = vehicleOf[head];
        double added = links.cost(own, head, last) + links.cost(own, next[head], next[last]) - leg(head) - leg(last);
        return next[head] != last
                && routes.unitCost(own) * added < limit
                && reversal.tryBetween(next[head], last, limit);
    }

    /**
     * Tries the moves in which one visit leads to another. That cuts the leg to the one's follower, and the leg from the
     * other's leader. Each move is left what its legs do not use of the allowance.
     */
    private boolean join(int from, int to, double limit) {
        int leader = previous[to];
        vehicle = vehicleOf[from];
        unitCost = routes.unitCost(vehicle);
        allowance = limit;
        boolean twoRoutes = vehicleOf[to] != vehicle;
        least = twoRoutes
                ? -routes.penaltyOf(vehicle) - routes.penaltyOf(vehicleOf[to])
                : -routes.latePenaltyOf(vehicle);
        double open = limit + unitCost * (leg(from) + leg(leader)) - cost(from, to);
        double crossed = twoRoutes ? open - cost(leader, next[from]) : Double.NEGATIVE_INFINITY;
        return (crossed > least
                        && (tailSwap.tryAt(from, leader, crossed, limit)
                                || (maxMoved > 0 && InliningBarrier.ask(crossingBack, from, to, crossed))))
                || movesBehind(from, to, open, crossed)
                || movesBefore(from, to, open);
    }

    /** A short stretch from the second visit on follows the first: in addition, or in the place of one of another route. */
    private boolean movesBehind(int from, int to, double open, double crossed) {
        int mostGiven = vehicleOf[to] == vehicle ? 0 : maxMoved;
        int last = to;
        for (int taken = 0; taken < maxMoved && routes.isVisit(last) && last != from; taken++, last = next[last]) {
            for (int given = 0, own = from; given <= mostGiven && routes.isVisit(own); given++, own = next[own]) {
                double left = (given == 0 ? open : crossed + unitCost * leg(own))
                        + unitCost * leg(last)
                        - cost(last, next[own]);
                if (left > least
                        && exchanges(
                                from,
                                own,
                                previous[to],
                                last,
                                left - cost(given == 0 ? previous[to] : own, next[last]))) {
                    return true;
                }
            }
        }
        return false;
    }

    /** A short stretch up to the first visit goes before the second. */
    private boolean movesBefore(int from, int to, double open) {
        int first = from;
        for (int moved = 0; moved < maxMoved && routes.isVisit(first) && first != to; moved++) {
            int before = previous[first];
            double left = open + unitCost * leg(before) - cost(previous[to], first);
            if (left > least && exchanges(before, from, previous[to], previous[to], left - cost(before, next[from]))) {
                return true;
            }
            first = before;
        }
        return false;
    }

    /** Two routes that would gain by crossing over may not suit each other's ends, and cross back where they meet again. */
    private boolean crossesBack(int from, int to, double crossed) {
        int last = to;
        for (int taken = 0; taken < MAX_FOLLOWED && routes.isVisit(last); taken++, last = next[last]) {
            int[] sides = nearLegs.sides()[last];
            for (int rank = 0; rank < Math.min(sides.length, CLOSE_LEG_COUNT); rank++) {
                int near = sides[rank] >> 1;
                if (vehicleOf[near] == vehicle
                        && sides[rank] == Routes.before(near)
                        && links.rank[near] > links.rank[next[from]]) {
                    int own = previous[near];
                    double left =
                            crossed + unitCost * (leg(last) + leg(own)) - cost(last, near) - cost(own, next[last]);
                    if (exchanges(from, own, previous[to], last, left)) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    /** Each stretch follows its head, up to and including its last node. It is empty if that is the head. */
    private boolean exchanges(int firstHead, int firstLast, int secondHead, int secondLast, double left) {
        return left > least
                && exchange.tryBetween(firstHead, next[firstLast], secondHead, next[secondLast], left, allowance);
    }

    private double cost(int from, int to) {
        return unitCost * links.cost(vehicle, from, to);
    }

    private double leg(int node) {
        return legAt[Routes.behind(node)];
    }
}
