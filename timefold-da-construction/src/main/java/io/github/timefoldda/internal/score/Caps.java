package io.github.timefoldda.internal.score;

import io.github.timefoldda.internal.problem.Problem;
import io.github.timefoldda.internal.score.forecast.Forecast;
import io.github.timefoldda.internal.score.forecast.RouteForecast;
import java.util.function.ToDoubleFunction;

/**
 * A score that is not about cost is often about the longest route or the busiest driver. No step of a search shortens all routes
 * at once, but the engine does when it is given a cap. Each method caps the routes below the longest one of a plan.
 */
final class Caps {

    /** A cap is this share of the longest route so far. Finer steps would cost more plans than they gain. */
    private static final double STEP = 0.87;

    private Caps() {}

    /** On the duration, or on the distance where the problem knows no time. */
    static Problem onLength(Problem problem, int[][] plan) {
        double cap =
                STEP * longest(problem, plan, problem.isTimed() ? RouteForecast::duration : RouteForecast::distance);
        return problem.toBuilder()
                .mapVehicles(vehicle -> (problem.isTimed()
                                ? vehicle.toBuilder().shiftEnd(Math.min(vehicle.shiftEnd(), vehicle.shiftStart() + cap))
                                : vehicle.toBuilder().maxDistance(Math.min(vehicle.maxDistance(), cap)))
                        .build())
                .build();
    }

    /** On the stops, halfway to an even share. */
    static Problem onStops(Problem problem, int[][] plan) {
        double even = Math.ceil((double) problem.visitCount() / problem.vehicleCount());
        int cap = (int) Math.max(even, (even + longest(problem, plan, expected -> expected.route().length)) / 2);
        return problem.toBuilder()
                .mapVehicles(vehicle -> vehicle.toBuilder()
                        .maxStops(Math.min(vehicle.maxStops(), cap))
                        .build())
                .build();
    }

    private static double longest(Problem problem, int[][] plan, ToDoubleFunction<RouteForecast> measure) {
        RouteForecast expected = new RouteForecast(Forecast.of(problem));
        double longest = 0;
        for (int vehicle = 0; vehicle < plan.length; vehicle++) {
            if (expected.of(vehicle, plan[vehicle]).isReachable()) {
                longest = Math.max(longest, measure.applyAsDouble(expected));
            }
        }
        return longest;
    }
}
