package io.github.timefoldda.benchmark.arm;

import io.github.timefoldda.internal.geometry.Ordering;
import io.github.timefoldda.internal.problem.Legs;
import io.github.timefoldda.internal.problem.Vehicle;
import io.github.timefoldda.internal.problem.Visits;
import io.github.timefoldda.internal.routing.prepare.Jobs;
import io.github.timefoldda.internal.routing.prepare.PreparedRun;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * Clarke and Wright's parallel savings over the pipeline's neighbour lists, for a {@link PlainProblem}. Each job begins
 * as a route of its own, and routes are joined end to end, the largest saving first.
 */
final class Savings {

    private final PreparedRun prepared;
    private final Visits visits;
    private final Legs legs;
    private final Vehicle vehicle;
    private final boolean reversible;
    /** The route that each visit is on. */
    private final Route[] routeOf;

    @SuppressWarnings("ArrayRecordComponent") // A carrier that is never compared.
    private record Route(int[] stops, double load) {}

    private Savings(PreparedRun prepared) {
        this.prepared = prepared;
        visits = prepared.problem().visits();
        legs = prepared.problem().legs();
        vehicle = prepared.problem().fleet().vehicle(0);
        reversible = prepared.problem().source().pairs().isEmpty();
        routeOf = new Route[visits.count()];
        Jobs jobs = new Jobs(prepared);
        for (int job : jobs.free()) {
            int[] stops = jobs.isPair(job) ? new int[] {job, jobs.last(job)} : new int[] {job};
            assign(new Route(stops, visits.demand(job, 0)));
        }
    }

    /** One route per vehicle. Where the fleet is too small, the shortest routes are left out. */
    static int[][] routes(PreparedRun prepared) {
        Savings savings = new Savings(prepared);
        savings.joinAll();
        int[][] routes = new int[prepared.problem().fleet().size()][0];
        int[][] longestFirst = IntStream.range(0, savings.routeOf.length)
                .filter(visit -> savings.routeOf[visit].stops[0] == visit)
                .mapToObj(visit -> savings.routeOf[visit].stops)
                .sorted(Comparator.comparingInt(stops -> -stops.length))
                .toArray(int[][]::new);
        System.arraycopy(longestFirst, 0, routes, 0, Math.min(routes.length, longestFirst.length));
        return routes;
    }

    private void joinAll() {
        int[][] lists = prepared.problem().isTimed()
                ? prepared.neighbours().successors()
                : prepared.neighbours().near();
        int[] from = IntStream.range(0, lists.length)
                .flatMap(visit -> Arrays.stream(lists[visit]).map(other -> visit))
                .toArray();
        int[] to = Arrays.stream(lists).flatMapToInt(Arrays::stream).toArray();
        double[] added = new double[from.length];
        Arrays.setAll(
                added,
                leg -> legs.cost(from[leg], to[leg])
                        - legs.cost(from[leg], vehicle.end())
                        - legs.cost(vehicle.start(), to[leg]));
        for (int leg : Ordering.of(added)) {
            if (added[leg] <= 0) {
                join(from[leg], to[leg]);
            }
        }
    }

    private void join(int from, int to) {
        int[] head = routeOf[from].stops;
        int[] tail = routeOf[to].stops;
        double load = routeOf[from].load + routeOf[to].load;
        boolean turnsHead = head[head.length - 1] != from;
        boolean turnsTail = tail[0] != to;
        if (head[0] == tail[0]
                || load > vehicle.capacity().get(0)
                || (turnsHead && !(reversible && head[0] == from))
                || (turnsTail && !(reversible && tail[tail.length - 1] == to))) {
            return;
        }
        int[] stops = new int[head.length + tail.length];
        copy(head, turnsHead, stops, 0);
        copy(tail, turnsTail, stops, head.length);
        if (!prepared.problem().isTimed() || isOnTime(stops)) {
            assign(new Route(stops, load));
        }
    }

    private static void copy(int[] part, boolean reversed, int[] target, int offset) {
        for (int index = 0; index < part.length; index++) {
            target[offset + index] = part[reversed ? part.length - 1 - index : index];
        }
    }

    private boolean isOnTime(int[] stops) {
        double clock = vehicle.shiftStart();
        int at = vehicle.start();
        for (int visit : stops) {
            clock = Math.max(clock + legs.time(at, visit), visits.earliestStart(visit));
            if (clock > visits.latestStart(visit)) {
                return false;
            }
            clock += visits.serviceTime(visit);
            at = visit;
        }
        return clock + legs.time(at, vehicle.end()) <= vehicle.shiftEnd();
    }

    private void assign(Route route) {
        for (int visit : route.stops) {
            routeOf[visit] = route;
        }
    }
}
