package io.github.timefoldda.internal.score.search;

import io.github.timefoldda.internal.geometry.Shortlist;
import io.github.timefoldda.internal.score.draft.Draft;
import io.github.timefoldda.internal.score.draft.Groups;
import io.github.timefoldda.internal.score.draft.Stops;
import io.github.timefoldda.internal.score.forecast.Measures;
import io.github.timefoldda.internal.score.forecast.RouteForecast;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Ranks the ways to insert a bundle, without asking the score: the likely ones by cost, then the last resorts. */
final class Placements {

    /** One visit's index on a vehicle, or else a whole new route for several. */
    @SuppressWarnings("ArrayRecordComponent") // A carrier that is never compared.
    private record Placement(int vehicle, int[] visits, int index, int[] route) {}

    private static final int MAX_COUNT = 48;

    /** As many are kept for an insertion without a score. The best may only seem so, until its lateness is added up. */
    private static final int SAFE_COUNT = 6;

    private static final int POSITIONS_PER_ROUTE = 4;

    /** A group is tried in full on this many routes, where its members would each be cheapest alone. */
    private static final int ROUTES_PER_GROUP = 6;

    private static final int MAX_ALTERNATIVES = 8;
    private static final int HELPER_KINDS = 2;
    private static final int[] NO_ROUTE = {};

    private final Workspace space;
    private final Draft draft;
    private final VehicleChoice vehicles;
    private final RouteScan scan;
    private final RouteForecast trial;
    private final List<Placement> placements = new ArrayList<>();
    private final Shortlist manyRanks = new Shortlist(MAX_COUNT);
    private final Shortlist fewRanks = new Shortlist(SAFE_COUNT);
    private final Shortlist oneRank = new Shortlist(1);
    private final Shortlist allPositions = new Shortlist(MAX_COUNT);
    private final Shortlist positions = new Shortlist(POSITIONS_PER_ROUTE);
    private final Shortlist best = new Shortlist(1);
    private final Shortlist routes = new Shortlist(MAX_COUNT);
    private Shortlist ranking = manyRanks;
    private RouteScan.Filter filter = RouteScan.Filter.LIKELY;
    private Runnable beforeRoute = () -> {};

    Placements(Workspace space) {
        this.space = space;
        draft = space.draft;
        vehicles = new VehicleChoice(space);
        scan = new RouteScan(space);
        trial = new RouteForecast(space.forecast);
    }

    /**
     * For visits that share a vehicle, or of which one is served. They are on no route. Looking at a route may ask for
     * travel, so a stop ends it.
     */
    void find(Bundle bundle, Reach reach, RouteScan.Filter chosen) {
        find(bundle, reach, chosen, draft.stop()::check);
    }

    /** As {@link #find}, for all positions, and also after a stop. */
    void findInAnyCase(Bundle bundle, Reach reach) {
        find(bundle, reach, RouteScan.Filter.ALL, () -> {});
    }

    private void find(Bundle bundle, Reach reach, RouteScan.Filter chosen, Runnable check) {
        beforeRoute = check;
        filter = chosen;
        boolean isRough = space.acceptance.mayBeLate() || space.plan.hasWaits();
        ranking = filter != RouteScan.Filter.SAFE ? manyRanks : isRough ? fewRanks : oneRank;
        ranking.clear();
        placements.clear();
        scan.begin(bundle.groups(), filter);
        if (bundle.kind() == Groups.Kind.ONE_SERVED) {
            int[] others = Arrays.copyOfRange(bundle.visits(), 1, bundle.visits().length);
            others = others.length < MAX_ALTERNATIVES ? others : Stops.shuffled(others, space.dice);
            findTogether(bundle.single(bundle.first()), reach);
            for (int index = 0; index < Math.min(others.length, MAX_ALTERNATIVES - 1); index++) {
                findTogether(bundle.single(others[index]), reach);
            }
        } else {
            findTogether(bundle, reach);
        }
        if (isRough && filter.isPicky()) {
            addUpLateness();
        }
    }

    private void findTogether(Bundle bundle, Reach reach) {
        if (reach != Reach.HELPED) {
            vehicles.list(bundle, reach, filter.isPicky() && !space.acceptance.mayOverload());
            if (bundle.visits().length == 1) {
                findForVisit(bundle.visits(), reach);
            } else {
                findForGroup(bundle.visits(), reach);
            }
        }
        if (space.helpers.exist() && !space.helpers.has(bundle.first()) && reach != Reach.EMPTY) {
            for (int helper : space.helpers.sparesFor(bundle.first(), HELPER_KINDS)) {
                double trip = space.costs.ofCost(space.forecast.roundTrip(0, bundle.first(), helper));
                if (reach == Reach.HELPED || count() == 0 || expectedCost(0) > trip) {
                    vehicles.list(bundle, reach, false);
                    findWithHelper(bundle.visits(), helper);
                }
            }
        }
    }

    private void findForVisit(int[] visit, Reach reach) {
        // What the near routes refuse may fit on any vehicle, so the placements are spread over all.
        int perRoute = reach == Reach.FAR ? Math.max(1, MAX_COUNT / Math.max(1, vehicles.size())) : POSITIONS_PER_ROUTE;
        Shortlist found = perRoute == 1 || ranking == oneRank ? best : reach == Reach.FAR ? allPositions : positions;
        for (int index = 0; index < vehicles.size(); index++) {
            int vehicle = vehicles.get(index);
            beforeRoute.run();
            scan.scan(vehicle, space.plan.timed(vehicle), visit[0], ranking.bound(), found);
            for (int rank = 0; rank < Math.min(perRoute, found.size()); rank++) {
                offer(new Placement(vehicle, visit, found.item(rank), NO_ROUTE), found.key(rank));
            }
        }
    }

