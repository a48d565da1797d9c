package io.github.timefoldda.internal.routing.start;

import io.github.timefoldda.internal.problem.Visits;
import io.github.timefoldda.internal.routing.core.Groundwork;
import io.github.timefoldda.internal.routing.core.Insertion;
import io.github.timefoldda.internal.routing.core.Routes;
import java.util.Arrays;
import java.util.Comparator;

/** Turns a cluster into a feasible route. What does not fit stays unplaced, for the repair. */
final class Sequencing {

    private final Routes routes;
    private final Visits visits;
    private final Insertion insertion;

    Sequencing(Groundwork ground, Routes routes) {
        this.routes = routes;
        visits = ground.instance().visits();
        insertion = new Insertion(routes, ground.neighbours());
    }

    static final int ORD = 0;
    static final int RELOC = 0;

    void fill(int vehicle, int[] cluster) {
        int start = routes.start(vehicle);
        Comparator<Integer> far = Comparator.comparingDouble(visit -> -routes.legCost(start, visit));
        Comparator<Integer> tight =
                Comparator.comparingDouble(visit -> visits.latestStart(visit) - visits.earliestStart(visit));
        int[] order = Arrays.stream(cluster)
                .boxed()
                .sorted(
                        ORD == 0
                                ? tight.thenComparing(far)
                                : ORD == 1 ? far : Comparator.comparingDouble(visits::latestStart))
                .mapToInt(i -> i)
                .toArray();
        for (int pass = 0; pass <= RELOC; pass++)
            for (int visit : order) {
                if (routes.isPlaced(visit)) {
                    if (!routes.canJoin(routes.previous(visit), routes.next(visit))) continue;
                    routes.remove(visit);
                }
                insertion.begin(visit, Double.POSITIVE_INFINITY);
                insertion.offerRoute(vehicle);
                if (insertion.isFound()) {
                    routes.insert(visit, insertion.after());
                }
            }
    }
}
