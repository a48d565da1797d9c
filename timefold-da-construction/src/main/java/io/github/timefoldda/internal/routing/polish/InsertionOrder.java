package io.github.timefoldda.internal.routing.polish;

import io.github.timefoldda.internal.problem.Visits;
import io.github.timefoldda.internal.routing.route.Routes;
import io.github.timefoldda.internal.routing.run.Dice;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The orders in which a step may put its visits back, each with how often it is drawn without windows and with them. */
enum InsertionOrder {
    RANDOM(4, 5),
    LARGEST_FIRST(4, 1),
    FARTHEST_FIRST(2, 2),
    NEAREST_FIRST(1, 0),
    NARROWEST_WINDOW_FIRST(0, 4),
    EARLIEST_FIRST(0, 1),
    LATEST_FIRST(0, 1);

    private final int frequency;
    private final int timedFrequency;

    InsertionOrder(int frequency, int timedFrequency) {
        this.frequency = frequency;
        this.timedFrequency = timedFrequency;
    }

    /** Holds each order as often as its frequency says. */
    static InsertionOrder[] urn(boolean timed) {
        List<InsertionOrder> urn = new ArrayList<>();
        for (InsertionOrder order : values()) {
            urn.addAll(Collections.nCopies(timed ? order.timedFrequency : order.frequency, order));
        }
        return urn.toArray(new InsertionOrder[0]);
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
