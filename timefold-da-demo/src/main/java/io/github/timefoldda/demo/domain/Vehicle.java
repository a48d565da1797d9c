package io.github.timefoldda.demo.domain;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.lookup.PlanningId;
import ai.timefold.solver.core.api.domain.variable.PlanningListVariable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A vehicle and its route. One without visits stays at home, and neither costs nor breaks anything. */
@PlanningEntity
public class Vehicle {

    /**
     * When a vehicle works.
     *
     * @param shift the earliest departure and the latest end of the route
     * @param maxDuration bounds the route's duration; the vehicle may depart late to save waiting
     * @param timed false in a plan where nothing bounds time, so that no arrival times are kept
     */
    public record Hours(TimeWindow shift, long maxDuration, boolean timed) {}

    /** What a used vehicle costs: once, and per unit of distance. */
    public record Tariff(long fixed, double perDistance) {}

    @PlanningId
    private int index;

    private String name;
    private Location start;
    private @Nullable Location end;
    private long[] capacity;
    private Hours hours;
    private Tariff tariff;
    private @Nullable BitSet allowedNodes;

    @PlanningListVariable(allowsUnassignedValues = true)
    private List<Visit> visits = new ArrayList<>();

    /** For Timefold's cloner. */
    @SuppressWarnings("NullAway.Init")
    public Vehicle() {}

    /**
     * Makes a vehicle with an empty route.
     *
     * @param index the position in the plan's list of vehicles
     * @param end null for an open route, which ends with its last service
     * @param allowedNodes where the visits are that it may serve, or null for all
     */
    public Vehicle(
            int index,
            String name,
            Location start,
            @Nullable Location end,
            long[] capacity,
            Hours hours,
            Tariff tariff,
            @Nullable BitSet allowedNodes) {
        this.index = index;
        this.name = name;
        this.start = start;
        this.end = end;
        this.capacity = capacity;
        this.hours = hours;
        this.tariff = tariff;
        this.allowedNodes = allowedNodes;
    }

    public boolean isUsed() {
        return !visits.isEmpty();
    }

    public boolean mayServeAll() {
        return allowedNodes == null;
    }

    public boolean mayServe(Visit visit) {
        return allowedNodes == null || allowedNodes.get(visit.getLocation().node());
    }

    /** The most that is on board at any time. */
    public long getLoad(int dimension) {
        long load = 0;
        for (Visit visit : visits) {
            if (visit.collects()) {
                return highest(getLoads(dimension));
            }
            load += visit.getDemand(dimension);
        }
        return load;
    }

    private static long highest(long[] loads) {
        long highest = 0;
        for (long load : loads) {
            highest = Math.max(highest, load);
        }
        return highest;
    }

    /**
     * What is on board at the start, and after each stop. A delivery that does not follow its pickup counts as loaded
     * at the start, so that breaking a pair makes no room.
     */
    public long[] getLoads(int dimension) {
        long[] loads = new long[visits.size() + 1];
        List<Visit> awaited = new ArrayList<>();
        long atStart = 0;
        for (int stop = 0; stop < visits.size(); stop++) {
            Visit visit = visits.get(stop);
            if (visit.getPickup() == null || !awaited.remove(visit)) {
                atStart += visit.getDemand(dimension);
            }
            if (visit.getDelivery() != null) {
                awaited.add(visit.getDelivery());
            }
            loads[stop + 1] = loads[stop] - visit.getDemand(dimension) + visit.getCollected(dimension);
        }
        for (int stop = 0; stop < loads.length; stop++) {
            loads[stop] += atStart;
        }
        return loads;
    }

    /** How many pairs of this route have their delivery first. */
    public int getReversedPairCount() {
        int count = 0;
        List<Visit> awaited = new ArrayList<>();
        List<Visit> early = new ArrayList<>();
        for (Visit visit : visits) {
            Visit delivery = visit.getDelivery();
            if (delivery != null) {
                count += early.remove(delivery) ? 1 : 0;
                awaited.add(delivery);
            } else if (visit.getPickup() != null && !awaited.remove(visit)) {
                early.add(visit);
            }
        }
        return count;
    }

    /** The load beyond the capacity, summed over the dimensions. */
    public long getOverload() {
        long overload = 0;
        for (int dimension = 0; dimension < capacity.length; dimension++) {
            overload += Math.max(0, getLoad(dimension) - capacity[dimension]);
        }
        return overload;
    }

    public long getDistance() {
        long distance = 0;
        Location here = start;
        for (Visit visit : visits) {
            distance += here.distanceTo(visit.getLocation());
            here = visit.getLocation();
        }
        return isUsed() ? distance + distanceToEnd(here) : 0;
    }

    public long getTravelCost() {
        return Math.round(tariff.perDistance() * getDistance());
    }

    public int getUnreachableLegCount() {
        int count = 0;
        Location here = start;
        for (Visit visit : visits) {
            count += here.canReach(visit.getLocation()) ? 0 : 1;
            here = visit.getLocation();
        }
        return isUsed() && end != null && !here.canReach(end) ? count + 1 : count;
    }

    /** How long after the end of the shift the route ends. */
    public long getOvertime() {
        if (!isUsed()) {
            return 0;
        }
        Visit last = visits.get(visits.size() - 1);
        Long departure = last.getDepartureTime();
        return departure == null ? 0 : getShift().delayAt(departure + distanceToEnd(last.getLocation()));
    }

    /** How far the route exceeds the maximum duration, even with the best time of departure. */
    public long getExcessDuration() {
        if (!isUsed() || getMaxDuration() == Units.UNBOUNDED) {
            return 0;
        }
        return Math.max(0, RouteClock.ofRoute(this).shortestDuration() - getMaxDuration());
    }

    long distanceToEnd(Location from) {
        return end == null ? 0 : from.distanceTo(end);
    }

    public boolean isTimed() {
        return hours.timed();
    }

    public TimeWindow getShift() {
        return hours.shift();
    }

    public long getMaxDuration() {
        return hours.maxDuration();
    }

    public int getIndex() {
        return index;
    }

    public Location getStart() {
        return start;
    }

    public @Nullable Location getEnd() {
        return end;
    }

    public int getDimensionCount() {
        return capacity.length;
    }

    public long getCapacity(int dimension) {
        return capacity[dimension];
    }

    public Tariff getTariff() {
        return tariff;
    }

    public List<Visit> getVisits() {
        return visits;
    }

    @Override
    public String toString() {
        return name;
    }
}
