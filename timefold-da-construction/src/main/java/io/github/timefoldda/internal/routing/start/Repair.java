package io.github.timefoldda.internal.routing.start;

import io.github.timefoldda.internal.problem.Visits;
import io.github.timefoldda.internal.routing.core.Groundwork;
import io.github.timefoldda.internal.routing.core.Insertion;
import io.github.timefoldda.internal.routing.core.Routes;
import io.github.timefoldda.internal.routing.core.Workers;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Queue;

/** Places the visits that are on no route by regret insertion: first the one that loses most if it has to wait. */
public final class Repair {

    /** Looking through all routes is quadratic, so it gets a budget of positions: a base, and some per visit. */
    private static final long BASE_SCAN_BUDGET = 3_000_000;

    private static final long SCAN_BUDGET_PER_VISIT = 300;

    private final Routes routes;
    private final Visits visits;
    private final Workers workers;
    private final Insertion insertion;
    private long scanBudget;

    private record Waiting(int visit, boolean required, double priority, double regret) {}

    private static final Comparator<Waiting> MOST_URGENT_FIRST = Comparator.comparing(Waiting::required)
            .thenComparingDouble(Waiting::priority)
            .thenComparingDouble(Waiting::regret)
            .thenComparingInt(Waiting::visit)
            .reversed();

    private Repair(Groundwork ground, Routes routes) {
        this.routes = routes;
        visits = ground.instance().visits();
        workers = ground.workers();
        insertion = new Insertion(routes, ground.neighbours());
        scanBudget = BASE_SCAN_BUDGET + SCAN_BUDGET_PER_VISIT * visits.count();
    }

    public static void run(Groundwork ground, Routes routes) {
        new Repair(ground, routes).placeAll();
    }

    private void placeAll() {
        Queue<Waiting> queue = new PriorityQueue<>(MOST_URGENT_FIRST);
        for (int visit : routes.unplaced()) {
            if (!workers.shouldStop()) {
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
        return new Waiting(visit, visits.isRequired(visit), visits.priority(visit), regret);
    }

    private void searchNearby(int visit, int excludedVehicle) {
        insertion.begin(visit, visits.prize(visit));
        insertion.exclude(excludedVehicle);
        insertion.offerNeighbours();
        insertion.offerIdleVehicles();
    }

    private void place(int visit) {
        searchNearby(visit, -1);
        if (scanBudget > 0) {
            scanBudget -= insertion.offerAllRoutes();
        }
        if (insertion.isFound()) {
            routes.insert(visit, insertion.after());
        }
    }
}
