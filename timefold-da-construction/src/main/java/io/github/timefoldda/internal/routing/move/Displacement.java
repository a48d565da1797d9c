package io.github.timefoldda.internal.routing.move;

import io.github.timefoldda.internal.geometry.Shortlist;
import io.github.timefoldda.internal.problem.Visits;
import io.github.timefoldda.internal.routing.prepare.Neighbours;
import io.github.timefoldda.internal.routing.route.Journal;
import io.github.timefoldda.internal.routing.route.Routes;
import java.util.Arrays;

/**
 * Makes use of room that is spread over many vehicles. A visit that fits nowhere takes the place of a smaller one, which
 * then looks for room in its turn. What stays out in the end is as small as can be, and so is the overload if it is forced in.
 */
public final class Displacement {

    /** How many visits may be looked at in all: a few milliseconds. */
    private static final long SCAN_BUDGET = 1_000_000;
    /** Other rules than the capacity may bar the best exchanges. */
    private static final int TRIES = 8;

    private final Routes routes;
    private final Visits visits;
    private final double[] demand;
    private final double[] room;
    private final Insertion insertion;
    private final Journal journal;
    private final Shortlist smallest = new Shortlist(TRIES);
    private long budget = SCAN_BUDGET;

    private Displacement(Routes routes, Neighbours neighbours) {
        this.routes = routes;
        visits = routes.problem().visits();
        demand = routes.rules().capacity().demand;
        room = routes.rules().capacity().room;
        insertion = new Insertion(routes, neighbours);
        journal = new Journal(routes);
    }

    /** Does nothing unless the fleet as a whole has room for the required visits that are on no route. */
    public static void run(Routes routes, Neighbours neighbours) {
        Visits visits = routes.problem().visits();
        int[] leftovers = Arrays.stream(routes.unplaced())
                .filter(visit -> visits.isRequired(visit) && visits.partner(visit) == Visits.NONE)
                .toArray();
        if (leftovers.length > 0) {
            new Displacement(routes, neighbours).placeAll(leftovers);
        }
    }

    private void placeAll(int[] leftovers) {
        double spare = 0;
        for (int vehicle = 0; vehicle < routes.problem().fleet().size(); vehicle++) {
            spare += routes.problem().fleet().vehicle(vehicle).isClosed() ? 0 : Math.max(0, room[vehicle]);
        }
        if (spare < Arrays.stream(leftovers).mapToDouble(visit -> demand[visit]).sum()) {
            return;
        }
        for (int leftover : leftovers) {
            for (int visit = leftover; visit != Visits.NONE && budget > 0; ) {
                visit = displaceBy(visit);
                visit = visit == Visits.NONE || findsRoom(visit) ? Visits.NONE : visit;
            }
        }
    }

    /** Returns the visit that has made way, if any. */
    private int displaceBy(int visit) {
        smallest.clear();
        budget -= visits.count();
        for (int other = 0; other < visits.count(); other++) {
            if (demand[other] < demand[visit] && mayMakeWay(other, visit)) {
                smallest.offer(other, demand[other]);
            }
        }
        for (int rank = 0; rank < smallest.size(); rank++) {
            if (tryInPlaceOf(visit, smallest.item(rank))) {
                return smallest.item(rank);
            }
        }
        return Visits.NONE;
    }

    /** Only a vehicle that lacks room for the visit counts. Where it has room, another rule is in the way. */
    private boolean mayMakeWay(int other, int visit) {
        double free = routes.isPlaced(other) ? room[routes.vehicleOf(other)] : Double.NEGATIVE_INFINITY;
        return free < demand[visit]
                && free + demand[other] >= demand[visit]
                && !visits.isKept(other)
                && visits.partner(other) == Visits.NONE
                && visits.shortfall(other) <= visits.shortfall(visit);
    }

    private boolean tryInPlaceOf(int visit, int other) {
        int vehicle = routes.vehicleOf(other);
        budget -= routes.size(vehicle);
        journal.begin();
        journal.remove(other);
        if (routes.isFeasible(vehicle)) {
            insertion.begin(visit, Double.POSITIVE_INFINITY);
            insertion.offerRoute(vehicle);
            if (insertion.isFound()) {
                insertion.apply(journal);
                return true;
            }
        }
        journal.rollBack();
        return false;
    }

    private boolean findsRoom(int visit) {
        insertion.begin(visit, visits.prize(visit));
        budget -= insertion.offerAllRoutes();
        if (insertion.isFound()) {
            insertion.apply();
        }
        return routes.isPlaced(visit);
    }
}
