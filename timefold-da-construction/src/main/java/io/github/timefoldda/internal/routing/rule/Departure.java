package io.github.timefoldda.internal.routing.rule;

import io.github.timefoldda.internal.problem.Fleet;
import io.github.timefoldda.internal.problem.Vehicle;
import io.github.timefoldda.internal.problem.Visits;
import io.github.timefoldda.internal.problem.WorkingProblem;

/**
 * Seeks one moment to set off that suits the windows, the duration and the rides at once. Setting off later never lets anything
 * start sooner. So each drive shows how much later it must be at least, and the next drive starts from there.
 */
final class Departure {

    /** Two drives to the same moment may differ by this share of it, since they add in another order. */
    private static final double ROUNDING = 1e-14;

    private final TimeRule times;
    private final Visits visits;
    private final Fleet fleet;
    /** Per delivery on the trip, the index of its pickup, or -1. */
    private final int[] pickupIndex;
    /** Per index of the trip: the start of service, the time at work until then, and the least start that a ride needs. */
    private double[] starts = {};

    private double[] busy = {};
    private double[] needed = {};

    Departure(WorkingProblem problem, TimeRule times) {
        this.times = times;
        visits = problem.visits();
        fleet = problem.fleet();
        pickupIndex = new int[visits.count()];
    }

    boolean exists(Trip trip, boolean mindsRides) {
        Vehicle kind = fleet.vehicle(trip.vehicle);
        if (starts.length <= trip.size) {
            starts = new double[2 * trip.size + 1];
            busy = new double[starts.length];
            needed = new double[starts.length];
        }
        double tolerance = 0;
        for (double begin = kind.shiftStart(); drive(trip, kind, begin) && busy[trip.size] <= kind.maxDuration(); ) {
            double end = starts[trip.size];
            double later =
                    end - begin - kind.maxDuration() > tolerance ? end - kind.maxDuration() : Double.NEGATIVE_INFINITY;
            double step = ROUNDING * trip.size * Math.max(1, Math.max(Math.abs(begin), Math.abs(end)));
            later = mindsRides ? Math.max(later, beginningForRides(trip, kind, tolerance, step)) : later;
            if (later == Double.NEGATIVE_INFINITY) {
                return true;
            } else if (!kind.mayLeaveLate() || later == Double.POSITIVE_INFINITY) {
                return false;
            }
            begin = later > begin ? later : begin + step;
            tolerance = step / trip.size;
        }
        return false;
    }

    /** Returns whether nothing is late. */
    private boolean drive(Trip trip, Vehicle kind, double begin) {
        double clock = begin + kind.loadingTime();
        double worked = kind.loadingTime();
        for (int index = 0; index < trip.size; index++) {
            int visit = trip.node[index];
            starts[index] = times.startAfter(clock + trip.time[index], visit);
            busy[index] = worked + trip.time[index];
            if (!times.isOnTime(trip.vehicle, visit, starts[index])) {
                return false;
            }
            clock = starts[index] + times.service[visit];
            worked = busy[index] + times.service[visit];
            pickupIndex[visit] = -1;
        }
        starts[trip.size] = clock + trip.time[trip.size];
        busy[trip.size] = worked + trip.time[trip.size];
        return starts[trip.size] <= times.latestArrival[trip.node[trip.size]];
    }

    /** Negative infinity if no ride is too long, and positive if one would be so without any waiting. */
    private double beginningForRides(Trip trip, Vehicle kind, double tolerance, double step) {
        int last = -1;
        for (int index = 0; index < trip.size; index++) {
            int visit = trip.node[index];
            int pickup = pickupIndex[visit];
            needed[index] = Double.NEGATIVE_INFINITY;
            if (visits.isPickup(visit)) {
                pickupIndex[visits.partner(visit)] = index;
            } else if (pickup >= 0) {
                double service = times.service[trip.node[pickup]];
                if (starts[index] - (starts[pickup] + service) > visits.maxRide(visit) + tolerance) {
                    if (busy[index] - (busy[pickup] + service) > visits.maxRide(visit)) {
                        return Double.POSITIVE_INFINITY;
                    }
                    needed[pickup] = starts[index] - visits.maxRide(visit) - service;
                    last = Math.max(last, pickup);
                }
            }
        }
        double departure = Double.NEGATIVE_INFINITY;
        for (int index = last; index >= 0; index--) {
            int visit = trip.node[index];
            double start = Math.max(needed[index], departure - times.service[visit]);
            departure = visits.windows(visit).arrivalFor(start, step) - trip.time[index];
        }
        return last < 0 ? departure : Math.max(kind.shiftStart(), departure - kind.loadingTime());
    }
}
