package io.github.timefoldda.internal.routing;

import io.github.timefoldda.internal.problem.Fleet;
import io.github.timefoldda.internal.problem.Visits;
import io.github.timefoldda.internal.routing.prepare.PreparedRun;
import io.github.timefoldda.internal.routing.route.Journal;
import io.github.timefoldda.internal.routing.route.Routes;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Plans the pairs of {@link Hub}s as trips, each hub with an engine of its own, and has the vehicles drive one after the other. */
final class HubTrips {

    /** A trip is offered to at most this many vehicles that are in use, and to one idle vehicle of each type. */
    private static final int MAX_TRIED = 32;

    private final PreparedRun prepared;
    private final Options options;
    private final Deque<Hub> waiting;
    private final List<int[]> trips = new ArrayList<>();
    private @Nullable Engine engine;

    HubTrips(PreparedRun prepared, Options options) {
        this.prepared = prepared;
        this.options = new Options(
                false,
                Math.min(1, options.polishEffort()),
                null,
                options.threadCount(),
                null,
                null,
                null,
                options.threadFactory());
        waiting = new ArrayDeque<>(Hub.allOf(prepared));
    }

    boolean isOver() {
        return waiting.isEmpty();
    }

    /** One slice of the engine of one hub. */
    void advance() {
        Hub hub = waiting.getFirst();
        Engine running = engine != null
                ? engine
                : new Engine(hub.asPlainVisits(), options, prepared.workers()::shouldStop, null);
        engine = running;
        running.advance(Engine.LONG_SLICE, false);
        if (running.isPolished()) {
            Arrays.stream(running.checkedBest())
                    .filter(route -> route.length > 0)
                    .map(hub::tripOf)
                    .forEach(trips::add);
            waiting.removeFirst();
            engine = null;
        }
    }

    /** The most urgent trip goes first. One that fits on no vehicle is left out. */
    int[][] routes() {
        Visits visits = prepared.problem().visits();
        Routes routes = new Routes(prepared.problem(), prepared.problem().keptRoutes());
        Journal journal = new Journal(routes);
        trips.sort(Comparator.comparingDouble(trip ->
                Arrays.stream(trip).mapToDouble(visits::latestStart).min().orElseThrow()));
        for (int[] trip : trips) {
            int best = -1;
            double leastCost = Double.POSITIVE_INFINITY;
            for (int vehicle : candidates(routes)) {
                journal.begin();
                append(routes, journal, vehicle, trip);
                if (journal.addedCost() < leastCost && routes.isFeasible(vehicle)) {
                    best = vehicle;
                    leastCost = journal.addedCost();
                }
                journal.rollBack();
            }
            if (best >= 0) {
                append(routes, journal, best, trip);
            }
        }
        return routes.toArrays();
    }

    /** Those in use that are free first. */
    private int[] candidates(Routes routes) {
        Fleet fleet = prepared.problem().fleet();
        IntStream used = IntStream.range(0, fleet.size())
                .filter(vehicle -> routes.size(vehicle) > 0)
                .boxed()
                .sorted(Comparator.<Integer>comparingDouble(
                                vehicle -> routes.earliestDeparture(lastOf(routes, vehicle)))
                        .thenComparingInt(routes::size))
                .limit(MAX_TRIED)
                .mapToInt(vehicle -> vehicle);
        return IntStream.concat(used, IntStream.range(0, fleet.typeCount()).map(routes::idleVehicle))
                .filter(vehicle -> vehicle >= 0 && routes.costToNext(lastOf(routes, vehicle)) >= 0)
                .toArray();
    }

    private static int lastOf(Routes routes, int vehicle) {
        return routes.previous(routes.end(vehicle));
    }

    private static void append(Routes routes, Journal journal, int vehicle, int[] trip) {
        for (int visit : trip) {
            journal.insert(visit, lastOf(routes, vehicle));
        }
    }
}
