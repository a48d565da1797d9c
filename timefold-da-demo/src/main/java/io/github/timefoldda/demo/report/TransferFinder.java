package io.github.timefoldda.demo.report;

import io.github.timefoldda.analysis.Crossings;
import io.github.timefoldda.analysis.RouteAnalysis;
import io.github.timefoldda.analysis.TimedRoute;
import io.github.timefoldda.analysis.TransferPoint;
import io.github.timefoldda.demo.instance.Customer;
import io.github.timefoldda.demo.instance.Instance;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;

/** Finds the transfer points and crossings of an instance's plans, on its layout and with the same limits for all. */
final class TransferFinder {

    /** More would cover the map. */
    private static final int MOST_POINTS = 1_000;

    /** Of the typical distance between visits. Much more, and neighbouring routes would meet everywhere. */
    private static final double NEAR = 0.25;

    private static final MathContext TWO_DIGITS = new MathContext(2);

    /** The routes are positions in the plan's list of used vehicles. */
    record Point(long x, long y, int first, int second, double time) {}

    /** The closest points of {@code count} in all. */
    record Transfers(
            double distance, double time, int count, List<Point> points, long crossingsWithin, long crossingsBetween) {}

    private final Instance instance;
    private final Layout layout;
    private final double distance;
    private final double time;

    TransferFinder(Instance instance, Layout layout, TransferLimits limits) {
        this.instance = instance;
        this.layout = layout;
        double spacing = Layout.EXTENT
                / layout.perLength()
                / Math.sqrt(instance.customers().size() + 1.0);
        double service = instance.customers().stream()
                .mapToDouble(Customer::serviceTime)
                .average()
                .orElse(0);
        distance = Objects.requireNonNullElse(limits.distance(), round(NEAR * spacing));
        time = Objects.requireNonNullElse(limits.time(), round(Math.max(spacing, service)));
    }

    private static double round(double value) {
        return BigDecimal.valueOf(value).round(TWO_DIGITS).doubleValue();
    }

    Transfers find(List<RouteView> routes) {
        List<TimedRoute> timed = routes.stream().map(this::timed).toList();
        List<TransferPoint> found = RouteAnalysis.transferPoints(timed, distance * layout.perLength(), time);
        List<Point> closest = found.stream()
                .sorted(Comparator.comparingDouble(TransferPoint::distance))
                .limit(MOST_POINTS)
                .map(point -> new Point(
                        Math.round(point.x()),
                        Math.round(point.y()),
                        point.first().route(),
                        point.second().route(),
                        point.first().time()))
                .toList();
        Crossings crossings = RouteAnalysis.crossings(timed);
        return new Transfers(
                distance, time, found.size(), closest, crossings.withinRoutes(), crossings.betweenRoutes());
    }

    private TimedRoute timed(RouteView route) {
        TimedRoute.Builder builder = TimedRoute.builder();
        double left = route.departure();
        stop(builder, route.start(), left, left);
        for (int position = 0; position < route.stops().size(); position++) {
            Customer customer = instance.customers().get(route.stops().get(position));
            // A sum of decimals may come out a hair after the next arrival.
            double arrival = Math.max(left, route.arrivals().get(position));
            left = Math.max(arrival, customer.opens()) + customer.serviceTime();
            stop(builder, customer.node(), arrival, left);
        }
        if (route.end() != null) {
            double finish = Math.max(left, route.finish());
            stop(builder, route.end(), finish, finish);
        }
        return builder.build();
    }

    private void stop(TimedRoute.Builder builder, int node, double arrival, double departure) {
        builder.stop(layout.x()[node], layout.y()[node], arrival, departure);
    }
}
