package io.github.timefoldda.internal.score.forecast;

import io.github.timefoldda.internal.problem.PairSpec;
import io.github.timefoldda.internal.problem.VehicleSpec;
import io.github.timefoldda.internal.problem.VisitSpec;
import io.github.timefoldda.internal.score.draft.Stops;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * One route, driven as described. The engine's routes only know whether a rule holds. This one goes on where it does not, and
 * measures by how much, because the score may not mind. Position {@code i} lies before the visit at index {@code i}.
 */
public final class RouteForecast {

    /** Less than this share of a bound is rounding, and breaks nothing. */
    private static final double ROUNDING = 1e-11;

    final Forecast forecast;
    private final int dimensionCount;

    int vehicle;
    int[] route = {};

    /** Per position: its leg's distance, and when that leg begins and ends. */
    double[] distances = {};

    double[] legTimes = {};
    double[] departures = {};
    double[] arrivals = {};

    /** Per position: how much later its leg may end before something is late, and how long is waited from there on. */
    double[] slacks = {};

    double[] waits = {};

    /** Per position and dimension: the highest load up to there, and from there on. */
    double[] peaksBefore = {};

    double[] peaksAfter = {};

    /** Per dimension: the least load with which a trip begins, and all that the route delivers. */
    final double[] leastLoads;

    final double[] totalLoads;
    /** Per position, when its trip begins. A helper ends a trip. */
    double[] tripStarts = {};
    /** Per visit of the route, its latest start. */
    double[] deadlines = {};
    /** If set, the times above include what other routes make this one wait, as of this count of edits. */
    @Nullable
    Timetable timetable;

    long timetableEdits;

    private final double[] measures;
    private boolean isMeasured;
    private double[] starts = {};
    private double duration;
    private double distance;
    private double lateness;
    private double overload;
    private double margin;
    private boolean isAllowed;

    public RouteForecast(Forecast forecast) {
        this.forecast = forecast;
        dimensionCount = forecast.problem().dimensionCount();
        leastLoads = new double[dimensionCount];
        totalLoads = new double[dimensionCount];
        measures = new double[Measures.count(forecast.rules)];
    }

    /** Looks at this route, unless it has just done so. Returns itself. */
    public RouteForecast of(int vehicle, int[] route) {
        if (this.route != route || this.vehicle != vehicle) {
            this.vehicle = vehicle;
            this.route = route;
            timetable = null;
            isMeasured = false;
            if (distances.length <= route.length) {
                grow(2 * route.length + 2);
            }
            VehicleSpec spec = forecast.vehicle(vehicle);
            driveForwards(spec);
            driveBackwards(spec);
            weigh(spec);
        }
        return this;
    }

    private void grow(int size) {
        distances = new double[size];
        legTimes = new double[size];
        departures = new double[size];
        tripStarts = new double[size];
        deadlines = new double[size];
        arrivals = new double[size];
        slacks = new double[size];
        waits = new double[size];
        starts = new double[size];
        peaksBefore = new double[size * dimensionCount];
        peaksAfter = new double[size * dimensionCount];
    }

    private void driveForwards(VehicleSpec spec) {
        double clock = spec.shiftStart() + spec.loadingTime();
        int place = spec.start();
        distance = 0;
        lateness = 0;
        isAllowed = true;
        for (int index = 0; index < route.length; index++) {
            int next = route[index];
            VisitSpec visit = forecast.visit(next);
            departures[index] = clock;
            distances[index] = forecast.distanceTo(spec, place, next);
            distance += distances[index];
            legTimes[index] = forecast.timeTo(spec, place, next, distances[index]);
            arrivals[index] = clock + legTimes[index];
            deadlines[index] = deadline(spec, visit);
            starts[index] = startAt(visit, arrivals[index]);
            lateness += excess(starts[index], deadlines[index]) + rideExcess(index);
            clock = starts[index] + visit.serviceTime();
            isAllowed &= forecast.allows(vehicle, next);
            place = next;
        }
        int end = route.length;
        departures[end] = clock;
        distances[end] = end == 0 ? 0 : forecast.distanceFrom(spec, place, spec.end());
        distance += distances[end];
        legTimes[end] = end == 0 ? 0 : forecast.timeFrom(spec, place, spec.end(), distances[end]);
        arrivals[end] = clock + legTimes[end];
        duration = end == 0 ? 0 : arrivals[end] - spec.shiftStart();
        lateness += end == 0 ? 0 : excess(arrivals[end], spec.shiftEnd());
    }

    private double rideExcess(int index) {
        PairSpec pair = forecast.pairOf(route[index]);
        if (pair == null || pair.delivery() != route[index] || Double.isInfinite(pair.maxRide())) {
            return 0;
        }
        int pickup = Stops.indexOf(route, pair.pickup());
        return pickup < 0 || pickup > index ? 0 : excess(starts[index], departures[pickup + 1] + pair.maxRide());
    }

    private void driveBackwards(VehicleSpec spec) {
        int end = route.length;
        margin = spec.shiftEnd() - arrivals[end];
        slacks[end] = Math.max(0, margin);
        waits[end] = 0;
        for (int index = end - 1; index >= 0; index--) {
            double wait = starts[index] - arrivals[index];
            double spare = deadlines[index] - starts[index];
            margin = Math.min(margin, spare);
            slacks[index] = wait + Math.min(slacks[index + 1], Math.max(0, spare));
            waits[index] = wait + waits[index + 1];
        }
        if (end > 0) {
            lateness += excess(duration() - Math.min(waits[0], slacks[0]), spec.maxDuration());
        }
    }

