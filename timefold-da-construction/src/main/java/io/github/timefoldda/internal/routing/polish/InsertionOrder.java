package io.github.timefoldda.internal.routing.polish;

import io.github.timefoldda.internal.problem.Visits;
import io.github.timefoldda.internal.routing.route.Routes;
import io.github.timefoldda.internal.routing.run.Dice;
import java.util.Arrays;
import java.util.Collections;

/** The orders in which a step may put its visits back, each with how often it is drawn. */
enum InsertionOrder {
    RANDOM(4, false),
    LARGEST_FIRST(4, false),
    FARTHEST_FIRST(2, false),
    NEAREST_FIRST(1, false),
    NARROWEST_WINDOW_FIRST(2, true),
    EARLIEST_FIRST(1, true),
    LATEST_FIRST(1, true);

    private final int frequency;
    private final boolean needsWindows;

    InsertionOrder(int frequency, boolean needsWindows) {
        this.frequency = frequency;
        this.needsWindows = needsWindows;
    }

    /** Holds each order that suits the problem as often as its frequency says. */
    static InsertionOrder[] urn(boolean timed) {
        return Arrays.stream(values())
                .filter(order -> timed || !order.needsWindows)
                .flatMap(order -> Collections.nCopies(order.frequency, order).stream())
                .toArray(InsertionOrder[]::new);
    }

    /** The lowest key goes first. */
    double key(int visit, Routes routes, int depot, Dice dice) {
        Visits visits = routes.problem().visits();
        return switch (this) {
            case RANDOM -> dice.fraction();
            case LARGEST_FIRST ->
                visits.dimensionCount() == 0 ? dice.fraction() : -routes.rules().capacity().demand[visit];
            case FARTHEST_FIRST -> -routes.legCost(depot, visit);
            case NEAREST_FIRST -> routes.legCost(depot, visit);
            case NARROWEST_WINDOW_FIRST -> visits.latestStart(visit) - visits.earliestStart(visit);
            case EARLIEST_FIRST -> visits.earliestStart(visit);
            case LATEST_FIRST -> -visits.latestStart(visit);
        };
    }
}
