package io.github.timefoldda.internal.routing.polish;

import io.github.timefoldda.internal.routing.route.Journal;
import io.github.timefoldda.internal.routing.route.Routes;
import io.github.timefoldda.internal.routing.rule.CapacityRule;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Gives up a region's smallest routes, whatever the penalties. A route's worth shows only once the others have made room for
 * its visits, which no single step can wait for.
 */
final class Squeeze {

    /** The share of the routes that is given up. */
    private static final double SQUEEZED_SHARE = 0.08;

    private Squeeze() {}

    static void run(Routes routes, Journal journal, Pool pool, StringRemoval removal, Reinsertion reinsertion) {
        CapacityRule capacity = routes.rules().capacity();
        List<Integer> used = new ArrayList<>();
        double room = 0;
        for (int vehicle = 0; vehicle < routes.problem().fleet().size(); vehicle++) {
            if (routes.size(vehicle) > 0) {
                used.add(vehicle);
                room += capacity.room[vehicle];
            }
        }
        used.sort(Comparator.comparingInt(routes::size));
        int count = Math.min(used.size() - 1, (int) Math.ceil(SQUEEZED_SHARE * used.size()));
        for (int vehicle : used.subList(0, Math.max(0, count))) {
            journal.begin();
            pool.clear();
            removal.removeRoute(vehicle);
            room -= Math.min(Double.MAX_VALUE, capacity.room[vehicle]);
            if (room < 0
                    || pool.size() > RegionSearch.MAX_DISSOLVED
                    || !reinsertion.run(Double.POSITIVE_INFINITY, 0, false)
                    || !journal.isImprovement(Double.MAX_VALUE)) {
                journal.rollBack();
                return;
            }
        }
    }
}
