package io.github.timefoldda.internal.routing.route;

import io.github.timefoldda.internal.problem.Legs;
import io.github.timefoldda.internal.problem.Vehicle;
import io.github.timefoldda.internal.problem.Visits;
import io.github.timefoldda.internal.problem.WorkingProblem;

/**
 * The time side of the routes. Each node sums up the route before it and the route after it, so that joining any head
 * to any tail, with or without a visit in between, is checked in constant time.
 */
final class TimeRule {

    private final Links links;
    private final Legs legs;
    private final boolean limitsDuration;
    private final double[] maxDuration;
    private final double[] opens;
    /** Finite, so that an unreachable leg is late even without a window. */
    private final double[] closes;

    private final double[] service;
    private final double[] timeToNext;

    /** Head: the earliest moment to leave the node. */
    final double[] departure;
    /** Tail: the last moment to arrive at the node with all that follows on time. */
    final double[] latestArrival;

    // Only with a duration limit.
    /** Head: driving and service up to leaving the node. */
    private final double[] busyBefore;
    /** Head: the last moment to leave the depot. */
    private final double[] latestSetOff;
    /** Tail: driving and service from arriving at the node. */
    private final double[] busyAfter;
    /** Tail: the earliest end that the windows allow. */
    private final double[] earliestEnd;

    TimeRule(WorkingProblem problem, Links links) {
        this.links = links;
        legs = problem.legs();
        limitsDuration = problem.source().hasDurationLimit();
        int nodeCount = links.stop.length;
        opens = new double[nodeCount];
        closes = new double[nodeCount];
        service = new double[nodeCount];
        timeToNext = new double[nodeCount];
        departure = new double[nodeCount];
        latestArrival = new double[nodeCount];
        busyBefore = new double[limitsDuration ? nodeCount : 0];
        latestSetOff = new double[busyBefore.length];
        busyAfter = new double[busyBefore.length];
        earliestEnd = new double[busyBefore.length];
        maxDuration = new double[problem.fleet().size()];
        Visits visits = problem.visits();
        for (int visit = 0; visit < visits.count(); visit++) {
            opens[visit] = visits.earliestStart(visit);
            closes[visit] = Math.min(visits.latestStart(visit), Double.MAX_VALUE);
            service[visit] = visits.serviceTime(visit);
        }
        for (int vehicle = 0; vehicle < maxDuration.length; vehicle++) {
            setShift(vehicle, problem.fleet().vehicle(vehicle));
        }
    }

    private void setShift(int vehicle, Vehicle shift) {
        int start = links.start(vehicle);
        int end = links.end(vehicle);
        opens[end] = shift.shiftStart();
        closes[end] = Math.min(shift.shiftEnd(), Double.MAX_VALUE);
        departure[start] = opens[end];
        latestArrival[end] = closes[end];
        maxDuration[vehicle] = shift.maxDuration();
        if (limitsDuration) {
            latestSetOff[start] = closes[end];
            earliestEnd[end] = opens[end];
        }
    }

    /** Whether the head up to {@code from}, the visit, and the tail from {@code to} make a route that is on time. */
    boolean allows(int from, int visit, int to) {
        double legIn = legs.time(links.stop[from], links.stop[visit]);
        double start = later(departure[from] + legIn, opens[visit]);
        if (!(start <= closes[visit])) {
            return false;
        }
        double legOut = legs.time(links.stop[visit], links.stop[to]);
        double arrival = start + service[visit] + legOut;
        if (!(arrival <= latestArrival[to])) {
            return false;
        }
        if (!limitsDuration) {
            return true;
        }
        double busy = busyBefore[from] + legIn;
        double setOff = earlier(latestSetOff[from], closes[visit] - busy);
        return isShortEnough(links.vehicleOf[from], setOff, busy + service[visit] + legOut, arrival, to);
    }

