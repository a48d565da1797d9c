package io.github.timefoldda.demo.instance;

import io.github.timefoldda.demo.domain.RouteClock;
import io.github.timefoldda.demo.domain.RoutePlan;
import io.github.timefoldda.demo.domain.Vehicle;
import io.github.timefoldda.demo.domain.Visit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Sizes a fleet that the problem leaves open. A quick greedy plan shows how many vehicles suffice, whatever binds:
 * load, awkward demands, windows or duration.
 */
final class FleetSize {

    private static final double SPARE = 1.3;

    /** The greedy plan chooses among this many visits of a sweep around the depot, which keeps it linear. */
    private static final int CANDIDATES = 300;

    private final Vehicle vehicle;
    private final int dimensionCount;
    private final List<Visit> sweep;
    private final List<Visit> candidates = new ArrayList<>();
    private int swept;

    private FleetSize(Instance instance) {
        RoutePlan plan = instance.newPlan();
        vehicle = plan.getVehicles().get(0);
        dimensionCount = instance.dimensionCount();
        sweep = new ArrayList<>(plan.getVisits());
        // A delivery is driven to straight from its pickup.
        sweep.removeIf(visit -> visit.getPickup() != null);
        Coordinates at = instance.distances().coordinates();
        if (at != null) {
            int depot = vehicle.getStart().node();
            double[] angle = new double[at.x().length];
            for (int node = 0; node < angle.length; node++) {
                angle[node] = StrictMath.atan2(at.y()[node] - at.y()[depot], at.x()[node] - at.x()[depot]);
            }
            sweep.sort(Comparator.comparingDouble(
                    visit -> angle[visit.getLocation().node()]));
        }
    }

    /** How many copies of the instance's first truck to offer. */
    static int withSpare(Instance instance) {
        int needed = new FleetSize(instance).greedyRouteCount();
        return Math.max(1, Math.min(instance.customers().size(), (int) Math.ceil(needed * SPARE)));
    }

    private int greedyRouteCount() {
        int routes = 0;
        while (swept < sweep.size() || !candidates.isEmpty()) {
            if (driveOneRoute()) {
                routes++;
            } else {
                candidates.clear(); // No vehicle can serve these alone.
            }
        }
        return routes;
    }

    private boolean driveOneRoute() {
        RouteClock clock = RouteClock.startOf(vehicle);
        long[] load = new long[dimensionCount];
        boolean used = false;
        for (Visit next = takeSoonest(clock, load); next != null; next = takeSoonest(clock, load)) {
            clock = clock.after(next);
            clock = next.getDelivery() == null ? clock : clock.after(next.getDelivery());
            for (int dimension = 0; dimension < dimensionCount; dimension++) {
                load[dimension] += next.getDelivery() == null ? room(next, dimension) : 0;
            }
            used = true;
        }
        return used;
    }

    private @Nullable Visit takeSoonest(RouteClock clock, long[] load) {
        while (candidates.size() < CANDIDATES && swept < sweep.size()) {
            candidates.add(sweep.get(swept++));
        }
        int best = -1;
        long bestStart = Long.MAX_VALUE;
        for (int i = 0; i < candidates.size(); i++) {
            Visit visit = candidates.get(i);
            // Where only load binds, any order will do, and first fit spares the distances.
            long start = vehicle.isTimed() ? clock.after(visit).time() - visit.getServiceDuration() : 0;
            if (start < bestStart && fits(clock, load, visit)) {
                best = i;
                bestStart = start;
            }
        }
        return best < 0 ? null : candidates.remove(best);
    }

    /** Enough for a visit, wherever on the route it comes. */
    private static long room(Visit visit, int dimension) {
        return Math.max(visit.getDemand(dimension), visit.getCollected(dimension));
    }

    private boolean fits(RouteClock clock, long[] load, Visit visit) {
        for (int dimension = 0; dimension < dimensionCount; dimension++) {
            if (load[dimension] + room(visit, dimension) > vehicle.getCapacity(dimension)) {
                return false;
            }
        }
        RouteClock there = clock.after(visit);
        Visit delivery = visit.getDelivery();
        RouteClock done = delivery == null ? there : there.after(delivery);
        RouteClock home = done.atEndOf(vehicle);
        return clock.location().canReach(visit.getLocation())
                && visit.getWindow().delayAt(there.arrival()) == 0
                && (delivery == null || delivery.getWindow().delayAt(done.arrival()) == 0)
                && vehicle.getShift().delayAt(home.time()) == 0
                && home.shortestDuration() <= vehicle.getMaxDuration();
    }
}