    /** A helper may be a reload, so each trip between two is weighed on its own. */
    private void weigh(VehicleSpec spec) {
        overload = share(route.length, spec.maxStops()) + share(distance, spec.maxDistance());
        Arrays.fill(leastLoads, Double.POSITIVE_INFINITY);
        Arrays.fill(totalLoads, 0);
        BitSet helpers = forecast.rules.helpers();
        for (int first = 0, last = 0; first <= route.length; first = ++last) {
            while (last < route.length && !helpers.get(route[last])) {
                last++;
            }
            Arrays.fill(tripStarts, first, last + 1, departures[first]);
            for (int dimension = 0; dimension < dimensionCount; dimension++) {
                overload += share(peakOfTrip(first, last, dimension), spec.capacity()[dimension]);
            }
        }
    }

    /** For the positions from the first to the last, both included. */
    private double peakOfTrip(int first, int last, int dimension) {
        double load = 0;
        for (int index = first; index < last; index++) {
            load += forecast.visit(route[index]).demand()[dimension];
        }
        leastLoads[dimension] = Math.min(leastLoads[dimension], load);
        totalLoads[dimension] += load;
        double peak = load;
        for (int index = first; index <= last; index++) {
            peak = peak > load ? peak : load;
            peaksBefore[index * dimensionCount + dimension] = peak;
            peaksAfter[index * dimensionCount + dimension] = load;
            load += index < last ? loadChange(route[index], dimension) : 0;
        }
        for (int index = last - 1; index >= first; index--) {
            int cell = index * dimensionCount + dimension;
            double later = peaksAfter[cell + dimensionCount];
            peaksAfter[cell] = peaksAfter[cell] > later ? peaksAfter[cell] : later;
        }
        return peak;
    }

    private double loadChange(int visit, int dimension) {
        VisitSpec spec = forecast.visit(visit);
        PairSpec pair = forecast.pairOf(visit);
        double change = amount(spec.returned(), dimension) - spec.demand()[dimension];
        return pair == null ? change : change + (pair.pickup() == visit ? 1 : -1) * amount(pair.load(), dimension);
    }

    static double amount(double[] amounts, int dimension) {
        return dimension < amounts.length ? amounts[dimension] : 0;
    }

    /** A visit whose windows have all closed is served at once. */
    static double startAt(VisitSpec visit, double arrival) {
        return arrival > visit.latestStart() ? arrival : visit.windows().startAfter(arrival);
    }

    static double deadline(VehicleSpec vehicle, VisitSpec visit) {
        double ofShift = vehicle.latestServiceEnd() - visit.serviceTime();
        ofShift = vehicle.latestServiceStart() < ofShift ? vehicle.latestServiceStart() : ofShift;
        return visit.latestStart() < ofShift ? visit.latestStart() : ofShift;
    }

    static double excess(double value, double bound) {
        return value > bound && value - bound > ROUNDING * Math.abs(bound) ? value - bound : 0;
    }

    /** The excess as a share of the bound. */
    static double share(double value, double bound) {
        return value > bound ? excess(value, bound) / (bound > 0 ? bound : value) : 0;
    }

    /** As {@link Measures} lists them. All are 0 for a route that lacks a road, but for one breach. */
    public double[] measures() {
        if (!isMeasured) {
            isMeasured = true;
            Arrays.fill(measures, 0);
            if (isReachable()) {
                measure();
            } else {
                measures[Measures.BREACHES] = 1;
            }
        }
        return measures;
    }

    private void measure() {
        measures[Measures.COST] = cost();
        measures[Measures.DURATION] = duration;
        measures[Measures.SQUARED_DURATION] = duration * duration;
        measures[Measures.LATENESS] = lateness;
        measures[Measures.OVERLOAD] = overload;
        measures[Measures.EXTRA_LOADS] = Math.ceil(overload);
        measures[Measures.STOPS] = route.length;
        measures[Measures.SQUARED_STOPS] = (double) route.length * route.length;
        measures[Measures.VEHICLES] = Math.min(1, route.length);
        for (int index = 0; index < route.length; index++) {
            measures[Measures.STARTS] += starts[index] - departures[0];
            measures[Measures.PRIZES] += prizeOf(forecast.visit(route[index]));
        }
        forecast.rules.measure(route, measures);
    }

    static double prizeOf(VisitSpec visit) {
        return Double.isFinite(visit.prize()) ? visit.prize() : 0;
    }

    /** When the visit at this index is served. */
    public double start(int index) {
        return starts[index];
    }

    public int[] route() {
        return route;
    }

    public double distance() {
        return distance;
    }

    /** Whether every leg has a road. If not, the other figures mean nothing. */
    public boolean isReachable() {
        return Double.isFinite(distance + arrivals[route.length]);
    }

    public double cost() {
        return route.length == 0 ? 0 : forecast.vehicle(vehicle).fixedCost() + drivingCost();
    }

    public double drivingCost() {
        return forecast.vehicle(vehicle).unitCost() * distance;
    }

    public double drivingTime() {
        return Arrays.stream(legTimes, 0, route.length + 1).sum();
    }

    /** From the start of the shift to the end of the route. */
    public double duration() {
        return duration;
    }

    /** The summed time by which windows, rides and the shift are exceeded. */
    public double lateness() {
        return lateness;
    }

    /** The summed shares by which loads, stops and distance exceed their bounds. */
    public double overload() {
        return overload;
    }

    /** The least time that any visit has to spare. */
    double margin() {
        return margin;
    }

    /** Whether the description lets the vehicle serve every visit. */
    public boolean isAllowed() {
        return isAllowed;
    }

    public boolean keepsRules() {
        return isAllowed && lateness == 0 && overload == 0 && isReachable();
    }
}
