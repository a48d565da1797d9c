package io.github.timefoldda.internal.routing.paper;

import io.github.timefoldda.internal.annealing.Anchor;
import io.github.timefoldda.internal.annealing.Points;
import io.github.timefoldda.internal.problem.Layout;
import io.github.timefoldda.internal.problem.Visits;
import io.github.timefoldda.internal.routing.core.Groundwork;
import io.github.timefoldda.internal.routing.start.Preferences;
import java.util.Arrays;
import java.util.Objects;

/** The paper's equation 7: a visit is a point in the plane, at the height of its window times the velocity. */
final class SpaceTime {

    /** The paper advises the vehicles' own speed. */
    private static final double PUBLISHED_VELOCITY = 1;

    /** Far beyond where space still matters, and far below where squared distances overflow. */
    private static final double MAX_HEIGHT = 1e100;
    /** As a share of the highest priority, so that no sum of weights overflows or vanishes. */
    private static final double MIN_WEIGHT = 1e-30;

    private final Layout layout;
    private final Visits visits;
    private final boolean distanceToWindow;
    private final double velocity;
    private final double highestPriority;
    /** Windows are cut down to the time from the first shift's start to the last bound within any shift. */
    private final double first;

    private final double last;

    SpaceTime(Groundwork ground, int[] members, int[] vehicles, Preferences preferences) {
        layout = ground.layout();
        visits = ground.instance().visits();
        distanceToWindow = Boolean.TRUE.equals(preferences.distanceToWindow());
        highestPriority =
                Arrays.stream(members).mapToDouble(visits::priority).max().orElse(1);
        first = Arrays.stream(vehicles)
                .mapToDouble(
                        vehicle -> ground.instance().fleet().vehicle(vehicle).shiftStart())
                .min()
                .orElse(0);
        double lastShiftEnd = Arrays.stream(vehicles)
                .mapToDouble(
                        vehicle -> ground.instance().fleet().vehicle(vehicle).shiftEnd())
                .reduce(first, Math::max);
        last = Arrays.stream(members)
                .mapToDouble(visit -> Double.isFinite(visits.latestStart(visit))
                        ? visits.latestStart(visit)
                        : visits.earliestStart(visit))
                .map(bound -> Math.min(bound, lastShiftEnd))
                .reduce(first, Math::max);
        velocity = hasWindows(members) && ground.instance().problem().isTimed()
                ? Math.min(
                        Objects.requireNonNullElse(preferences.velocity(), PUBLISHED_VELOCITY) * layout.speed(),
                        MAX_HEIGHT / (last - first))
                : 0;
    }

    /** A window that all visits share, such as the working day, tells nothing about their order. */
    private boolean hasWindows(int[] members) {
        return Arrays.stream(members).anyMatch(visit -> opens(visit) > first || closes(visit) < last);
    }

    Points points(int[] members) {
        int count = members.length;
        Points points = new Points(
                new double[count], new double[count], new double[count], new double[count], new double[count]);
        for (int point = 0; point < count; point++) {
            int visit = members[point];
            double halfWidth = (closes(visit) - opens(visit)) / 2;
            points.x()[point] = layout.x()[visit];
            points.y()[point] = layout.y()[visit];
            points.time()[point] = velocity * (opens(visit) + halfWidth - first);
            points.halfWindow()[point] = distanceToWindow ? velocity * halfWidth : 0;
            points.weight()[point] = Math.max(MIN_WEIGHT, visits.priority(visit) / highestPriority);
        }
        return points;
    }

    /** A route leaves its stop at a known time. */
    Anchor departure(int stop, double time) {
        Anchor place = arrival(stop);
        return new Anchor(place.x(), place.y(), velocity > 0 ? velocity * (clamp(time) - first) : Anchor.FREE);
    }

    /** A route reaches its end whenever it is done. */
    Anchor arrival(int stop) {
        return layout.contains(stop) ? Anchor.at(layout.x()[stop], layout.y()[stop]) : Anchor.NONE;
    }

    private double opens(int visit) {
        return clamp(visits.earliestStart(visit));
    }

    private double closes(int visit) {
        return clamp(visits.latestStart(visit));
    }

    private double clamp(double time) {
        return Math.max(first, Math.min(last, time));
    }
}
