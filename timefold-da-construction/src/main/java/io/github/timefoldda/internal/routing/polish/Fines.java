package io.github.timefoldda.internal.routing.polish;

import io.github.timefoldda.internal.routing.route.Routes;
import io.github.timefoldda.internal.routing.rule.CapacityRule;
import org.jspecify.annotations.Nullable;

/**
 * The fines of one region. A full fleet leaves few feasible moves, and a search that may pass through overloaded and late
 * plans finds many more. A vehicle that keeps breaking a rule pays ever more, until the trouble moves on.
 */
final class Fines {

    /** What a vehicle's fine is multiplied by at each adjustment, if it breaks the rule and if it does not. */
    private static final double RISE = 1.2;

    private static final double FALL = 0.9;

    /** In place of the fall, while more routes break the rule than the round tolerates. */
    private static final double GENERAL_RISE = 1.08;

    /** Beyond any cost of a route, and far from drowning that in rounding errors. */
    private static final double MAX_FACTOR = 1e4;

    /** One vehicle's fines as multiples of the tariff. They last from round to round. */
    static final class Standing {
        private double overload = 1;
        private double lateness = 1;
    }

    private final Routes routes;
    private final CapacityRule capacity;
    private final Tariff tariff;
    private final double tolerance;
    /** Per vehicle; null for one that must keep the rules. */
    private final @Nullable Standing[] standings;

    Fines(Routes routes, Climate climate, @Nullable Standing[] standings) {
        this.routes = routes;
        tariff = climate.tariff();
        tolerance = climate.tolerance();
        this.standings = standings;
        capacity = routes.rules().capacity();
        charge(tariff);
    }

    void adjust() {
        if (tariff.isStrict()) {
            return;
        }
        int used = 0;
        int overloaded = 0;
        int late = 0;
        for (int vehicle = 0; vehicle < standings.length; vehicle++) {
            used += Math.min(1, routes.size(vehicle));
            overloaded += isOverloaded(vehicle) ? 1 : 0;
            late += routes.lateness(vehicle) > 0 ? 1 : 0;
        }
        double tolerated = Math.max(1, tolerance * used);
        for (int vehicle = 0; vehicle < standings.length; vehicle++) {
            Standing standing = standings[vehicle];
            if (standing != null) {
                standing.overload = adjusted(standing.overload, isOverloaded(vehicle), overloaded > tolerated);
                standing.lateness = adjusted(standing.lateness, routes.lateness(vehicle) > 0, late > tolerated);
            }
        }
        charge(tariff);
    }

    private static double adjusted(double factor, boolean breaks, boolean tooMany) {
        return Math.max(1, Math.min(MAX_FACTOR, factor * (breaks ? RISE : tooMany ? GENERAL_RISE : FALL)));
    }

    private void charge(Tariff base) {
        for (int vehicle = 0; vehicle < standings.length; vehicle++) {
            Standing standing = standings[vehicle];
            if (standing != null) {
                routes.setFines(vehicle, base.overload() * standing.overload, base.lateness() * standing.lateness);
            }
        }
        routes.recount();
    }

    private boolean isOverloaded(int vehicle) {
        return capacity.fine(vehicle, capacity.room[vehicle]) > 0;
    }

    private boolean isFined(int vehicle) {
        return routes.size(vehicle) > 0 && (isOverloaded(vehicle) || routes.lateness(vehicle) > 0);
    }

    /** The first vehicle from this one on, going round, that pays a fine; or -1. */
    int nextFined(int from) {
        for (int passed = 0; passed < standings.length; passed++) {
            int vehicle = from + passed < standings.length ? from + passed : from + passed - standings.length;
            if (isFined(vehicle)) {
                return vehicle;
            }
        }
        return -1;
    }

    /** Takes the fines out of the routes' cost, and returns whether there were any. */
    boolean lift() {
        routes.recount();
        boolean any = nextFined(0) >= 0;
        charge(Tariff.STRICT);
        return any;
    }
}
