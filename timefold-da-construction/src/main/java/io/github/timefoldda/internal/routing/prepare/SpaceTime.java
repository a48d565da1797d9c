package io.github.timefoldda.internal.routing.prepare;

import io.github.timefoldda.internal.annealing.Anchor;
import io.github.timefoldda.internal.annealing.Points;
import io.github.timefoldda.internal.problem.Layout;
import io.github.timefoldda.internal.problem.Vehicle;
import io.github.timefoldda.internal.problem.Visits;

/** The paper's equation 7: a visit is a point in the plane, at the height of its window times the velocity. */
public final class SpaceTime {

    /** Far beyond where space still matters, and far below where squared distances overflow. */
    private static final double MAX_HEIGHT = 1e100;
    /** As a share of the highest priority, so that no sum of weights overflows or vanishes. */
    private static final double MIN_WEIGHT = 1e-30;

    private final Layout layout;
    private final Visits visits;
    private final boolean countsTime;
    private final double highestPriority;
    /** Windows are cut down to the time from the first shift's start to the last bound within any shift. */
    private final double first;

    private final double last;

    /** For some visits and the vehicles that may take them. Velocities are multiples of the vehicles' mean speed. */
    public SpaceTime(PreparedRun prepared, int[] members, int[] vehicles) {
        layout = prepared.layout();
        visits = prepared.problem().visits();
        double earliest = vehicles.length == 0 ? 0 : Double.POSITIVE_INFINITY;
        double lastShiftEnd = Double.NEGATIVE_INFINITY;
        for (int number : vehicles) {
            Vehicle vehicle = prepared.problem().fleet().vehicle(number);
            earliest = Math.min(earliest, vehicle.shiftStart());
            lastShiftEnd = Math.max(lastShiftEnd, vehicle.shiftEnd());
        }
        double highest = Double.MIN_VALUE;
        double latest = earliest;
        for (int visit : members) {
            highest = Math.max(highest, visits.priority(visit));
            double bound = Double.isFinite(visits.latestStart(visit))
                    ? visits.latestStart(visit)
                    : visits.earliestStart(visit);
            latest = Math.max(latest, Math.min(bound, lastShiftEnd));
        }
        highestPriority = highest;
        first = earliest;
        last = latest;
        countsTime = prepared.problem().isTimed() && hasWindows(members);
    }

    private double heightPerTime(double velocity) {
        return countsTime ? Math.min(velocity * layout.speed(), MAX_HEIGHT / (last - first)) : 0;
    }

    /** A window that all visits share, such as the working day, tells nothing about their order. */
    private boolean hasWindows(int[] members) {
        for (int visit : members) {
            if (opens(visit) > first || closes(visit) < last) {
                return true;
            }
        }
        return false;
    }

    public Points points(int[] members, double velocity, boolean distanceToWindow) {
        double scale = heightPerTime(velocity);
        int count = members.length;
        Points points = new Points(
                new double[count], new double[count], new double[count], new double[count], new double[count]);
        for (int point = 0; point < count; point++) {
            int visit = members[point];
            double halfWidth = (closes(visit) - opens(visit)) / 2;
            points.x()[point] = layout.x()[visit];
            points.y()[point] = layout.y()[visit];
            points.time()[point] = scale * (opens(visit) + halfWidth - first);
            points.halfWindow()[point] = distanceToWindow ? scale * halfWidth : 0;
            points.weight()[point] = Math.max(MIN_WEIGHT, visits.priority(visit) / highestPriority);
        }
        return points;
    }

    /**
     * One point per job. A pair's squared distances from both its places and times to a centroid add up, but for a
     * constant, to twice that from their mean. So it is that mean, with the weight of both.
     */
    public Points points(Jobs jobs, int[] members, double velocity, boolean distanceToWindow) {
        int[] lastVisits = new int[members.length];
        for (int point = 0; point < members.length; point++) {
            lastVisits[point] = jobs.last(members[point]);
        }
        Points points = points(members, velocity, distanceToWindow);
        Points ends = points(lastVisits, velocity, distanceToWindow);
        for (int point = 0; point < members.length; point++) {
            if (jobs.isPair(members[point])) {
                points.x()[point] = (points.x()[point] + ends.x()[point]) / 2;
                points.y()[point] = (points.y()[point] + ends.y()[point]) / 2;
                points.time()[point] = (points.time()[point] + ends.time()[point]) / 2;
                points.halfWindow()[point] = (points.halfWindow()[point] + ends.halfWindow()[point]) / 2;
                points.weight()[point] += ends.weight()[point];
            }
        }
        return points;
    }

    /** A route leaves its stop at a known time. */
    public Anchor departure(int stop, double time, double velocity) {
        double scale = heightPerTime(velocity);
        Anchor place = arrival(stop);
        return new Anchor(place.x(), place.y(), scale > 0 ? scale * (clamp(time) - first) : Anchor.FREE);
    }

    /** A route reaches its end whenever it is done. */
    public Anchor arrival(int stop) {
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
