package io.github.timefoldda.internal.routing.rule;

import io.github.timefoldda.internal.problem.Fleet;
import io.github.timefoldda.internal.problem.Vehicle;
import io.github.timefoldda.internal.problem.WorkingProblem;
import io.github.timefoldda.internal.routing.Plan;

/**
 * A route takes no longer than its vehicle's limit, given that the vehicle may set off late to save waiting. It builds
 * on the sums of the {@link TimeRule}. With several windows per visit the sums only bound the duration from below, and
 * {@link #accepts} decides.
 */
final class DurationRule extends SummedRule {

    /** Two drives to the same end may differ by this share of it, since they add in another order. */
    private static final double ROUNDING = 1e-14;

    private final TimeRule times;
    private final Fleet fleet;
    /** Head: loading, driving and service up to leaving the node. */
    private final double[] busyBefore;
    /** Head: the last moment to begin. */
    private final double[] latestSetOff;
    /** Tail: driving and service from arriving at the node. */
    private final double[] busyAfter;
    /** Tail: the earliest end that the windows allow. */
    private final double[] earliestEnd;

    DurationRule(WorkingProblem problem, Links links, TimeRule times) {
        super(links);
        this.times = times;
        fleet = problem.fleet();
        busyBefore = new double[links.nodeCount];
        latestSetOff = new double[links.nodeCount];
        busyAfter = new double[links.nodeCount];
        earliestEnd = new double[links.nodeCount];
        for (int vehicle = 0; vehicle < fleet.size(); vehicle++) {
            busyBefore[links.start(vehicle)] = fleet.vehicle(vehicle).loadingTime();
            latestSetOff[links.start(vehicle)] = times.latestArrival[links.end(vehicle)];
            earliestEnd[links.end(vehicle)] = fleet.vehicle(vehicle).shiftStart();
        }
    }

    @Override
    public Plan.Reason reason() {
        return Plan.Reason.TIME_WINDOW;
    }

    @Override
    boolean extendHead(int vehicle, int head, double cost, double time, int visit, int into) {
        double busy = busyBefore[head] + time;
        latestSetOff[into] = min(latestSetOff[head], times.latestStart(vehicle, visit) - busy);
        busyBefore[into] = busy + times.service[visit];
        return true;
    }

    @Override
    void extendTail(int vehicle, int visit, int next) {
        busyAfter[visit] = links.timeToNext[visit] + times.service[visit] + busyAfter[next];
        earliestEnd[visit] = max(earliestEnd[next], times.opens[visit] + busyAfter[visit]);
    }

    @Override
    boolean joins(int vehicle, int head, double cost, double time, int tail) {
        double busy = busyBefore[head] + time;
        double end = max(times.departure[head] + time + busyAfter[tail], earliestEnd[tail]);
        double setOff = min(latestSetOff[head], times.latestArrival[tail] - busy);
        return max(busy + busyAfter[tail], end - setOff)
                <= fleet.vehicle(vehicle).maxDuration();
    }

    /**
     * A route that ends at some moment cannot have begun more than the limit before it. So this sets off that much
     * later and drives again, until the end stays where it is. The end only moves when a visit slips into a later window.
     */
    @Override
    public boolean accepts(Trip trip) {
        Vehicle kind = fleet.vehicle(trip.vehicle);
        double busy = kind.loadingTime() + trip.time[trip.size];
        for (int index = 0; index < trip.size; index++) {
            busy += trip.time[index] + times.service[trip.node[index]];
        }
        if (!(busy <= kind.maxDuration())) {
            return false;
        }
        double end = end(trip, kind.departure());
        while (end - kind.shiftStart() > kind.maxDuration()) {
            double later = end(trip, end - kind.maxDuration() + kind.loadingTime());
            if (later - end <= ROUNDING * Math.abs(end) || Double.isNaN(later)) {
                return !Double.isNaN(later);
            }
            end = later;
        }
        return !Double.isNaN(end);
    }

    /** When the route ends, or NaN if anything is late. */
    private double end(Trip trip, double departure) {
        double clock = departure;
        for (int index = 0; index < trip.size; index++) {
            int visit = trip.node[index];
            clock = times.startAfter(clock + trip.time[index], visit);
            if (!times.isOnTime(trip.vehicle, visit, clock)) {
                return Double.NaN;
            }
            clock += times.service[visit];
        }
        clock += trip.time[trip.size];
        return clock <= times.latestArrival[trip.node[trip.size]] ? clock : Double.NaN;
    }
}
