package io.github.timefoldda.internal.score.forecast;

import io.github.timefoldda.internal.problem.PairSpec;
import io.github.timefoldda.internal.problem.VehicleSpec;
import io.github.timefoldda.internal.problem.VisitSpec;
import io.github.timefoldda.internal.score.draft.Stops;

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

    double[] departures = {};
    double[] arrivals = {};

    /** Per position: how much later its leg may end before something is late, and how long is waited from there on. */
    double[] slacks = {};

    double[] waits = {};

    /** Per position and dimension: the highest load up to there, and from there on. */
    double[] peaksBefore = {};

    double[] peaksAfter = {};

    private double[] starts = {};
    private double distance;
    private double lateness;
    private double overload;
    private double margin;
    private boolean isAllowed;

    public RouteForecast(Forecast forecast) {
        this.forecast = forecast;
        dimensionCount = forecast.problem().dimensionCount();
    }

    /** Looks at this route, unless it has just done so. Returns itself. */
    public RouteForecast of(int vehicle, int[] route) {
        if (this.route != route || this.vehicle != vehicle) {
            this.vehicle = vehicle;
            this.route = route;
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
        departures = new double[size];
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
            arrivals[index] = clock + forecast.timeTo(spec, place, next, distances[index]);
            starts[index] = startAt(visit, arrivals[index]);
            lateness += excess(starts[index], deadline(spec, visit)) + rideExcess(index);
            clock = starts[index] + visit.serviceTime();
            isAllowed &= forecast.allows(vehicle, next);
            place = next;
        }
        int end = route.length;
        departures[end] = clock;
        distances[end] = end == 0 ? 0 : forecast.distanceFrom(spec, place, spec.end());
        distance += distances[end];
        arrivals[end] = clock + (end == 0 ? 0 : forecast.timeFrom(spec, place, spec.end(), distances[end]));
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
            double spare = deadline(spec, forecast.visit(route[index])) - starts[index];
            margin = Math.min(margin, spare);
            slacks[index] = wait + Math.min(slacks[index + 1], Math.max(0, spare));
            waits[index] = wait + waits[index + 1];
        }
        if (end > 0) {
            lateness += excess(duration() - Math.min(waits[0], slacks[0]), spec.maxDuration());
        }
    }

    private void weigh(VehicleSpec spec) {
        overload = share(route.length, spec.maxStops()) + share(distance, spec.maxDistance());
        for (int dimension = 0; dimension < dimensionCount; dimension++) {
            double load = 0;
            for (int visit : route) {
                load += forecast.visit(visit).demand()[dimension];
            }
            double peak = load;
            for (int index = 0; index <= route.length; index++) {
                peak = Math.max(peak, load);
                peaksBefore[index * dimensionCount + dimension] = peak;
                peaksAfter[index * dimensionCount + dimension] = load;
                load += index < route.length ? loadChange(route[index], dimension) : 0;
            }
            for (int cell = (route.length - 1) * dimensionCount + dimension; cell >= 0; cell -= dimensionCount) {
                peaksAfter[cell] = Math.max(peaksAfter[cell], peaksAfter[cell + dimensionCount]);
            }
            overload += share(peak, spec.capacity()[dimension]);
        }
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
        VehicleSpec spec = forecast.vehicle(vehicle);
        return route.length == 0 ? 0 : spec.fixedCost() + spec.unitCost() * distance;
    }

    /** From the start of the shift to the end of the route. */
    public double duration() {
        return route.length == 0
                ? 0
                : arrivals[route.length] - forecast.vehicle(vehicle).shiftStart();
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
