package io.github.timefoldda.internal.score.forecast;

import io.github.timefoldda.internal.problem.VehicleSpec;
import io.github.timefoldda.internal.problem.VisitSpec;

/** What the description expects a change to do to one route. One object is filled again and again. */
public final class Effect {

    /** What is added to the route's cost, duration, lateness and overload, as {@link RouteForecast} measures them. */
    public double cost;

    public double duration;
    public double lateness;
    public double overload;

    /** The time that is left to spare. */
    public double margin;

    /** The route's totals afterwards. */
    public double totalDistance;

    public double totalDuration;
    public int stopCount;

    /** How long after the start of the shift the new visit is served. */
    public double startOffset;

    /** The delay that it causes, times the stops that follow. */
    public double knockOn;

    public boolean opensRoute;

    /** Whether a visit adds no overload at some position. It is quicker than asking each. */
    public static boolean couldCarry(RouteForecast expected, int visit) {
        VehicleSpec vehicle = expected.forecast.vehicle(expected.vehicle);
        double[] demand = expected.forecast.visit(visit).demand();
        for (int dimension = 0; dimension < demand.length; dimension++) {
            if (demand[dimension] > 0
                    && RouteForecast.excess(
                                    expected.peaksBefore[dimension] + demand[dimension], vehicle.capacity()[dimension])
                            > 0) {
                return false;
            }
        }
        return expected.route.length < vehicle.maxStops();
    }

    /** Whether the visit is late at this position, or makes another late, even if travel took no time. */
    public static boolean isSurelyLate(RouteForecast expected, VisitSpec visit, int index) {
        return expected.departures[index] > visit.latestStart()
                || visit.earliestStart() + visit.serviceTime() > expected.arrivals[index] + expected.slacks[index];
    }

    /** Inserts one visit, in constant time. A pair's load and the bounds on rides and duration are not looked at. */
    public void ofInsertion(RouteForecast expected, int visit, int index) {
        Forecast forecast = expected.forecast;
        VehicleSpec vehicle = forecast.vehicle(expected.vehicle);
        VisitSpec spec = forecast.visit(visit);
        int[] route = expected.route;
        int previous = index == 0 ? vehicle.start() : route[index - 1];
        int next = index == route.length ? vehicle.end() : route[index];
        double there = forecast.distanceTo(vehicle, previous, visit);
        double onwards = forecast.distanceFrom(vehicle, visit, next);
        double detour = there + onwards - expected.distances[index];
        opensRoute = route.length == 0;
        cost = vehicle.unitCost() * detour + (opensRoute ? vehicle.fixedCost() : 0);
        stopCount = route.length + 1;
        totalDistance = expected.distance() + detour;

        double start = RouteForecast.startAt(
                spec, expected.departures[index] + forecast.timeTo(vehicle, previous, visit, there));
        double arrival = start + spec.serviceTime() + forecast.timeFrom(vehicle, visit, next, onwards);
        double deadline = RouteForecast.deadline(vehicle, spec);
        double latestArrival = expected.arrivals[index] + expected.slacks[index];
        double push = arrival - expected.arrivals[index] - expected.waits[index];
        lateness = RouteForecast.excess(start, deadline) + RouteForecast.excess(arrival, latestArrival);
        margin = deadline - start < latestArrival - arrival ? deadline - start : latestArrival - arrival;
        duration = push > 0 ? push : 0;
        totalDuration = expected.duration() + duration;
        startOffset = start - vehicle.shiftStart();
        knockOn = (arrival - expected.arrivals[index]) * (route.length - index);
        overload = overloadWith(expected, vehicle, spec, index) - expected.overload();
    }

    private double overloadWith(RouteForecast expected, VehicleSpec vehicle, VisitSpec visit, int index) {
        double[] demand = visit.demand();
        double total = RouteForecast.share(stopCount, vehicle.maxStops())
                + RouteForecast.share(totalDistance, vehicle.maxDistance());
        for (int dimension = 0; dimension < demand.length; dimension++) {
            int cell = index * demand.length + dimension;
            double before = expected.peaksBefore[cell] + demand[dimension];
            double after = expected.peaksAfter[cell] + RouteForecast.amount(visit.returned(), dimension);
            total += RouteForecast.share(before > after ? before : after, vehicle.capacity()[dimension]);
        }
        return total;
    }

    /** Any change, from one route of a vehicle to another. */
    public void between(RouteForecast before, RouteForecast after) {
        cost = after.cost() - before.cost();
        duration = after.duration() - before.duration();
        lateness = Math.max(0, after.lateness() - before.lateness());
        overload = Math.max(0, after.overload() - before.overload());
        margin = after.margin();
        totalDistance = after.distance();
        totalDuration = after.duration();
        stopCount = after.route.length;
        startOffset = 0;
        knockOn = 0;
        opensRoute = before.route.length == 0;
    }

    /** Whether every new leg has a road. If not, the other figures mean nothing. */
    public boolean isReachable() {
        return Double.isFinite(cost + totalDistance + totalDuration + lateness);
    }
}
