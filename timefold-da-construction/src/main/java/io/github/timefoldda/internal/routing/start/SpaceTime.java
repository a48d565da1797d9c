package io.github.timefoldda.internal.routing.start;

import io.github.timefoldda.internal.annealing.Anchor;
import io.github.timefoldda.internal.annealing.Points;
import io.github.timefoldda.internal.problem.Instance;
import io.github.timefoldda.internal.problem.Layout;
import io.github.timefoldda.internal.problem.Visits;

/** Shows visits to the annealing as points in space and time. Time counts from the start of the first shift. */
final class SpaceTime {

    private final Visits visits;
    private final Layout layout;
    private final boolean timed;

    /** Windows are cut down to the time in which any vehicle works and any window opens or closes. */
    private double first = Double.POSITIVE_INFINITY;

    private double last;

    SpaceTime(Instance instance, Layout layout) {
        this.layout = layout;
        visits = instance.visits();
        timed = instance.problem().isTimed();
        for (int vehicle = 0; vehicle < instance.fleet().size(); vehicle++) {
            first = Math.min(first, instance.fleet().vehicle(vehicle).shiftStart());
        }
        last = first;
        for (int visit = 0; visit < visits.count(); visit++) {
            double closes = visits.latestStart(visit);
            last = Math.max(last, Double.isFinite(closes) ? closes : visits.earliestStart(visit));
        }
    }

    /** The velocity is a multiple of the vehicles' mean speed. */
    Points points(int[] members, double velocity, boolean distanceToWindow) {
        int count = members.length;
        Points points = new Points(
                new double[count], new double[count], new double[count], new double[count], new double[count]);
        double scale = timed ? velocity * layout.speed() : 0;
        for (int point = 0; point < count; point++) {
            int visit = members[point];
            double opens = Math.max(first, visits.earliestStart(visit)) - first;
            double closes = Math.max(first, Math.min(last, visits.latestStart(visit))) - first;
            points.x()[point] = layout.x()[visit];
            points.y()[point] = layout.y()[visit];
            points.time()[point] = scale * (opens + closes) / 2;
            points.halfWindow()[point] = distanceToWindow ? scale * (closes - opens) / 2 : 0;
            points.weight()[point] = visits.priority(visit);
        }
        return points;
    }

    /** A stop at any time. */
    Anchor anchor(int stop) {
        return layout.contains(stop) ? Anchor.at(layout.x()[stop], layout.y()[stop]) : Anchor.NONE;
    }
}
