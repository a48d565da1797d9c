package io.github.timefoldda.internal.routing.route;

/**
 * The sizes of things in a plan, which a search measures its steps by.
 *
 * @param legCost the size of a local change: the mean cost of the legs that lead from one address to another
 * @param addressRadius up to what travel cost two visits count as one address: 0, unless most legs are tiny beside the
 *     rest, as where each flat of a house has coordinates of its own
 * @param crowdedShare the share of the placed visits that another one follows at the same address
 * @param routeLength the visits per vehicle in use, or 0
 */
public record Scale(double legCost, double addressRadius, double crowdedShare, double routeLength) {

    /** As a share of the mean leg; and the share of all legs that must be so short for addresses to have a size. */
    private static final double TINY_LEG = 0.3;

    private static final double MOST_LEGS = 0.7;

    /** If fewer visits follow one at the same address, moving visits serves as well as moving addresses. */
    private static final double MIN_CROWDED_SHARE = 0.2;

    public static Scale of(Routes routes) {
        double radius = addressRadius(routes);
        return new Scale(meanLegCost(routes, radius), radius, crowdedShare(routes, radius), meanRouteLength(routes));
    }

    /** Whether a search should move whole addresses. */
    public boolean isCrowded() {
        return crowdedShare > MIN_CROWDED_SHARE;
    }

    public double addressesPerRoute() {
        return routeLength * (1 - crowdedShare);
    }

    private static double crowdedShare(Routes routes, double radius) {
        int placed = 0;
        int crowded = 0;
        for (int visit = 0; routes.isVisit(visit); visit++) {
            placed += routes.isPlaced(visit) ? 1 : 0;
            crowded += Math.abs(routes.costToNext(visit)) <= radius && routes.isVisit(routes.next(visit)) ? 1 : 0;
        }
        return (double) crowded / Math.max(1, placed);
    }

    private static double meanLegCost(Routes routes, double radius) {
        double sum = 0;
        int count = 0;
        for (int visit = 0; routes.isVisit(visit); visit++) {
            if (routes.costToNext(visit) > radius && routes.isVisit(routes.next(visit))) {
                sum += routes.unitCost(routes.vehicleOf(visit)) * routes.costToNext(visit);
                count++;
            }
        }
        return count == 0 ? 0 : sum / count;
    }

    private static double addressRadius(Routes routes) {
        double[] legs = new double[routes.problem().visits().count()];
        double sum = 0;
        int count = 0;
        for (int visit = 0; visit < legs.length; visit++) {
            if (routes.costToNext(visit) >= 0 && routes.isVisit(routes.next(visit))) {
                legs[count++] = routes.costToNext(visit);
                sum += routes.costToNext(visit);
            }
        }
        double radius = TINY_LEG * sum / Math.max(1, count);
        int tiny = 0;
        for (int leg = 0; leg < count; leg++) {
            tiny += legs[leg] <= radius ? 1 : 0;
        }
        return tiny > MOST_LEGS * count ? radius : 0;
    }

    private static double meanRouteLength(Routes routes) {
        int used = 0;
        int placed = 0;
        for (int vehicle = 0; vehicle < routes.problem().fleet().size(); vehicle++) {
            used += Math.min(1, routes.size(vehicle));
            placed += routes.size(vehicle);
        }
        return (double) placed / Math.max(1, used);
    }
}
