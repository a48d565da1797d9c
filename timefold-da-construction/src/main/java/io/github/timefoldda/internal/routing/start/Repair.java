package io.github.timefoldda.internal.routing.start;

import io.github.timefoldda.internal.problem.Fleet;
import io.github.timefoldda.internal.problem.Layout;
import io.github.timefoldda.internal.problem.Visits;
import io.github.timefoldda.internal.routing.move.Insertion;
import io.github.timefoldda.internal.routing.prepare.Crews;
import io.github.timefoldda.internal.routing.prepare.PreparedRun;
import io.github.timefoldda.internal.routing.route.Routes;
import io.github.timefoldda.internal.routing.run.Workers;
import java.util.Arrays;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Places the visits that are on no route by regret insertion: first the one that loses most if it has to wait. */
public final class Repair {

    /** Looking through all routes is quadratic, so it gets a budget of positions: a base, and some per visit. */
    private static final long BASE_SCAN_BUDGET = 3_000_000;

    private static final long SCAN_BUDGET_PER_VISIT = 100;

    /** Past the budget, a visit looks at the routes that took this many other leftovers near it. */
    private static final int FELLOW_COUNT = 32;

    /** Longer routes are not looked through for a fellow's sake. */
    private static final int MAX_FELLOW_ROUTE = 200;

    /** In a fleet with many homes, a visit is offered this many of the closest types of vehicle. */
    private static final int HOME_COUNT = 32;

    /** After this many searches in vain, a crew counts as full. One that is overbooked then does not starve the others. */
    private static final int FRUITLESS_SEARCHES = 200;

    private final Routes routes;
    private final Crews crews;
    private final Visits visits;
    private final Fleet fleet;
    private final Workers workers;
    private final Insertion insertion;
    private final int[] leftovers;
    private final Layout layout;
    private @Nullable NearestItems fellows;
    private final @Nullable NearestItems homes;
    /** Per vehicle, the visit that last looked through its route, plus 1. */
    private final int[] scannedFor;

    private long scanBudget;

    /** Per crew, how many more jobs may look through all its routes in vain. */
    private final int[] searchesLeft;

    /** Per crew, the rank of the vehicle where the last such search ended. */
    private final int[] searchedTo;

    /** The most urgent is the least. */
    private record Waiting(int visit, double shortfall, double priority, double regret) implements Comparable<Waiting> {

        @Override
        public int compareTo(Waiting other) {
            int order = Double.compare(other.shortfall, shortfall);
            order = order != 0 ? order : Double.compare(other.priority, priority);
            order = order != 0 ? order : Double.compare(other.regret, regret);
            return order != 0 ? order : Integer.compare(other.visit, visit);
        }
    }

    private Repair(PreparedRun prepared, Routes routes, int[] leftovers) {
        this.routes = routes;
        visits = prepared.problem().visits();
        fleet = prepared.problem().fleet();
        workers = prepared.workers();
        insertion = new Insertion(routes, prepared.neighbours());
        this.leftovers = leftovers;
        layout = prepared.layout();
        homes = fleet.hasManyHomes() ? idleTypes() : null;
        crews = prepared.crews();
        searchesLeft = new int[crews.count()];
        Arrays.fill(searchesLeft, FRUITLESS_SEARCHES);
        searchedTo = new int[crews.count()];
        scannedFor = new int[fleet.size()];
        scanBudget = BASE_SCAN_BUDGET + SCAN_BUDGET_PER_VISIT * visits.count();
    }

    private NearestItems idleTypes() {
        int[] types = IntStream.range(0, fleet.typeCount())
                .filter(type -> routes.idleVehicle(type) >= 0 && layout.contains(homeOf(type)))
                .toArray();
        return new NearestItems(layout, types, this::homeOf, HOME_COUNT);
    }

    private int homeOf(int type) {
        return fleet.vehicle(fleet.member(type, 0)).start();
    }

    public static void run(PreparedRun prepared, Routes routes) {
        int[] leftovers = routes.unplaced();
        if (leftovers.length > 0 && !prepared.workers().shouldStop()) {
            new Repair(prepared, routes, leftovers).placeAll();
        }
    }

    private void placeAll() {
        Queue<Waiting> queue = new PriorityQueue<>();
        for (int visit : leftovers) {
            if (visits.leads(visit) && !workers.shouldStop()) {
                queue.add(assess(visit));
            }
        }
        while (!queue.isEmpty() && !workers.shouldStop()) {
            Waiting before = queue.remove();
            Waiting now = assess(before.visit());
            if (now.regret() < before.regret()) {
                queue.add(now);
            } else {
                place(now.visit());
            }
        }
    }

    private Waiting assess(int visit) {
        searchNearby(visit, -1);
        double regret = Double.POSITIVE_INFINITY;
        if (insertion.isFound()) {
            double best = insertion.cost();
            searchNearby(visit, routes.vehicleOf(insertion.after()));
            regret = insertion.cost() - best;
        }
        return new Waiting(visit, visits.shortfall(visit), visits.priority(visit), regret);
    }

    private void searchNearby(int visit, int excludedVehicle) {
        insertion.begin(visit, visits.prizeWithPartner(visit));
        insertion.exclude(excludedVehicle);
        insertion.offerNeighbours();
        if (homes == null) {
            insertion.offerIdleVehicles();
        } else {
            homes.forEachNear(visit, insertion::offerIdleVehicle);
        }
    }

    private void place(int visit) {
        searchNearby(visit, -1);
        boolean scansAll = scanBudget > 0;
        if (scansAll) {
            scanBudget -= insertion.offerAllRoutes();
        } else {
            fellows = fellows == null ? new NearestItems(layout, leftovers, each -> each, FELLOW_COUNT) : fellows;
            fellows.forEachNear(visit, fellow -> offerRouteOf(fellow, visit));
        }
        if (homes != null && (scanBudget > 0 || !insertion.isFound())) {
            insertion.offerIdleVehicles();
        }
        if (!scansAll && visits.isRequired(visit)) {
            for (int crew = crews.next(visit, -1); crew >= 0 && !insertion.isFound(); crew = crews.next(visit, crew)) {
                offerUntilFound(crew);
            }
        }
        if (insertion.isFound()) {
            insertion.apply();
        }
    }

    /** The last resort takes any position. It goes on where it last found one, since the routes before were full. */
    private void offerUntilFound(int crew) {
        int[] members = crews.members(crew);
        for (int tried = 0; searchesLeft[crew] > 0 && tried < members.length; tried++) {
            insertion.offerRoute(members[searchedTo[crew]]);
            if (insertion.isFound()) {
                return;
            }
            searchedTo[crew] = (searchedTo[crew] + 1) % members.length;
        }
        searchesLeft[crew]--;
    }

    /** Leftovers lie too thinly to be each other's neighbours, and each would otherwise open a route of its own. */
    private void offerRouteOf(int fellow, int visit) {
        if (!routes.isPlaced(fellow)) {
            return;
        }
        int vehicle = routes.vehicleOf(fellow);
        if (scannedFor[vehicle] != visit + 1 && routes.size(vehicle) <= MAX_FELLOW_ROUTE) {
            scannedFor[vehicle] = visit + 1;
            insertion.offerRoute(vehicle);
        }
    }
}
