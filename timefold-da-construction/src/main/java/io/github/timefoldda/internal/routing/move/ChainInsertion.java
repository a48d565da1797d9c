package io.github.timefoldda.internal.routing.move;

import io.github.timefoldda.internal.problem.Fleet;
import io.github.timefoldda.internal.problem.Visits;
import io.github.timefoldda.internal.routing.Plan;
import io.github.timefoldda.internal.routing.route.Journal;
import io.github.timefoldda.internal.routing.route.Routes;
import io.github.timefoldda.internal.routing.run.Workers;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Places visits that no route can reach, or not in time, but that can be reached through each other. For each position it
 * searches the quickest ways through the visits on no route, for one that leads back to where the route goes on.
 */
public final class ChainInsertion {

    /** How many legs may be looked at in all, since the search is quadratic in the visits on no route. */
    private static final long LEG_BUDGET = 3_000_000;

    /** With more visits on no route, a way only leads through those that do not fit alone. */
    private static final int MAX_BYSTANDERS = 64;

    private static final int FIRST = -1;

    private final Routes routes;
    private final Journal journal;
    private final Workers workers;
    private final int[] waiting;
    /** Per waiting visit, the index of the one that it was reached from. */
    private final int[] reachedFrom;

    /** Per waiting visit: when it can be left, or without times how far it is. Not a number once it is settled. */
    private final double[] labels;

    private long budget = LEG_BUDGET;

    private ChainInsertion(Routes routes, int[] waiting, Workers workers) {
        this.routes = routes;
        this.waiting = waiting;
        this.workers = workers;
        journal = new Journal(routes);
        reachedFrom = new int[waiting.length];
        labels = new double[waiting.length];
    }

    /** Does nothing unless a visit on no route is out of reach for some vehicle. */
    public static void run(Routes routes, Workers workers) {
        int[] waiting = routes.unplaced();
        int vehicleCount = routes.problem().fleet().size();
        int[] stranded = IntStream.range(0, vehicleCount == 0 ? 0 : waiting.length)
                .filter(index -> !workers.shouldStop() && isOutOfReach(routes, index % vehicleCount, waiting[index]))
                .map(index -> waiting[index])
                .toArray();
        if (stranded.length > 0) {
            new ChainInsertion(routes, waiting.length - stranded.length > MAX_BYSTANDERS ? stranded : waiting, workers)
                    .placeAll();
        }
    }

    private static boolean isOutOfReach(Routes routes, int vehicle, int visit) {
        Plan.Reason obstacle = routes.rules().obstacle(vehicle, visit);
        return obstacle == Plan.Reason.TIME_WINDOW
                || obstacle == Plan.Reason.ROUTE_LIMIT
                || Double.isInfinite(
                        routes.legCost(routes.start(vehicle), visit) + routes.legCost(visit, routes.end(vehicle)));
    }

    private void placeAll() {
        Fleet fleet = routes.problem().fleet();
        for (boolean placed = true; placed; ) {
            placed = false;
            for (int vehicle = 0; vehicle < fleet.size(); vehicle++) {
                if (routes.size(vehicle) > 0 || routes.idleVehicle(fleet.typeOf(vehicle)) == vehicle) {
                    for (int node = routes.start(vehicle); node != routes.end(vehicle); node = routes.next(node)) {
                        placed |=
                                budget > 0 && routes.costToNext(node) >= 0 && !workers.shouldStop() && placeAfter(node);
                    }
                }
            }
        }
    }

    /** Dijkstra's search. */
    private boolean placeAfter(int node) {
        int vehicle = routes.vehicleOf(node);
        Arrays.fill(labels, Double.POSITIVE_INFINITY);
        int last = reach(vehicle, node, FIRST, routes.earliestDeparture(node));
        while (last != FIRST && budget > 0) {
            if (hasRoad(vehicle, waiting[last], routes.next(node)) && tryChain(node, last)) {
                return true;
            }
            double label = labels[last];
            labels[last] = Double.NaN;
            last = reach(vehicle, waiting[last], last, label);
        }
        return false;
    }

    /** Follows the legs from a node. Returns the index of the nearest visit that is not settled, or {@link #FIRST}. */
    private int reach(int vehicle, int node, int nodeIndex, double label) {
        Visits visits = routes.problem().visits();
        int nearest = FIRST;
        budget -= waiting.length;
        for (int index = 0; index < waiting.length; index++) {
            int visit = waiting[index];
            if (label < labels[index]
                    && (!routes.problem().isTimed() || label <= visits.latestStart(visit))
                    && !routes.isPlaced(visit)
                    && routes.admits(vehicle, visit)) {
                double further = labelAfter(vehicle, node, label, visit);
                reachedFrom[index] = further < labels[index] ? nodeIndex : reachedFrom[index];
                labels[index] = Math.min(labels[index], further);
            }
            nearest = labels[index] < (nearest == FIRST ? Double.POSITIVE_INFINITY : labels[nearest]) ? index : nearest;
        }
        return nearest;
    }

    private double labelAfter(int vehicle, int node, double label, int visit) {
        double cost = routes.links().cost(vehicle, node, visit);
        if (!routes.problem().isTimed() || Double.isInfinite(cost)) {
            return label + cost;
        }
        Visits visits = routes.problem().visits();
        double start = visits.windows(visit).startAfter(label + routes.links().time(vehicle, node, visit));
        return start <= visits.latestStart(visit) ? start + visits.serviceTime(visit) : Double.POSITIVE_INFINITY;
    }

    private boolean hasRoad(int vehicle, int from, int to) {
        return routes.links().cost(vehicle, from, to) < Double.POSITIVE_INFINITY;
    }

    private boolean tryChain(int after, int last) {
        journal.begin();
        for (int index = last; index != FIRST; index = reachedFrom[index]) {
            journal.insert(waiting[index], after);
        }
        budget -= routes.size(routes.vehicleOf(after))
                + (long) routes.problem().visits().count();
        if (journal.isImprovement(0) && routes.isFeasible(routes.vehicleOf(after))) {
            return true;
        }
        journal.rollBack();
        return false;
    }
}
