package io.github.timefoldda.demo.paper;

import io.github.timefoldda.DaInitializer;
import io.github.timefoldda.DaResult;
import io.github.timefoldda.DaSettings;
import io.github.timefoldda.DueTimeBounds;
import io.github.timefoldda.RoutingAdapter;
import io.github.timefoldda.analysis.Crossings;
import io.github.timefoldda.analysis.RouteAnalysis;
import io.github.timefoldda.analysis.TimedRoute;
import io.github.timefoldda.analysis.TransferPoint;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The plug-in's plan for some cities, driven anew: vehicles leave at 0, wait where early, and serve in no time. */
final class Tours {

    static final DaSettings PUBLISHED = DaSettings.defaults().withPreset(DaSettings.Preset.PAPER);
    static final double TRANSFER_DISTANCE = 10;
    static final double TRANSFER_MINUTES = 10;

    private static final int VEHICLE_COUNT = 6;
    /** The plug-in adds times in its own order, which may differ in the last bits. */
    private static final double ROUNDING = 1e-9;

    private final List<List<City>> routes;
    private final int unplaced;
    private final List<TimedRoute> timed = new ArrayList<>();
    private final List<City> late = new ArrayList<>();

    Tours(List<List<City>> routes, int unplaced) {
        this.routes = routes;
        this.unplaced = unplaced;
        routes.forEach(this::drive);
    }

    static Tours ignoringWindows(List<City> cities, DaSettings settings) {
        return plan(cities, settings, false);
    }

    static Tours withWindows(List<City> cities, DaSettings settings) {
        return plan(cities, settings, true);
    }

    private static Tours plan(List<City> cities, DaSettings settings, boolean windows) {
        RoutingAdapter<List<City>, Integer, City, City> adapter = (all, model) -> {
            model.coordinates(City::x, City::y).travel(City::distanceTo).depot(vehicle -> City.DEPOT);
            if (windows) {
                model.travelTime((from, to) -> from.distanceTo(to) / City.SPEED)
                        .window(
                                city -> city.window().opens(),
                                city -> city.window().closes(),
                                DueTimeBounds.SERVICE_START);
            }
        };
        DaResult<Integer, City> result = DaInitializer.of(adapter)
                .withSettings(settings)
                .plan(cities, IntStream.range(0, VEHICLE_COUNT).boxed().toList(), cities);
        return new Tours(
                result.routes().stream()
                        .map(DaResult.Route::visits)
                        .filter(route -> !route.isEmpty())
                        .toList(),
                result.unplaced().size());
    }

    private void drive(List<City> route) {
        TimedRoute.Builder stops = TimedRoute.builder().stop(City.DEPOT.x(), City.DEPOT.y(), 0, 0);
        City at = City.DEPOT;
        double time = 0;
        for (City city : route) {
            double arrival = time + at.distanceTo(city) / City.SPEED;
            time = Math.max(arrival, city.window().opens());
            if (arrival > city.window().closes() + ROUNDING) {
                late.add(city);
            }
            stops.stop(city.x(), city.y(), arrival, time);
            at = city;
        }
        time += at.distanceTo(City.DEPOT) / City.SPEED;
        timed.add(stops.stop(City.DEPOT.x(), City.DEPOT.y(), time, time).build());
    }

    static double length(List<City> route) {
        double length = 0;
        City at = City.DEPOT;
        for (City city : route) {
            length += at.distanceTo(city);
            at = city;
        }
        return length + at.distanceTo(City.DEPOT);
    }

    double length() {
        return routes.stream().mapToDouble(Tours::length).sum();
    }

    List<List<City>> routes() {
        return routes;
    }

    List<City> late() {
        return late;
    }

    /** A city that is left out counts as late. */
    int lateCount() {
        return late.size() + unplaced;
    }

    Crossings crossings() {
        return RouteAnalysis.crossings(timed);
    }

    List<TransferPoint> transferPoints() {
        return RouteAnalysis.transferPoints(timed, TRANSFER_DISTANCE, TRANSFER_MINUTES);
    }
}