    private void findForGroup(int[] visits, Reach reach) {
        routes.clear();
        for (int index = 0; index < vehicles.size(); index++) {
            int vehicle = vehicles.get(index);
            double total = 0;
            for (int member = 0; member < visits.length && Double.isFinite(total); member++) {
                total += scanFreely(vehicle, space.plan.of(vehicle), visits[member], best)
                        .bound();
            }
            routes.offer(vehicle, total);
        }
        for (int rank = 0; rank < routes.size() && (rank < ROUTES_PER_GROUP || reach == Reach.FAR); rank++) {
            boolean isBrief = reach == Reach.FAR || visits.length > Groups.MAX_SMALL;
            offerRoutes(routes.item(rank), visits[0], visits, isBrief ? 1 : POSITIONS_PER_ROUTE);
        }
    }

    private void findWithHelper(int[] visits, int helper) {
        for (int index = 0; index < vehicles.size(); index++) {
            if (draft.mayTake(vehicles.get(index), helper)) {
                offerRoutes(vehicles.get(index), helper, Stops.appended(visits, helper), POSITIONS_PER_ROUTE);
            }
        }
    }

    /** Puts one of the visits at each of its best positions, and the others where they then look best. */
    private void offerRoutes(int vehicle, int opener, int[] visits, int count) {
        scanFreely(vehicle, space.plan.of(vehicle), opener, positions);
        for (int rank = 0; rank < Math.min(count, positions.size()); rank++) {
            int[] route = Stops.with(draft.route(vehicle), positions.item(rank), opener);
            for (int member = 0; member < visits.length && route.length > 0; member++) {
                if (visits[member] != opener) {
                    space.countPositions(route.length);
                    scanFreely(vehicle, trial.of(vehicle, route), visits[member], best);
                    route = best.size() == 0 ? NO_ROUTE : Stops.with(route, best.item(0), visits[member]);
                }
            }
            if (route.length > 0) {
                offer(new Placement(vehicle, visits, 0, route), scan.keyOf(vehicle, trial.of(vehicle, route), visits));
            }
        }
    }

    private Shortlist scanFreely(int vehicle, RouteForecast expected, int visit, Shortlist found) {
        beforeRoute.run();
        scan.scan(vehicle, expected, visit, Double.POSITIVE_INFINITY, found);
        return found;
    }

    private void offer(Placement placement, double key) {
        if (key < ranking.bound()) {
            ranking.offer(placements.size(), key);
            placements.add(placement);
        }
    }

    /** A scan only sees the first delay that a position causes. Those that could still be best get their true cost. */
    private void addUpLateness() {
        int[] items = ranking.toArray();
        double[] keys = new double[items.length];
        double[] before = space.plan.measures();
        double least = Double.POSITIVE_INFINITY;
        for (int rank = 0; rank < items.length; rank++) {
            keys[rank] = ranking.key(rank);
            if (keys[rank] < least) {
                double[] added = added(rank, before);
                boolean isBarred = added[Measures.BREACHES] > 0 && !space.acceptance.mayBreakLearnedRule();
                keys[rank] = isBarred
                        ? Double.POSITIVE_INFINITY
                        : space.costs.of(added) + Math.min(0, added[Measures.BREACHES]) * space.costs.breachCost();
                least = Math.min(least, keys[rank]);
            }
        }
        ranking.clear();
        for (int rank = 0; rank < items.length; rank++) {
            ranking.offer(items[rank], keys[rank]);
        }
    }

    /** What a placement adds to these measures of the plan. */
    double[] added(int rank, double[] before) {
        double[] added = CostGuess.between(before, space.plan.measuresWith(vehicle(rank), route(rank)));
        added[Measures.AFFINITY] = space.costs.affinity(visits(rank), vehicle(rank));
        return added;
    }

    int count() {
        return ranking.size();
    }

    private Placement at(int rank) {
        return placements.get(ranking.item(rank));
    }

    int vehicle(int rank) {
        return at(rank).vehicle();
    }

    /** Those that it adds. */
    int[] visits(int rank) {
        return at(rank).visits();
    }

    /** The vehicle's route with the visits. */
    int[] route(int rank) {
        Placement placement = at(rank);
        return placement.route().length > 0
                ? placement.route()
                : Stops.with(draft.route(placement.vehicle()), placement.index(), placement.visits());
    }

    boolean isLastResort(int rank) {
        return ranking.key(rank) >= RouteScan.LAST_RESORT;
    }

    /** Whether the description lets the vehicle serve the visits, and has a road for them. */
    boolean isAllowed(int rank) {
        return ranking.key(rank) < RouteScan.LAST_RESORT * RouteScan.FORBIDDEN;
    }

    /** What a placement that is no last resort is expected to cost. */
    double expectedCost(int rank) {
        return ranking.key(rank);
    }

    /** Teaches whether the score has accepted a placement. */
    void learn(int rank, boolean accepted) {
        Placement placement = at(rank);
        int vehicle = placement.vehicle();
        if (placement.route().length > 0) {
            scan.learn(vehicle, placement.visits()[0], trial.of(vehicle, placement.route()), accepted);
        } else {
            scan.learn(vehicle, placement.visits()[0], placement.index(), accepted);
        }
    }

    /** Makes the best placement, if there is one. */
    boolean takeBest() {
        if (count() > 0) {
            draft.set(vehicle(0), route(0));
        }
        return count() > 0;
    }
}
