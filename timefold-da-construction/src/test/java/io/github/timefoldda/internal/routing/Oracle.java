package io.github.timefoldda.internal.routing;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.timefoldda.internal.problem.PairSpec;
import io.github.timefoldda.internal.problem.Problem;
import io.github.timefoldda.internal.problem.Travel;
import io.github.timefoldda.internal.problem.VehicleSpec;
import io.github.timefoldda.internal.problem.VisitSpec;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Judges routes by driving them, from the problem's own statement and with none of the engine's code. */
public record Oracle(Problem problem) {

    /** No test problem has a window that opens later. */
    private static final int HORIZON = 2000;

    public boolean isFeasible(int vehicle, int[] route) {
        VehicleSpec spec = problem.vehicle(vehicle);
        return route.length == 0
                || ((spec.allowedVisits() == null || Arrays.stream(route).allMatch(spec.allowedVisits()::get))
                        && route.length <= spec.maxStops()
                        && Double.isFinite(distance(spec, route))
                        && distance(spec, route) <= spec.maxDistance()
                        && IntStream.range(0, problem.dimensionCount())
                                .allMatch(dimension -> peakLoad(route, dimension) <= spec.capacity()[dimension])
                        && problem.pairs().stream().allMatch(pair -> isInOrder(pair, route))
                        && isOnTime(spec, route));
    }

    private double peakLoad(int[] route, int dimension) {
        double load = Arrays.stream(route)
                .mapToDouble(visit -> problem.visit(visit).demand()[dimension])
                .sum();
        double peak = load;
        for (int visit : route) {
            VisitSpec stop = problem.visit(visit);
            load += (stop.returned().length == 0 ? 0 : stop.returned()[dimension]) - stop.demand()[dimension];
            for (PairSpec pair : problem.pairs()) {
                load += pair.pickup() == visit
                        ? pair.load()[dimension]
                        : pair.delivery() == visit ? -pair.load()[dimension] : 0;
            }
            peak = Math.max(peak, load);
        }
        return peak;
    }

    private boolean isInOrder(PairSpec pair, int[] route) {
        int pickup = indexOf(pair.pickup(), route);
        int delivery = indexOf(pair.delivery(), route);
        if (pickup < 0 || delivery < 0) {
            return delivery < 0 && (pickup < 0 || problem.isKept(pair.pickup()));
        }
        return pickup < delivery;
    }

    private boolean isShortRide(PairSpec pair, int[] route, double[] starts) {
        int delivery = indexOf(pair.delivery(), route);
        return delivery < 0
                || starts[delivery]
                                - starts[indexOf(pair.pickup(), route)]
                                - problem.visit(pair.pickup()).serviceTime()
                        <= pair.maxRide();
    }

    private static int indexOf(int visit, int[] route) {
        for (int index = 0; index < route.length; index++) {
            if (route[index] == visit) {
                return index;
            }
        }
        return -1;
    }

    /** Tries to begin at every half minute, the finest time in the test problems, until the route and its rides are short enough, or it is late. */
    private boolean isOnTime(VehicleSpec spec, int[] route) {
        boolean mayWait = spec.isFlexible() || Double.isFinite(spec.maxDuration());
        for (double begin = spec.shiftStart(); begin <= spec.shiftStart() + (mayWait ? HORIZON : 0); ) {
            double[] starts = starts(spec, route, begin);
            if (starts == null) {
                return false;
            }
            if (starts[route.length] - begin <= spec.maxDuration()
                    && problem.pairs().stream().allMatch(pair -> isShortRide(pair, route, starts))) {
                return true;
            }
            begin += 0.5;
        }
        return false;
    }

    /** When each service starts, and after them when the route ends; null if anything is late. */
    private double[] starts(VehicleSpec spec, int[] route, double begin) {
        double[] starts = new double[route.length + 1];
        double clock = begin + spec.loadingTime();
        int place = spec.start();
        for (int index = 0; index < route.length; index++) {
            VisitSpec stop = problem.visit(route[index]);
            clock += time(spec, place, route[index]);
            int window = 0;
            while (window < stop.windows().count() && clock > stop.windows().closes(window)) {
                window++;
            }
            if (window == stop.windows().count()) {
                return null;
            }
            starts[index] = Math.max(clock, stop.windows().opens(window));
            clock = starts[index] + stop.serviceTime();
            if (starts[index] > spec.latestServiceStart() || clock > spec.latestServiceEnd()) {
                return null;
            }
            place = route[index];
        }
        starts[route.length] = clock + time(spec, place, spec.end());
        return starts[route.length] > spec.shiftEnd() || (problem.isTimed() && Double.isInfinite(starts[route.length]))
                ? null
                : starts;
    }

