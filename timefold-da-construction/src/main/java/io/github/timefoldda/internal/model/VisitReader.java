package io.github.timefoldda.internal.model;

import io.github.timefoldda.internal.problem.VisitSpec;
import io.github.timefoldda.internal.problem.Windows;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Reads visits, each on its own. */
final class VisitReader {

    private final ModelSpec spec;
    private final Roster roster;
    private final Timeline timeline;
    private final Places places;
    private final boolean hasReturns;
    private final BitSet tooShort = new BitSet();

    VisitReader(ModelSpec spec, Roster roster, Timeline timeline, Places places) {
        this.spec = spec;
        this.roster = roster;
        this.timeline = timeline;
        this.places = places;
        hasReturns = spec.dimensions().stream().anyMatch(dimension -> dimension.returned() != null);
    }

    /** The visits read so far whose service is longer than all their windows. */
    BitSet tooShort() {
        return tooShort;
    }

    VisitSpec read(int index) {
        Owner visit = Owner.visit(roster.visits().get(index), spec);
        Object location = spec.has(Property.LOCATION) ? visit.value(Property.LOCATION) : visit.object();
        if (location == null) {
            throw visit.error("no location (null)", "give it one, or leave the visit out of the problem");
        }
        places.addVisit(visit, location);
        List<ModelSpec.Dimension> dimensions = spec.dimensions();
        double[] demand = new double[dimensions.size()];
        double[] returned = new double[hasReturns ? demand.length : 0];
        for (int dimension = 0; dimension < demand.length; dimension++) {
            demand[dimension] = visit.number("demand", dimensions.get(dimension).demand());
            ToDoubleFunction<Object> getter = dimensions.get(dimension).returned();
            if (getter != null) {
                returned[dimension] = visit.number("returned load", getter);
            }
        }
        List<Timeline.Interval> windows = readWindows(visit);
        double service = timeline.span(visit, Property.SERVICE_TIME, 0);
        return VisitSpec.builder(visit.object())
                .demand(demand)
                .returned(returned)
                .windows(
                        startWindows(index, windows, spec.dueTimeBoundsEnd() && Double.isFinite(service) ? service : 0))
                .serviceTime(service)
                .prize(
                        roster.allowsUnassigned()
                                ? visit.number(Property.PRIZE, VisitSpec.REQUIRED)
                                : VisitSpec.REQUIRED)
                .priority(visit.number(Property.PRIORITY, 1))
                .build();
    }

    private List<Timeline.Interval> readWindows(Owner visit) {
        if (!spec.has(Property.WINDOWS)) {
            return List.of(readWindow(visit, visit.object()));
        }
        List<Timeline.Interval> intervals = new ArrayList<>();
        if (visit.value(Property.WINDOWS) instanceof Collection<?> windows) {
            for (Object window : windows) {
                if (window == null) {
                    throw visit.error("a time window that is null", "remove it from the list");
                }
                intervals.add(readWindow(visit, window));
            }
        }
        return intervals;
    }

    private Timeline.Interval readWindow(Owner visit, Object window) {
        return timeline.interval(
                visit, "time window", visit.value(Property.READY_TIME, window), visit.value(Property.DUE_TIME, window));
    }

    /**
     * When service may start. Windows are merged first, since a service may span two that touch.
     *
     * @param margin how long before a window closes service must start
     */
    private Windows startWindows(int visit, List<Timeline.Interval> intervals, double margin) {
        double[] bounds = new double[2 * intervals.size()];
        for (int window = 0; window < intervals.size(); window++) {
            bounds[2 * window] = intervals.get(window).opens();
            bounds[2 * window + 1] = intervals.get(window).closes();
        }
        Windows open = Windows.of(bounds);
        if (margin == 0) {
            return open;
        }
        double[] starts = new double[2 * open.count()];
        int length = 0;
        for (int window = 0; window < open.count(); window++) {
            double latestStart = open.closes(window) - margin;
            // A service that fills its window exactly must survive the rounding of this subtraction.
            if (!(latestStart < open.opens(window) - 4 * Math.ulp(open.closes(window)))) {
                starts[length++] = open.opens(window);
                starts[length++] = Math.max(latestStart, open.opens(window));
            }
        }
        tooShort.set(visit, length == 0);
        return length == 0 ? Windows.of(open.opens(0), open.opens(0)) : Windows.of(Arrays.copyOf(starts, length));
    }
}
