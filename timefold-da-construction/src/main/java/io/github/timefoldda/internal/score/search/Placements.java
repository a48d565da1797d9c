package io.github.timefoldda.internal.score.search;

import io.github.timefoldda.internal.geometry.Shortlist;
import io.github.timefoldda.internal.problem.VisitSpec;
import io.github.timefoldda.internal.score.draft.Stops;
import io.github.timefoldda.internal.score.forecast.Effect;
import io.github.timefoldda.internal.score.forecast.RouteForecast;
import java.util.ArrayList;
import java.util.List;

/** Ranks the ways to insert a visit or a group, without asking the score: the likely ones by cost, then the last resorts. */
final class Placements {

    /** Which positions are ranked. */
    enum Filter {
        /** Those that the score may well accept. */
        LIKELY,
        /** The others too, behind them. */
        ALL,
        /** All, by cost alone, to learn whether the score is as strict as it seemed. */
        CURIOUS
    }

    /** A visit's index on a vehicle, or a group's whole new route. */
    @SuppressWarnings("ArrayRecordComponent") // A carrier that is never compared.
    private record Placement(int vehicle, int index, int[] route) {}

    private static final int MAX_COUNT = 48;

    /** Ranks a last resort behind every cost. */
    private static final double LAST_RESORT = 1e100;

    /** How bad a last resort is, in stops' worth of lateness. */
    private static final double PER_OVERLOAD = 10;

    private static final double FORBIDDEN = 1e6;
    private static final double NO_ROAD = 1e12;

    /** A group is tried in full on this many routes, where its members would each be cheapest alone. */
    private static final int ROUTES_PER_GROUP = 6;

    private static final int[] NO_ROUTE = {};

    private final Workspace space;
    private final CostGuess costs;
    private final AcceptanceGuess acceptance;
    private final VehicleChoice vehicles;
    private final RouteForecast trial;
    private final Effect effect = new Effect();
    private final List<Placement> placements = new ArrayList<>();
    private final Shortlist ranking = new Shortlist(MAX_COUNT);
    private final Shortlist positions = new Shortlist(Reach.NEAR.positionsPerRoute);
    private final Shortlist best = new Shortlist(1);
    private final Shortlist routes = new Shortlist(MAX_COUNT);
    private int[] visits = {};
    private Filter filter = Filter.LIKELY;
    private Runnable beforeRoute = () -> {};
    private double longestDuration;

    Placements(Workspace space, CostGuess costs, AcceptanceGuess acceptance) {
        this.space = space;
        this.costs = costs;
        this.acceptance = acceptance;
        vehicles = new VehicleChoice(space);
        trial = new RouteForecast(space.forecast);
    }

    /** The visits are on no route, and in their group's order. Looking at a route may ask for travel, so a stop ends it. */
    void find(int[] visits, Reach reach, Filter filter) {
        find(visits, reach, filter, space.draft.stop()::check);
    }

    /** As {@link #find}, for all positions, and also after a stop. */
    void findInAnyCase(int[] visits, Reach reach) {
        find(visits, reach, Filter.ALL, () -> {});
    }

    private void find(int[] visits, Reach reach, Filter filter, Runnable beforeRoute) {
        this.beforeRoute = beforeRoute;
        this.visits = visits;
        this.filter = filter;
        placements.clear();
        ranking.clear();
        vehicles.list(visits, reach, filter == Filter.LIKELY && !acceptance.mayOverload());
        longestDuration = space.forecastOf(space.longestVehicle()).duration();
        for (int index = 0; index < vehicles.size(); index++) {
            longestDuration = Math.max(
                    longestDuration, space.forecastOf(vehicles.get(index)).duration());
        }
        if (space.groups.of(visits[0]).length == 1) {
            findForVisit(reach);
        } else {
            findForGroup(reach);
        }
    }

    private void findForVisit(Reach reach) {
        for (int index = 0; index < vehicles.size(); index++) {
            int vehicle = vehicles.get(index);
            scan(vehicle, space.forecastOf(vehicle), visits[0], positions);
            for (int rank = 0; rank < Math.min(reach.positionsPerRoute, positions.size()); rank++) {
                offer(new Placement(vehicle, positions.item(rank), NO_ROUTE), positions.key(rank));
            }
        }
    }

