package io.github.timefoldda.internal.routing.move;

import io.github.timefoldda.internal.problem.Fleet;
import io.github.timefoldda.internal.routing.route.Routes;
import io.github.timefoldda.internal.routing.rule.Links;
import java.util.Arrays;

/** What a route of its own would cost a visit or a pair. That is seldom worth a closer look. */
final class Openings {

    private final Routes routes;
    /** Per visit; NaN until it is needed. */
    private final double[] cheapest;

    Openings(Routes routes) {
        this.routes = routes;
        cheapest = new double[routes.problem().visits().count()];
        Arrays.fill(cheapest, Double.NaN);
    }

    /** In any type of vehicle, for a route from the first visit to the last, which may be the same. */
    double cheapest(int first, int last) {
        if (Double.isNaN(cheapest[first])) {
            cheapest[first] = cheapestOfAllTypes(first, last);
        }
        return cheapest[first];
    }

    private double cheapestOfAllTypes(int first, int last) {
        Fleet fleet = routes.problem().fleet();
        Links links = routes.links();
        double least = Double.POSITIVE_INFINITY;
        for (int type = 0; type < fleet.typeCount(); type++) {
            int vehicle = fleet.member(type, 0);
            double travel = links.cost(vehicle, links.start(vehicle), first)
                    + (first == last ? 0 : links.cost(vehicle, first, last))
                    + links.cost(vehicle, last, links.end(vehicle));
            double cost = fleet.vehicle(vehicle).fixedCost() + routes.unitCost(vehicle) * travel;
            least = cost < least && !fleet.vehicle(vehicle).isClosed() ? cost : least;
        }
        return least;
    }
}
