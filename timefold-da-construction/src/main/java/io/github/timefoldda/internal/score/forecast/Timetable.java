package io.github.timefoldda.internal.score.forecast;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The times of a whole plan in which visits wait for visits of other routes. Of two that wait for each other, each waits until
 * the other is <em>ready</em>, which is when it could start on its own.
 */
final class Timetable {

    private record Wait(int leader, double lag, boolean isMutual) {}

    private static final Wait[] NONE = {};
    private static final byte SERVED = 1;
    private static final byte READY = 2;
    private static final byte STARTED = 3;

    private final Forecast forecast;
    private final Wait[][] waits;
    private final double[] opens;
    private final double[] services;
    private final byte[] states;
    private final double[] readies;
    private final double[] starts;
    /** Per visit, how late it may be ready, and start, before any visit is later than it is now. */
    private final double[] latestReadies;

    private final double[] latestStarts;
    private final int[] nextIndexes;
    private final double[] clocks;
    /** The vehicles in the order in which a visit of theirs got ready, or as a complement started. */
    private final int[] events;

    private int eventCount;
    private double lateness;

    Timetable(Forecast forecast) {
        this.forecast = forecast;
        int count = forecast.problem().visitCount();
        waits = waitsOf(forecast.rules.lags(), count);
        opens = new double[count];
        services = new double[count];
        Arrays.setAll(opens, visit -> forecast.visit(visit).earliestStart());
        Arrays.setAll(services, visit -> forecast.visit(visit).serviceTime());
        states = new byte[count];
        readies = new double[count];
        starts = new double[count];
        latestReadies = new double[count];
        latestStarts = new double[count];
        events = new int[2 * count];
        nextIndexes = new int[forecast.problem().vehicleCount()];
        clocks = new double[nextIndexes.length];
    }

    private static Wait[][] waitsOf(List<Lag> lags, int visitCount) {
        Set<List<Integer>> links =
                lags.stream().map(lag -> List.of(lag.leader(), lag.follower())).collect(Collectors.toSet());
        Wait[][] waits = new Wait[visitCount][];
        Arrays.fill(waits, NONE);
        for (Lag lag : lags) {
            Wait[] longer = Arrays.copyOf(waits[lag.follower()], waits[lag.follower()].length + 1);
            longer[longer.length - 1] =
                    new Wait(lag.leader(), lag.time(), links.contains(List.of(lag.follower(), lag.leader())));
            waits[lag.follower()] = longer;
        }
        return waits;
    }

    /** Drives all routes. Returns their summed lateness, or infinity if some visits wait for each other in a circle. */
    double drive(RouteForecast[] routes) {
        Arrays.fill(states, (byte) 0);
        int servedCount = 0;
        for (int vehicle = 0; vehicle < routes.length; vehicle++) {
            for (int visit : routes[vehicle].route) {
                states[visit] = SERVED;
            }
            servedCount += routes[vehicle].route.length;
            nextIndexes[vehicle] = 0;
            clocks[vehicle] = routes[vehicle].departures[0];
        }
        eventCount = 0;
        lateness = 0;
        for (int before = -1; eventCount > before && eventCount < 2 * servedCount; ) {
            before = eventCount;
            for (int vehicle = 0; vehicle < routes.length; vehicle++) {
                driveOn(vehicle, routes[vehicle]);
            }
        }
        return eventCount < 2 * servedCount ? Double.POSITIVE_INFINITY : lateness;
    }

    /** Up to the first visit whose leader has no time yet. */
    private void driveOn(int vehicle, RouteForecast expected) {
        int[] route = expected.route;
        for (int index = nextIndexes[vehicle]; index < route.length; index = ++nextIndexes[vehicle]) {
            int visit = route[index];
            if (states[visit] == SERVED) {
                double arrival = clocks[vehicle] + expected.legTimes[index];
                readies[visit] = arrival > opens[visit] ? arrival : opens[visit];
                states[visit] = READY;
                events[eventCount++] = vehicle;
            }
            double earliest = earliestStart(visit);
            if (Double.isNaN(earliest)) {
                return;
            }
            starts[visit] = readies[visit] > earliest ? readies[visit] : earliest;
            states[visit] = STARTED;
            events[eventCount++] = ~vehicle;
            clocks[vehicle] = starts[visit] + services[visit];
            lateness += RouteForecast.excess(starts[visit], expected.deadlines[index]);
            if (index + 1 == route.length) {
                double end = clocks[vehicle] + expected.legTimes[index + 1];
                lateness += RouteForecast.excess(end, forecast.vehicle(vehicle).shiftEnd());
            }
        }
    }

    /** As far as its leaders say, also for a visit that is on no route. Not a number while one of them has no time. */
    double earliestStart(int visit) {
        double earliest = Double.NEGATIVE_INFINITY;
        for (Wait wait : waits[visit]) {
            byte state = states[wait.leader];
            if (state >= (wait.isMutual ? READY : STARTED)) {
                double time = (wait.isMutual ? readies : starts)[wait.leader] + wait.lag;
                earliest = time > earliest ? time : earliest;
            } else if (state != 0) {
                return Double.NaN;
            }
        }
        return earliest;
    }

    /** For routes that were just driven without a circle: finds how late each visit may be, from the last event back. */
    void driveBackwards(RouteForecast[] routes) {
        Arrays.fill(latestReadies, Double.POSITIVE_INFINITY);
        Arrays.fill(latestStarts, Double.POSITIVE_INFINITY);
        for (int vehicle = 0; vehicle < routes.length; vehicle++) {
            double leg = routes[vehicle].legTimes[routes[vehicle].route.length];
            clocks[vehicle] =
                    Math.max(clocks[vehicle], forecast.vehicle(vehicle).shiftEnd() - leg);
        }
        for (int event = eventCount - 1; event >= 0; event--) {
            int vehicle = events[event] < 0 ? ~events[event] : events[event];
            RouteForecast expected = routes[vehicle];
            if (events[event] < 0) {
                int index = --nextIndexes[vehicle];
                boundStart(expected.route[index], expected.deadlines[index], clocks[vehicle]);
            } else {
                int visit = expected.route[nextIndexes[vehicle]];
                latestReadies[visit] = latestStart(visit);
                clocks[vehicle] = latestReadies[visit] - expected.legTimes[nextIndexes[vehicle]];
            }
        }
    }

    private void boundStart(int visit, double deadline, double latestDeparture) {
        double own = Math.min(Math.max(deadline, starts[visit]), latestDeparture - services[visit]);
        latestStarts[visit] = Math.min(latestStarts[visit], own);
        for (Wait wait : waits[visit]) {
            double[] bounds = wait.isMutual ? latestReadies : latestStarts;
            bounds[wait.leader] = Math.min(bounds[wait.leader], latestStarts[visit] - wait.lag);
        }
    }

    /** After {@link #driveBackwards}, also for a visit that is on no route: when it begins to make others later. */
    double latestStart(int visit) {
        return Math.min(latestReadies[visit], latestStarts[visit]);
    }

    /** Gives one of the routes these times. */
    void applyTo(RouteForecast expected) {
        int[] route = expected.route;
        for (int index = 0; index < route.length; index++) {
            int visit = route[index];
            expected.slacks[index] = latestReadies[visit] - expected.arrivals[index];
            expected.departures[index + 1] = starts[visit] + services[visit];
            expected.arrivals[index + 1] = expected.departures[index + 1] + expected.legTimes[index + 1];
        }
        expected.slacks[route.length] =
                Math.max(0, forecast.vehicle(expected.vehicle).shiftEnd() - expected.arrivals[route.length]);
        expected.timetable = this;
    }
}
