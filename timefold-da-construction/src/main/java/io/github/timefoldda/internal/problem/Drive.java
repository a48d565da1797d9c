package io.github.timefoldda.internal.problem;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A given route, driven to its end whatever it breaks. A vehicle that may set off late does so as far as that makes nothing later. */
final class Drive {

    /** An arrival that is later than a window by this share of the time has surely missed it. */
    private static final double MISSED_BY = 1e-12;

    /**
     * How much later a drive could begin.
     *
     * @param spare to wait less, with no visit later than its window or than it is
     * @param untilNextWindow until a visit falls into its next window
     */
    private record Slack(double spare, double untilNextWindow) {}

    final int[] route;
    final double[] starts;
    /** Per visit, how long its goods have ridden if it is a delivery that follows its pickup, and else 0. */
    final double[] rides;
    /** Per dimension and leg. */
    final double[][] loads;

    private final Problem problem;
    private final VehicleSpec vehicle;
    private final IntFunction<@Nullable PairSpec> pairOf;
    private final Map<Integer, Integer> indexOf = new HashMap<>();
    private final double[] legTimes;
    private double distance;
    private double begin;
    private double end;

    Drive(Problem problem, VehicleSpec vehicle, int[] route, IntFunction<@Nullable PairSpec> pairOf) {
        this.problem = problem;
        this.vehicle = vehicle;
        this.route = route;
        this.pairOf = pairOf;
        starts = new double[route.length];
        rides = new double[route.length];
        legTimes = new double[route.length + 1];
        loads = new double[problem.dimensionCount()][route.length + 1];
        IntStream.range(0, route.length).forEach(index -> indexOf.put(route[index], index));
        measureLegs();
        IntStream.range(0, loads.length).forEach(this::weigh);
        time(vehicle.mayLeaveLate() ? bestBeginning() : vehicle.shiftStart());
    }

    /** Within the windows that it meets it sets off as late as it can. Then it tries to miss one of them for a later one. */
    private double bestBeginning() {
        double best = vehicle.shiftStart();
        double least = Double.POSITIVE_INFINITY;
        int tries = Arrays.stream(route)
                .map(visit -> problem.visit(visit).windows().count() - 1)
                .sum();
        for (double from = best; tries >= 0 && least > 0; tries--) {
            Slack slack = time(from);
            double latest = from + (slack.spare > 0 ? slack.spare : 0);
            time(latest);
            if (excess() < least) {
                least = excess();
                best = latest;
            }
            if (!Double.isFinite(from + slack.untilNextWindow)) {
                break;
            }
            from += slack.untilNextWindow + MISSED_BY * Math.max(1, Math.abs(from + slack.untilNextWindow));
        }
        return best;
    }

    private void measureLegs() {
        Travel travel = Objects.requireNonNullElse(vehicle.travel(), problem.travel());
        for (int index = 0; index <= route.length; index++) {
            int from = index == 0 ? vehicle.start() : route[index - 1];
            int to = index == route.length ? vehicle.end() : route[index];
            if (!Problem.isFree(from, to)) {
                distance += travel.cost(from, to);
                legTimes[index] = problem.isTimed() ? travel.time(from, to) / vehicle.speed() : 0;
            }
        }
    }

    private Slack time(double beginning) {
        begin = beginning;
        double clock = begin + vehicle.loadingTime();
        double waited = 0;
        double spare = Double.POSITIVE_INFINITY;
        double untilNextWindow = Double.POSITIVE_INFINITY;
        for (int index = 0; index < route.length; index++) {
            VisitSpec visit = problem.visit(route[index]);
            starts[index] = visit.windows().startAfter(clock + legTimes[index]);
            waited += starts[index] - (clock + legTimes[index]);
            double closes = visit.windows().closeAfter(starts[index]);
            double untilClosed = waited + Math.max(0, closes - starts[index]);
            spare = Math.min(spare, untilClosed);
            untilNextWindow = closes < visit.latestStart() ? Math.min(untilNextWindow, untilClosed) : untilNextWindow;
            clock = starts[index] + visit.serviceTime();
            PairSpec pair = joinedPairAt(index);
            rides[index] =
                    pair == null || pair.pickup() == route[index] ? 0 : starts[index] - departureFrom(pair.pickup());
        }
        end = clock + legTimes[route.length];
        return new Slack(Math.min(spare, waited), untilNextWindow);
    }

