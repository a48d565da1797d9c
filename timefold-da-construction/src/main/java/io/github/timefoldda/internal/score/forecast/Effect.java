package io.github.timefoldda.internal.score.forecast;

import io.github.timefoldda.internal.problem.VehicleSpec;
import io.github.timefoldda.internal.problem.VisitSpec;

/** What the description expects a change to do to one route. One object is filled again and again. */
public final class Effect {

    /** What is added to each of the {@link Measures}, but for the breaches. The lateness of an insertion is a lower bound. */
    public final double[] added;
    /** How many more learned rules are broken. */
    public double breaches;
    /** Whether the route only carries its load if its helpers are reloads. */
    public boolean needsReload;
    /** The time that is left to spare. */
    public double margin;
    /** The route's totals afterwards. */
    public double totalDistance;

    public double totalDuration;
    public int stopCount;
    /** When the new visit is served, and when its trip begins. Not a number for another change. */
    public double start;

    public double tripStart;

    private final Forecast forecast;
    private RouteForecast expected;
    private VehicleSpec vehicle;
    private VisitSpec spec;
    private int visit;
    private int index;
    private double there;
    private double onwards;

    /** The problem must have a visit and a vehicle. */
    public Effect(Forecast forecast) {
        this.forecast = forecast;
        added = new double[Measures.count(forecast.rules)];
        expected = new RouteForecast(forecast);
        vehicle = forecast.vehicle(0);
        spec = forecast.visit(0);
    }

    /** Whether a visit adds no overload at some position. It is quicker than asking each. */
    public static boolean couldCarry(RouteForecast expected, int visit) {
        VehicleSpec vehicle = expected.forecast.vehicle(expected.vehicle);
        double[] demand = expected.forecast.visit(visit).demand();
        for (int dimension = 0; dimension < demand.length; dimension++) {
            double load = expected.leastLoads[dimension] + demand[dimension];
            if (demand[dimension] > 0 && RouteForecast.excess(load, vehicle.capacity()[dimension]) > 0) {
                return false;
            }
        }
        return expected.route.length < vehicle.maxStops();
    }

    /** The first of three steps of an insertion: fills in what is the same at every position of the route. */
    public void ofJoining(RouteForecast route, int newcomer) {
        expected = route;
        visit = newcomer;
        vehicle = forecast.vehicle(route.vehicle);
        spec = forecast.visit(newcomer);
        stopCount = route.route.length + 1;
        added[Measures.STOPS] = 1;
        added[Measures.SQUARED_STOPS] = 2.0 * stopCount - 1;
        added[Measures.VEHICLES] = stopCount == 1 ? 1 : 0;
        added[Measures.PRIZES] = RouteForecast.prizeOf(spec);
        forecast.rules.measureJoining(route.route, newcomer, added);
        breaches = added[Measures.BREACHES];
    }

    /** Whether the visit is late at this position, or makes another late, even if travel took no time. */
    public boolean isSurelyLate(int position) {
        return expected.departures[position] > spec.latestStart()
                || spec.earliestStart() + spec.serviceTime() > expected.arrivals[position] + expected.slacks[position];
    }

    /** The second step: the cost, the fees and the breaches at one position, which rule out most. */
    public void ofLegs(int position) {
        index = position;
        int[] route = expected.route;
        there = forecast.distanceTo(vehicle, index == 0 ? vehicle.start() : route[index - 1], visit);
        onwards = forecast.distanceFrom(vehicle, visit, index == route.length ? vehicle.end() : route[index]);
        double detour = there + onwards - expected.distances[index];
        added[Measures.COST] = vehicle.unitCost() * detour + (route.length == 0 ? vehicle.fixedCost() : 0);
        LegFees barred = forecast.rules.barredLegs();
        LegFees priced = forecast.rules.pricedLegs();
        breaches = added[Measures.BREACHES] + (barred == null ? 0 : barred.ofInsertion(route, visit, index));
        added[Measures.LEG_FEES] = priced == null ? 0 : priced.ofInsertion(route, visit, index);
    }