    private void findForGroup(Reach reach) {
        routes.clear();
        for (int index = 0; index < vehicles.size(); index++) {
            int vehicle = vehicles.get(index);
            double total = 0;
            for (int member = 0; member < visits.length && Double.isFinite(total); member++) {
                scan(vehicle, space.forecastOf(vehicle), visits[member], best);
                total += best.bound();
            }
            routes.offer(vehicle, total);
        }
        for (int rank = 0; rank < routes.size() && (rank < ROUTES_PER_GROUP || reach == Reach.FAR); rank++) {
            int vehicle = routes.item(rank);
            RouteForecast before = space.forecastOf(vehicle);
            scan(vehicle, before, visits[0], positions);
            for (int first = 0; first < Math.min(reach.positionsPerRoute, positions.size()); first++) {
                int[] route = completed(vehicle, Stops.with(before.route(), positions.item(first), visits[0]));
                if (route.length > 0) {
                    effect.between(before, trial.of(vehicle, route));
                    offer(new Placement(vehicle, 0, route), key(visits[0], vehicle, trial.isAllowed()));
                }
            }
        }
    }

    /** Adds the other members, each where it looks best. Returns an empty route if one finds no position. */
    private int[] completed(int vehicle, int[] begun) {
        int[] route = begun;
        for (int member = 1; member < visits.length && route.length > 0; member++) {
            scan(vehicle, trial.of(vehicle, route), visits[member], best);
            route = best.size() == 0 ? NO_ROUTE : Stops.with(route, best.item(0), visits[member]);
        }
        return route;
    }

    private void scan(int vehicle, RouteForecast expected, int visit, Shortlist found) {
        beforeRoute.run();
        found.clear();
        boolean isAllowed = space.forecast.allows(vehicle, visit);
        boolean isPicky = filter == Filter.LIKELY;
        if (isPicky && !isAllowed) {
            return;
        }
        boolean skipsLate = isPicky && !acceptance.mayBeLate();
        VisitSpec spec = space.forecast.visit(visit);
        int[] route = expected.route();
        int first = Math.max(space.draft.firstOpenIndex(vehicle), space.groups.firstIndexIn(route, visit));
        for (int index = first; index <= route.length; index++) {
            if (!skipsLate || !Effect.isSurelyLate(expected, spec, index)) {
                effect.ofInsertion(expected, visit, index);
                found.offer(index, key(visit, vehicle, isAllowed));
            }
        }
        space.countPositions(route.length + 1);
    }

    /** Ranks the present effect. Infinity leaves it out. */
    private double key(int visit, int vehicle, boolean isAllowed) {
        if (!effect.isReachable()) {
            return filter == Filter.ALL && !space.draft.allowsUnassigned()
                    ? LAST_RESORT * NO_ROAD
                    : Double.POSITIVE_INFINITY;
        }
        if (isAllowed
                && (filter == Filter.CURIOUS || acceptance.of(effect, visit, vehicle) >= AcceptanceGuess.HOPELESS)) {
            return costs.of(effect, visit, vehicle, longestDuration);
        }
        double breach =
                (effect.lateness + effect.duration / PER_OVERLOAD) / space.stopTime + PER_OVERLOAD * effect.overload;
        return filter == Filter.ALL
                ? LAST_RESORT * (1 + breach + (isAllowed ? 0 : FORBIDDEN))
                : Double.POSITIVE_INFINITY;
    }

    private void offer(Placement placement, double key) {
        if (key < ranking.bound()) {
            ranking.offer(placements.size(), key);
            placements.add(placement);
        }
    }

    int count() {
        return ranking.size();
    }

    int vehicle(int rank) {
        return placements.get(ranking.item(rank)).vehicle();
    }

    /** The vehicle's route with the visits. */
    int[] route(int rank) {
        Placement placement = placements.get(ranking.item(rank));
        return placement.route().length > 0
                ? placement.route()
                : Stops.with(space.draft.route(placement.vehicle()), placement.index(), visits[0]);
    }

    boolean isLastResort(int rank) {
        return ranking.key(rank) >= LAST_RESORT;
    }

    /** Whether the description lets the vehicle serve the visits, and has a road for them. */
    boolean isAllowed(int rank) {
        return ranking.key(rank) < LAST_RESORT * FORBIDDEN;
    }

    /** What a placement that is no last resort is expected to cost. */
    double expectedCost(int rank) {
        return ranking.key(rank);
    }

    /** Teaches the guesses what the score said of a placement. The cost only counts if it was accepted. */
    void learn(int rank, boolean accepted, double cost) {
        Placement placement = placements.get(ranking.item(rank));
        int vehicle = placement.vehicle();
        if (placement.route().length > 0) {
            effect.between(space.forecastOf(vehicle), trial.of(vehicle, placement.route()));
        } else {
            effect.ofInsertion(space.forecastOf(vehicle), visits[0], placement.index());
        }
        if (effect.isReachable()) {
            acceptance.learn(effect, visits[0], vehicle, accepted);
            if (accepted) {
                costs.learn(effect, visits[0], vehicle, longestDuration, cost);
            }
        }
    }
}