    /** Whether the head up to {@code from} and the tail from {@code to} make a route that is on time. */
    boolean allows(int from, int to) {
        double leg = legs.time(links.stop[from], links.stop[to]);
        double arrival = departure[from] + leg;
        return arrival <= latestArrival[to]
                && (!limitsDuration
                        || isShortEnough(
                                links.vehicleOf[from], latestSetOff[from], busyBefore[from] + leg, arrival, to));
    }

    boolean allowsReversed(int first, int last) {
        int before = links.previous[first];
        int at = before;
        double clock = departure[before];
        for (int node = last; node != before; at = node, node = links.previous[node]) {
            clock = later(clock + legs.time(links.stop[at], links.stop[node]), opens[node]);
            if (!(clock <= closes[node])) {
                return false;
            }
            clock += service[node];
        }
        int after = links.next[last];
        return clock + legs.time(links.stop[first], links.stop[after]) <= latestArrival[after];
    }

    private boolean isShortEnough(int vehicle, double setOff, double busy, double arrival, int tail) {
        double end = later(arrival + busyAfter[tail], earliestEnd[tail]);
        double lastSetOff = earlier(setOff, latestArrival[tail] - busy);
        return later(busy + busyAfter[tail], end - lastSetOff) <= maxDuration[vehicle];
    }

    /** Drives the whole route, as the user's model does. */
    boolean isOnTime(int vehicle) {
        int end = links.end(vehicle);
        for (int node = links.start(vehicle); node != end; node = links.next[node]) {
            if (!(departure[node] + timeToNext[node] <= closes[links.next[node]])) {
                return false;
            }
        }
        return !limitsDuration || allows(links.previous[end], end);
    }

    /** Notes that the node has a new successor. One of the refreshes must follow. */
    void relink(int node) {
        timeToNext[node] = legs.time(links.stop[node], links.stop[links.next[node]]);
    }

    /** Refreshes after a change between two nodes, and only as far as the change reaches. */
    void refreshBetween(int from, int to) {
        if (limitsDuration) {
            refresh(links.vehicleOf[from]);
            return;
        }
        boolean beyond = false;
        double clock = departure[from];
        for (int before = from, node = links.next[from]; node < links.visitCount; node = links.next[node]) {
            beyond |= node == to;
            clock = later(clock + timeToNext[before], opens[node]) + service[node];
            if (beyond && clock == departure[node]) {
                break;
            }
            departure[node] = clock;
            before = node;
        }
        beyond = false;
        clock = latestArrival[to];
        for (int node = links.previous[to]; node < links.visitCount; node = links.previous[node]) {
            beyond |= node == from;
            clock = earlier(clock - (timeToNext[node] + service[node]), closes[node]);
            if (beyond && clock == latestArrival[node]) {
                break;
            }
            latestArrival[node] = clock;
        }
    }

    void refresh(int vehicle) {
        int start = links.start(vehicle);
        int end = links.end(vehicle);
        for (int before = start, node = links.next[start]; node != end; before = node, node = links.next[node]) {
            extendHead(before, node);
        }
        for (int after = end, node = links.previous[end]; node != start; after = node, node = links.previous[node]) {
            extendTail(node, after);
        }
    }

    /** Sums up the head at a node, given the node before it. */
    void extendHead(int before, int node) {
        departure[node] = later(departure[before] + timeToNext[before], opens[node]) + service[node];
        if (limitsDuration) {
            double busy = busyBefore[before] + timeToNext[before];
            latestSetOff[node] = earlier(latestSetOff[before], closes[node] - busy);
            busyBefore[node] = busy + service[node];
        }
    }

    private void extendTail(int node, int after) {
        double step = timeToNext[node] + service[node];
        latestArrival[node] = earlier(latestArrival[after] - step, closes[node]);
        if (limitsDuration) {
            busyAfter[node] = step + busyAfter[after];
            earliestEnd[node] = later(earliestEnd[after], opens[node] + busyAfter[node]);
        }
    }

    // Math.max and Math.min cost several times as much, for the sake of NaN and -0.0.
    private static double later(double first, double second) {
        return first > second ? first : second;
    }

    private static double earlier(double first, double second) {
        return first < second ? first : second;
    }
}
