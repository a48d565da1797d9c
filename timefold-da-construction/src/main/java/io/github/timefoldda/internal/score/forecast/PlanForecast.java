package io.github.timefoldda.internal.score.forecast;

import io.github.timefoldda.internal.score.draft.Draft;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** What the description expects of the draft as it changes. Only the routes that have changed are driven again. */
public final class PlanForecast {

    private final Draft draft;
    private final RouteForecast[] routes;
    /** Per vehicle, its route at the last commit while the draft has another, since most changes are taken back. */
    private final RouteForecast[] spares;

    private final RouteForecast trial;
    /** Per vehicle, the route that is in the totals, and its measures. */
    private final int[][] counted;

    private final double[][] parts;
    private final double[] totals;
    private final double[] durations;
    /** Null if no visit waits for another. */
    private final @Nullable Timetable timetable;

    private final @Nullable Timetable trialTimetable;
    private long totalsEdits = -1;
    private long timetableEdits = -1;
    private double timetableLateness;
    private long positionCount;

    public PlanForecast(Draft draft, Forecast forecast) {
        this.draft = draft;
        routes = new RouteForecast[draft.vehicleCount()];
        spares = new RouteForecast[routes.length];
        Arrays.setAll(routes, vehicle -> new RouteForecast(forecast));
        Arrays.setAll(spares, vehicle -> new RouteForecast(forecast));
        trial = new RouteForecast(forecast);
        counted = new int[routes.length][];
        totals = new double[Measures.count(forecast.rules)];
        parts = new double[routes.length][totals.length];
        durations = new double[routes.length];
        boolean hasLags = !forecast.rules.lags().isEmpty();
        timetable = hasLags ? new Timetable(forecast) : null;
        trialTimetable = hasLags ? new Timetable(forecast) : null;
    }

    /** The vehicle's route on its own. */
    public RouteForecast of(int vehicle) {
        int[] route = draft.route(vehicle);
        RouteForecast present = routes[vehicle];
        if (present.route == route && present.vehicle == vehicle) {
            return present;
        }
        if (spares[vehicle].route == route || present.route == draft.committedRoute(vehicle)) {
            routes[vehicle] = spares[vehicle];
            spares[vehicle] = present;
        }
        positionCount += routes[vehicle].route == route ? 0 : route.length;
        return routes[vehicle].of(vehicle, route);
    }

    /** Whether some visits wait for others, so that one route can delay another. */
    public boolean hasWaits() {
        return timetable != null;
    }

    /** The same, with the times for which other routes make it wait. */
    public RouteForecast timed(int vehicle) {
        RouteForecast expected = of(vehicle);
        if (timetable != null && (expected.timetable == null || expected.timetableEdits != draft.editCount())) {
            expected.timetableEdits = draft.editCount();
            expected.timetable = null;
            if (Double.isFinite(lateness(timetable))) {
                timetable.applyTo(expected);
            }
        }
        return expected;
    }

    private double lateness(Timetable times) {
        if (timetableEdits != draft.editCount()) {
            timetableEdits = draft.editCount();
            updateTotals();
            timetableLateness = times.drive(routes);
            if (Double.isFinite(timetableLateness)) {
                times.driveBackwards(routes);
            }
            positionCount += draft.visitCount() / 2;
        }
        return timetableLateness;
    }

    private void updateTotals() {
        for (int vehicle = 0; totalsEdits != draft.editCount() && vehicle < routes.length; vehicle++) {
            if (counted[vehicle] != draft.route(vehicle) || routes[vehicle].route != counted[vehicle]) {
                counted[vehicle] = draft.route(vehicle);
                double[] measures = of(vehicle).measures();
                for (int measure = 0; measure < totals.length; measure++) {
                    totals[measure] += measures[measure] - parts[vehicle][measure];
                    parts[vehicle][measure] = measures[measure];
                }
                durations[vehicle] = measures[Measures.DURATION];
            }
        }
        totalsEdits = draft.editCount();
    }

    /** The {@link Measures} of the whole draft. */
    public double[] measures() {
        updateTotals();
        double[] measures = totals.clone();
        measures[Measures.LONGEST] = longestBut(Draft.NO_VEHICLE);
        return timetable == null ? measures : withLateness(measures, lateness(timetable));
    }

    /** Those if one vehicle had another route. */
    public double[] measuresWith(int vehicle, int[] route) {
        updateTotals();
        double[] measures = trial.of(vehicle, route).measures().clone();
        double duration = measures[Measures.DURATION];
        for (int measure = 0; measure < totals.length; measure++) {
            measures[measure] += totals[measure] - parts[vehicle][measure];
        }
        measures[Measures.LONGEST] = Math.max(duration, longestBut(vehicle));
        positionCount += route.length;
        if (trialTimetable == null) {
            return measures;
        }
        RouteForecast[] changed = routes.clone();
        changed[vehicle] = trial;
        positionCount += draft.visitCount() / 4;
        return withLateness(measures, trialTimetable.drive(changed));
    }

    /** Visits that wait for each other in a circle are a breach. */
    private static double[] withLateness(double[] measures, double lateness) {
        if (Double.isFinite(lateness)) {
            measures[Measures.LATENESS] = lateness;
        } else {
            measures[Measures.BREACHES]++;
        }
        return measures;
    }

    private double longestBut(int except) {
        double longest = 0;
        for (int vehicle = 0; vehicle < durations.length; vehicle++) {
            longest = durations[vehicle] > longest && vehicle != except ? durations[vehicle] : longest;
        }
        return longest;
    }

    /** The vehicle whose route takes longest. */
    public int longestVehicle() {
        updateTotals();
        int longest = 0;
        for (int vehicle = 1; vehicle < durations.length; vehicle++) {
            longest = durations[vehicle] > durations[longest] ? vehicle : longest;
        }
        return longest;
    }

    /** The work so far, in positions of a route. */
    public long positionCount() {
        return positionCount;
    }
}
