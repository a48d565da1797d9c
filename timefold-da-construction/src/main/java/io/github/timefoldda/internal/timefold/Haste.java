package io.github.timefoldda.internal.timefold;

import io.github.timefoldda.internal.model.Costs;
import io.github.timefoldda.internal.model.Roster;
import io.github.timefoldda.internal.problem.Problem;
import io.github.timefoldda.internal.problem.VisitSpec;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Remembers which visits a terminated run placed in a hurry. A queued problem change reads as a termination, and the rerun must not
 * take those visits for the user's own choice. It sees a changed clone, so each is known by its data and its two legs.
 */
final class Haste {

    static final Haste NONE = new Haste(new long[0]);

    private final long[] marks;

    private Haste(long[] marks) {
        this.marks = marks;
    }

    /** The visits that the routes add to those of the problem. */
    static Haste of(Problem problem, int[][] routes) {
        return new Haste(IntStream.range(0, routes.length)
                .boxed()
                .flatMapToLong(vehicle -> IntStream.range(0, routes[vehicle].length)
                        .filter(index -> !problem.isKept(routes[vehicle][index]))
                        .mapToLong(index -> mark(problem, vehicle, routes[vehicle], index)))
                .sorted()
                .toArray());
    }

    boolean isEmpty() {
        return marks.length == 0;
    }

    /** The roster's visits that were placed in the hurry. None if it has few of them, since it is another plan then. */
    BitSet visitsOf(Problem problem, Roster roster) {
        BitSet hasty = new BitSet();
        int[][] routes = roster.routes();
        for (int vehicle = 0; marks.length > 0 && vehicle < routes.length; vehicle++) {
            for (int index = roster.states().get(vehicle).pinnedCount(); index < routes[vehicle].length; index++) {
                hasty.set(
                        routes[vehicle][index],
                        Arrays.binarySearch(marks, mark(problem, vehicle, routes[vehicle], index)) >= 0);
            }
        }
        if (2 * hasty.cardinality() <= marks.length) {
            hasty.clear();
        }
        // A visit stays with its partner, or the rerun could find a delivery assigned without its pickup.
        problem.pairs().stream()
                .filter(pair -> hasty.get(pair.pickup()) != hasty.get(pair.delivery()))
                .forEach(pair -> hasty.clear(pair.pickup()));
        return hasty;
    }

    private static long mark(Problem problem, int vehicle, int[] route, int index) {
        int visit = route[index];
        VisitSpec spec = problem.visit(visit);
        double[] data = {
            Costs.leg(problem, index == 0 ? problem.vehicle(vehicle).start() : route[index - 1], visit),
            Costs.leg(
                    problem,
                    visit,
                    index + 1 == route.length ? problem.vehicle(vehicle).end() : route[index + 1]),
            Costs.leg(problem, problem.vehicle(vehicle).start(), visit),
            spec.serviceTime(),
            Arrays.stream(spec.demand()).sum()
        };
        long mark = 0;
        for (double value : data) {
            mark = Long.rotateLeft(mark * 0x9e3779b97f4a7c15L, 29) + Double.doubleToLongBits(value);
        }
        return mark;
    }
}
