package io.github.timefoldda.internal.routing.rule;

import io.github.timefoldda.internal.problem.Fleet;
import io.github.timefoldda.internal.problem.WorkingProblem;
import io.github.timefoldda.internal.routing.Plan;

/**
 * A route takes no longer than its vehicle's limit, given that the vehicle may set off late to save waiting. It builds
 * on the sums of the {@link TimeRule}. With several windows per visit the sums only bound the duration from below, and
 * {@link #accepts} decides.
 */
final class DurationRule extends SummedRule {

    private final TimeRule times;
    private final Departure departure;
    private final Fleet fleet;
    /** Head: loading, driving and service up to leaving the node. */
    private final double[] busyBefore;
    /** Head: the last moment to begin. */
    private final double[] latestSetOff;
    /** Tail: driving and service from arriving at the node. */
    private final double[] busyAfter;
    /** Tail: the earliest end that the windows allow. */
    private final double[] earliestEnd;

    DurationRule(WorkingProblem problem, Links links, TimeRule times, Departure departure) {
        super(links);
        this.times = times;
        this.departure = departure;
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

    @Override
    public boolean accepts(Trip trip) {
        return departure.exists(trip, false);
    }
}