    /** The last step: times and loads. A pair's load and the bounds on rides and duration are not looked at. */
    public void ofTimesAndLoads(double longestDuration) {
        int[] route = expected.route;
        int previous = index == 0 ? vehicle.start() : route[index - 1];
        int next = index == route.length ? vehicle.end() : route[index];
        double ready = RouteForecast.startAt(
                spec, expected.departures[index] + forecast.timeTo(vehicle, previous, visit, there));
        Timetable timetable = expected.timetable;
        start = timetable == null ? ready : Math.max(ready, timetable.earliestStart(visit));
        tripStart = expected.tripStarts[index];
        double arrival = start + spec.serviceTime() + forecast.timeFrom(vehicle, visit, next, onwards);
        double deadline = RouteForecast.deadline(vehicle, spec);
        double latestArrival = expected.arrivals[index] + expected.slacks[index];
        double delay = arrival - expected.arrivals[index];
        double push = delay > expected.waits[index] ? delay - expected.waits[index] : 0;
        added[Measures.LATENESS] = RouteForecast.excess(start, deadline)
                + RouteForecast.excess(arrival, latestArrival)
                + (timetable == null ? 0 : RouteForecast.excess(ready, timetable.latestStart(visit)));
        added[Measures.STARTS] = start - expected.departures[0] + (delay + push) / 2 * (route.length - index);
        margin = deadline - start < latestArrival - arrival ? deadline - start : latestArrival - arrival;
        totalDistance = expected.distance() + there + onwards - expected.distances[index];
        totalDuration = expected.duration() + push;
        added[Measures.DURATION] = push;
        added[Measures.SQUARED_DURATION] = push * (2 * totalDuration - push);
        added[Measures.LONGEST] = totalDuration > longestDuration ? totalDuration - longestDuration : 0;
        weigh();
    }

    private void weigh() {
        double[] demand = spec.demand();
        double more = growth(stopCount - 1, stopCount, vehicle.maxStops())
                + growth(expected.distance(), totalDistance, vehicle.maxDistance());
        needsReload = false;
        for (int dimension = 0; dimension < demand.length; dimension++) {
            int cell = index * demand.length + dimension;
            double before = expected.peaksBefore[cell];
            double after = expected.peaksAfter[cell];
            double withDelivery = before + demand[dimension];
            double withReturn = after + RouteForecast.amount(spec.returned(), dimension);
            double capacity = vehicle.capacity()[dimension];
            more += growth(
                    before > after ? before : after, withDelivery > withReturn ? withDelivery : withReturn, capacity);
            needsReload |= expected.totalLoads[dimension] + demand[dimension] > capacity;
        }
        added[Measures.OVERLOAD] = more;
        added[Measures.EXTRA_LOADS] =
                more > 0 ? Math.ceil(expected.overload() + more) - Math.ceil(expected.overload()) : 0;
    }

    private static double growth(double before, double after, double bound) {
        return RouteForecast.share(after, bound) - RouteForecast.share(before, bound);
    }

    /** Any change, from one route of a vehicle to another. */
    public void between(RouteForecast before, RouteForecast after, double longestDuration) {
        double[] old = before.measures();
        double[] measures = after.measures();
        for (int measure = 0; measure < added.length; measure++) {
            added[measure] = measures[measure] - old[measure];
        }
        added[Measures.LONGEST] = Math.max(0, after.duration() - longestDuration);
        breaches = added[Measures.BREACHES];
        double[] capacity = forecast.vehicle(after.vehicle).capacity();
        needsReload = false;
        for (int dimension = 0; dimension < capacity.length; dimension++) {
            needsReload |= after.totalLoads[dimension] > capacity[dimension];
        }
        margin = after.margin();
        totalDistance = after.distance();
        totalDuration = after.duration();
        stopCount = after.route.length;
        start = Double.NaN;
        tripStart = Double.NaN;
    }

    public double lateness() {
        return added[Measures.LATENESS];
    }

    public double overload() {
        return added[Measures.OVERLOAD];
    }

    /** Whether every new leg has a road. If not, the other figures mean nothing. */
    public boolean isReachable() {
        return Double.isFinite(added[Measures.COST] + totalDistance + totalDuration + lateness());
    }
}