    private Travel travel(VehicleSpec spec) {
        return spec.travel() == null ? problem.travel() : spec.travel();
    }

    private double time(VehicleSpec spec, int from, int to) {
        return from == Problem.NOWHERE || to == Problem.NOWHERE
                ? 0
                : travel(spec).time(from, to) / spec.speed();
    }

    private double distance(VehicleSpec spec, int[] route) {
        double distance = 0;
        for (int index = 0; index <= route.length; index++) {
            int from = index == 0 ? spec.start() : route[index - 1];
            int to = index == route.length ? spec.end() : route[index];
            distance += from == Problem.NOWHERE || to == Problem.NOWHERE
                    ? 0
                    : travel(spec).cost(from, to);
        }
        return distance;
    }

    public double cost(int vehicle, int[] route) {
        VehicleSpec spec = problem.vehicle(vehicle);
        return route.length == 0 ? 0 : spec.fixedCost() + spec.unitCost() * distance(spec, route);
    }

    /** Routes and forgone prizes. */
    public double cost(int[][] routes) {
        return IntStream.range(0, routes.length)
                        .mapToDouble(vehicle -> cost(vehicle, routes[vehicle]))
                        .sum()
                + missing(routes)
                        .filter(visit -> !isRequired(visit))
                        .mapToDouble(visit -> problem.visit(visit).prize())
                        .sum();
    }

    /** The priority of the required visits on no route. */
    public double shortfall(int[][] routes) {
        return missing(routes)
                .filter(this::isRequired)
                .mapToDouble(visit -> problem.visit(visit).priority())
                .sum();
    }

    private boolean isRequired(int visit) {
        return problem.visit(visit).prize() == VisitSpec.REQUIRED
                || pairOf(visit)
                        .anyMatch(pair -> problem.isKept(pair.pickup())
                                || problem.visit(pair.pickup()).prize()
                                                + problem.visit(pair.delivery()).prize()
                                        == VisitSpec.REQUIRED);
    }

    private Stream<PairSpec> pairOf(int visit) {
        return problem.pairs().stream().filter(pair -> pair.pickup() == visit || pair.delivery() == visit);
    }

    private IntStream missing(int[][] routes) {
        BitSet served = new BitSet();
        Arrays.stream(routes).flatMapToInt(Arrays::stream).forEach(served::set);
        return IntStream.range(0, problem.visitCount()).filter(visit -> !served.get(visit));
    }

    /** Every route is feasible, and no visit is on the routes twice. */
    public void verify(int[][] routes) {
        for (int vehicle = 0; vehicle < problem.vehicleCount(); vehicle++) {
            assertThat(isFeasible(vehicle, routes[vehicle]))
                    .as("route %d is feasible", vehicle)
                    .isTrue();
        }
        assertThat(Arrays.stream(routes).flatMapToInt(Arrays::stream).toArray()).doesNotHaveDuplicates();
    }

    /** Also, every visit is placed or reported with a true reason, and the cost is right. */
    public void verify(Plan plan) {
        verify(plan.routes());
        assertThat(plan.unplaced().stream().mapToInt(Plan.Unplaced::visit).toArray())
                .isEqualTo(missing(plan.routes()).toArray());
        assertThat(plan.cost()).isEqualTo(cost(plan.routes()));
        for (Plan.Unplaced unplaced : plan.unplaced()) {
            boolean blamesThePlan = unplaced.reason().compareTo(Plan.Reason.FLEET_FULL) >= 0;
            assertThat(fitsAlone(unplaced.visit()))
                    .as("%s fits alone", unplaced)
                    .isEqualTo(blamesThePlan);
        }
    }

    private boolean fitsAlone(int visit) {
        int[] alone = pairOf(visit)
                .map(pair -> new int[] {pair.pickup(), pair.delivery()})
                .findAny()
                .orElse(new int[] {visit});
        return IntStream.range(0, problem.vehicleCount())
                .filter(vehicle -> problem.vehicle(vehicle).pinnedCount() != VehicleSpec.PINNED)
                .filter(vehicle -> !problem.isKept(alone[0])
                        || indexOf(alone[0], problem.vehicle(vehicle).keptVisits()) >= 0)
                .anyMatch(vehicle -> isFeasible(vehicle, alone));
    }
}
