package io.github.timefoldda.internal.routing.polish;

import io.github.timefoldda.internal.routing.route.Routes;

/**
 * What a plan pays for having its routes at all, as shares of its cost. Where that is much, fewer routes may be better.
 *
 * @param vehicles the fixed costs
 * @param depotLegs the legs from and to depots
 */
record Overhead(double vehicles, double depotLegs) {

    /** Below this, more routes are as often better as fewer. */
    private static final double DEAR = 0.2;

    static Overhead of(Routes routes) {
        double fixed = 0;
        double legs = 0;
        double total = 0;
        for (int vehicle = 0; vehicle < routes.problem().fleet().size(); vehicle++) {
            if (routes.size(vehicle) > 0) {
                double both = routes.costToNext(routes.start(vehicle))
                        + routes.costToNext(routes.previous(routes.end(vehicle)));
                fixed += routes.problem().fleet().vehicle(vehicle).fixedCost();
                legs += routes.unitCost(vehicle) * Math.max(0, both);
                total += routes.costOf(vehicle);
            }
        }
        return new Overhead(fixed / total, legs / total);
    }

    /** Whether fewer routes are worth a cooling that is the only one. */
    boolean callsForSqueeze() {
        return vehicles > DEAR;
    }

    /** Whether they are worth one cooling of several. */
    boolean invitesSqueeze() {
        return vehicles + depotLegs > DEAR;
    }
}
