package io.github.timefoldda.internal.routing.move;

import io.github.timefoldda.internal.problem.Fleet;
import io.github.timefoldda.internal.routing.route.Journal;
import io.github.timefoldda.internal.routing.route.Routes;
import io.github.timefoldda.internal.routing.run.Workers;
import java.util.Arrays;

/**
 * Places visits that no road links to a route, but that can be reached through each other. For each position it
 * searches breadth first through the visits on no route, for a way back to where the route goes on.
 */
public final class ChainInsertion {

    /** How many legs may be looked at in all, since the search is quadratic in the visits on no route. */
    private static final long LEG_BUDGET = 3_000_000;

    private static final int UNREACHED = -2;
    private static final int FIRST = -1;

    private final Routes routes;
    private final Journal journal;
    private final Workers workers;
    private final int[] waiting;
    /** Per waiting visit, the index of the one that it was reached from. */
    private final int[] reachedFrom;

    private final int[] queue;
    private long budget = LEG_BUDGET;

    private ChainInsertion(Routes routes, int[] waiting, Workers workers) {
        this.routes = routes;
        this.waiting = waiting;
        this.workers = workers;
        journal = new Journal(routes);
        reachedFrom = new int[waiting.length];
        queue = new int[waiting.length];
    }

    /** Does nothing unless a visit on no route lacks a road from the start or to the end of some vehicle. */
    public static void run(Routes routes, Workers workers) {
        int[] waiting = routes.unplaced();
        int vehicleCount = routes.problem().fleet().size();
        boolean lacksRoad = false;
        for (int index = 0; index < waiting.length && vehicleCount > 0 && !lacksRoad; index++) {
            int vehicle = index % vehicleCount;
            lacksRoad = Double.isInfinite(routes.legCost(routes.start(vehicle), waiting[index])
                    + routes.legCost(waiting[index], routes.end(vehicle)));
        }
        if (lacksRoad) {
            new ChainInsertion(routes, waiting, workers).placeAll();
        }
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

    private boolean placeAfter(int node) {
        int vehicle = routes.vehicleOf(node);
        Arrays.fill(reachedFrom, UNREACHED);
        int length = reach(vehicle, node, FIRST, 0);
        for (int head = 0; head < length && budget > 0; head++) {
            int last = queue[head];
            if (hasRoad(vehicle, waiting[last], routes.next(node)) && tryChain(node, last)) {
                return true;
            }
            length = reach(vehicle, waiting[last], last, length);
        }
        return false;
    }

    /** Queues the unreached visits that have a road from the node, and returns the queue's new length. */
    private int reach(int vehicle, int node, int nodeIndex, int queued) {
        int length = queued;
        budget -= waiting.length;
        for (int index = 0; index < waiting.length; index++) {
            int visit = waiting[index];
            if (reachedFrom[index] == UNREACHED
                    && !routes.isPlaced(visit)
                    && routes.admits(vehicle, visit)
                    && hasRoad(vehicle, node, visit)) {
                reachedFrom[index] = nodeIndex;
                queue[length++] = index;
            }
        }
        return length;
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