    /** A pair that the user has placed apart, or in the wrong order, counts as two visits. */
    private @Nullable PairSpec joinedPairAt(int index) {
        PairSpec pair = pairOf.apply(route[index]);
        if (pair == null || !indexOf.containsKey(pair.pickup())) {
            return null;
        }
        Integer delivery = indexOf.get(pair.delivery());
        boolean isJoined = delivery == null ? !problem.isKept(pair.delivery()) : delivery > indexOf(pair.pickup());
        return isJoined ? pair : null;
    }

    private int indexOf(int visit) {
        return Objects.requireNonNull(indexOf.get(visit));
    }

    /** The visit must be on the route. */
    double departureFrom(int visit) {
        return starts[indexOf(visit)] + problem.visit(visit).serviceTime();
    }

    private void weigh(int dimension) {
        double[] load = loads[dimension];
        load[0] = Arrays.stream(route)
                .mapToDouble(visit -> problem.visit(visit).demand()[dimension])
                .sum();
        for (int index = 0; index < route.length; index++) {
            VisitSpec visit = problem.visit(route[index]);
            double returned = visit.returned().length == 0 ? 0 : visit.returned()[dimension];
            load[index + 1] = load[index] - visit.demand()[dimension] + returned + pairGain(index, dimension);
        }
    }

    double pairGain(int index, int dimension) {
        PairSpec pair = joinedPairAt(index);
        return pair == null ? 0 : (pair.pickup() == route[index] ? 1 : -1) * pair.load()[dimension];
    }

    double overload(int dimension) {
        return over(Arrays.stream(loads[dimension]).max().orElseThrow(), vehicle.capacity()[dimension]);
    }

    boolean endsOverloaded() {
        return IntStream.range(0, loads.length)
                .anyMatch(dimension -> loads[dimension][route.length] > vehicle.capacity()[dimension]);
    }

    /** All its breaches, each in its own unit. Infinite if a leg has no road. */
    double excess() {
        double excess = over(end, vehicle.shiftEnd())
                + over(end - begin, vehicle.maxDuration())
                + over(route.length, vehicle.maxStops())
                + over(distance, vehicle.maxDistance())
                + over(starts[route.length - 1], vehicle.latestServiceStart())
                + over(departureFrom(route[route.length - 1]), vehicle.latestServiceEnd())
                + IntStream.range(0, loads.length).mapToDouble(this::overload).sum();
        for (int index = 0; index < route.length; index++) {
            PairSpec pair = pairOf.apply(route[index]);
            excess += over(starts[index], problem.visit(route[index]).latestStart())
                    + (pair == null ? 0 : over(rides[index], pair.maxRide()));
        }
        return Double.isFinite(distance + end) ? excess : Double.POSITIVE_INFINITY;
    }

    private static double over(double value, double bound) {
        return value > bound ? value - bound : 0;
    }

    /** The vehicle with this route as its given one, and with the limits that it needs. */
    VehicleSpec widened() {
        return vehicle.toBuilder()
                .keptVisits(route)
                .shiftEnd(Math.max(vehicle.shiftEnd(), end))
                .maxDuration(Math.max(vehicle.maxDuration(), end - begin))
                .maxStops(Math.max(vehicle.maxStops(), route.length))
                .maxDistance(Math.max(vehicle.maxDistance(), distance))
                .latestServiceStart(Math.max(vehicle.latestServiceStart(), starts[route.length - 1]))
                .latestServiceEnd(Math.max(vehicle.latestServiceEnd(), departureFrom(route[route.length - 1])))
                .build();
    }
}
