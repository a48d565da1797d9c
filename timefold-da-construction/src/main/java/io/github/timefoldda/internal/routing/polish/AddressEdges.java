package io.github.timefoldda.internal.routing.polish;

import io.github.timefoldda.internal.problem.Visits;
import io.github.timefoldda.internal.routing.move.Insertion;
import io.github.timefoldda.internal.routing.move.NearLegs;
import io.github.timefoldda.internal.routing.route.Routes;

/** A visit from elsewhere belongs before or behind a run of visits at one address, and seldom within it. */
final class AddressEdges {

    /** A longer run is not followed to its end. */
    static final int MAX_RUN = 100;

    private final Routes routes;
    private final NearLegs nearLegs;
    private final double radius;

    /** Two visits count as one address up to a travel cost of the radius. */
    AddressEdges(Routes routes, NearLegs nearLegs, double radius) {
        this.routes = routes;
        this.nearLegs = nearLegs;
        this.radius = radius;
    }

    /** Offers the visit the edges of the runs that its neighbours are in. */
    void offer(int visit, Insertion insertion) {
        if (routes.problem().visits().partner(visit) != Visits.NONE) {
            return;
        }
        int[] sides = nearLegs.sides()[visit];
        for (int rank = 0; rank < sides.length; rank++) {
            if (Math.abs(routes.legsBySide()[sides[rank]]) <= radius && nearLegs.costs()[visit][rank] > radius) {
                insertion.offerAfter(edgeFrom(sides[rank]));
            }
        }
    }

    /** The node that the first long leg on this side leaves. */
    private int edgeFrom(int side) {
        int node = side >> 1;
        boolean forwards = side == Routes.behind(node);
        int before = forwards ? node : routes.previous(node);
        for (int passed = 0; passed < MAX_RUN && Math.abs(routes.costToNext(before)) <= radius; passed++) {
            if (!routes.isVisit(forwards ? routes.next(before) : before)) {
                break;
            }
            before = forwards ? routes.next(before) : routes.previous(before);
        }
        return before;
    }
}
