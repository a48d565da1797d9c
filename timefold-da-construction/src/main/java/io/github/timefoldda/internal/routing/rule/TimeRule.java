package io.github.timefoldda.internal.routing.rule;

import io.github.timefoldda.internal.problem.Vehicle;
import io.github.timefoldda.internal.problem.Visits;
import io.github.timefoldda.internal.problem.Windows;
import io.github.timefoldda.internal.problem.WorkingProblem;
import io.github.timefoldda.internal.routing.Plan;
import java.util.Arrays;

/**
 * Every service starts within a window and within the shift, and the vehicle reaches its end in time. A search may let
 * a vehicle be late, for a penalty. Its clock is then set back at each late visit, so that one delay is paid for once.
 */
final class TimeRule extends SummedRule {

    /** Head: the earliest moment to leave the node. */
    final double[] departure;
    /** Tail: the last moment to arrive at the node with all that follows on time. */
    final double[] latestArrival;

    /** Per vehicle, the penalty per unit of lateness. */
    final double[] price;

    final double[] opens;
    final double[] service;
    /** Finite, so that an unreachable leg is late even without a window. */
    private final double[] closes;
    /** Per visit; empty unless some visit has several. */
    private final Windows[] windows;

    /** Head and tail: the summed lateness, where that is allowed. */
    private final double[] lateBefore;

    private final double[] lateAfter;
    private final double[] lastServiceStart;
    private final double[] lastServiceEnd;
    private final boolean boundsService;

    TimeRule(WorkingProblem problem, Links links) {
        super(links);
        Visits visits = problem.visits();
        opens = new double[visits.count()];
        closes = new double[visits.count()];
        service = new double[visits.count()];
        windows = new Windows[problem.source().hasSeveralWindows() ? visits.count() : 0];
        for (int visit = 0; visit < visits.count(); visit++) {
            opens[visit] = visits.earliestStart(visit);
            closes[visit] = min(visits.latestStart(visit), Double.MAX_VALUE);
            service[visit] = visits.serviceTime(visit);
            if (windows.length > 0) {
                windows[visit] = visits.windows(visit);
            }
        }
        departure = new double[links.nodeCount];
        latestArrival = new double[links.nodeCount];
        lateBefore = new double[links.nodeCount];
        lateAfter = new double[links.nodeCount];
        price = new double[problem.fleet().size()];
        Arrays.fill(price, Rules.FORBIDDEN);
        lastServiceStart = new double[problem.fleet().size()];
        lastServiceEnd = new double[lastServiceStart.length];
        boolean bounded = false;
        for (int vehicle = 0; vehicle < lastServiceStart.length; vehicle++) {
            Vehicle kind = problem.fleet().vehicle(vehicle);
            departure[links.start(vehicle)] = kind.departure();
            latestArrival[links.end(vehicle)] = min(kind.shiftEnd(), Double.MAX_VALUE);
            lastServiceStart[vehicle] = kind.latestServiceStart();
            lastServiceEnd[vehicle] = kind.latestServiceEnd();
            bounded |= Double.isFinite(min(kind.latestServiceStart(), kind.latestServiceEnd()));
        }
        boundsService = bounded;
    }

    @Override
    public Plan.Reason reason() {
        return Plan.Reason.TIME_WINDOW;
    }

    /** When service starts for a vehicle that arrives then, on time or not. */
    double startAfter(double arrival, int visit) {
        return windows.length == 0 ? max(arrival, opens[visit]) : windows[visit].startAfter(arrival);
    }

    boolean isOnTime(int vehicle, int visit, double start) {
        return start <= closes[visit]
                && (!boundsService
                        || (start <= lastServiceStart[vehicle] && start + service[visit] <= lastServiceEnd[vehicle]));
    }

    /** No service by this vehicle starts later. */
    double latestStart(int vehicle, int visit) {
        return boundsService
                ? min(closes[visit], min(lastServiceStart[vehicle], lastServiceEnd[vehicle] - service[visit]))
                : closes[visit];
    }

    /** Whether the visit would be in time between the head and the tail if travel took none. */
    boolean leavesTimeFor(int head, int visit, int tail) {
        double start = max(departure[head], opens[visit]);
        return start <= closes[visit] && start + service[visit] <= latestArrival[tail];
    }

    /** {@link #extendHead} and {@link #joins} in one, for the hot loop. It asks for no leg that it can do without. */
    boolean allows(int vehicle, int head, int visit, int tail) {
        double start = startAfter(departure[head] + links.time(vehicle, head, visit), visit);
        return isOnTime(vehicle, visit, start)
                && start + service[visit] + links.time(vehicle, visit, tail) <= latestArrival[tail];
    }

    /** How late the head is, where that is allowed. */
    double lateness(int head) {
        return lateBefore[head];
    }

    boolean mayBeLate(int vehicle) {
        return price[vehicle] != Rules.FORBIDDEN;
    }

    /** The lateness of the route that the head, the visit and the tail would make. */
    double lateness(int vehicle, int head, double timeIn, int visit, double timeOut, int tail) {
        double start = max(departure[head] + timeIn, opens[visit]);
        double inTime = min(start, latestStart(vehicle, visit));
        double arrival = inTime + service[visit] + timeOut;
        return lateBefore[head] + (start - inTime) + max(0, arrival - latestArrival[tail]) + lateAfter[tail];
    }

    /** The lateness of the route that the head, one leg and the tail would make. */
    double lateness(int head, double time, int tail) {
        return lateBefore[head] + max(0, departure[head] + time - latestArrival[tail]) + lateAfter[tail];
    }

    @Override
    boolean extendHead(int vehicle, int head, double cost, double time, int visit, int into) {
        double start = startAfter(departure[head] + time, visit);
        boolean onTime = isOnTime(vehicle, visit, start);
        double late = onTime || !mayBeLate(vehicle) ? 0 : start - latestStart(vehicle, visit);
        departure[into] = start - late + service[visit];
        lateBefore[into] = lateBefore[head] + late;
        return onTime;
    }

    @Override
    void extendTail(int vehicle, int visit, int next) {
        double deadline =
                min(latestArrival[next] - (links.timeToNext[visit] + service[visit]), latestStart(vehicle, visit));
        double late = deadline >= opens[visit] || !mayBeLate(vehicle) ? 0 : opens[visit] - deadline;
        latestArrival[visit] = windows.length == 0 ? deadline + late : windows[visit].startBefore(deadline);
        lateAfter[visit] = lateAfter[next] + late;
    }

    @Override
    boolean joins(int vehicle, int head, double cost, double time, int tail) {
        return departure[head] + time <= latestArrival[tail];
    }

    @Override
    public boolean accepts(Trip trip) {
        return mayBeLate(trip.vehicle) || super.accepts(trip);
    }
}
