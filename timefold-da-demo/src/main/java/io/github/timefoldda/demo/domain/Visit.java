package io.github.timefoldda.demo.domain;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.lookup.PlanningId;
import ai.timefold.solver.core.api.domain.variable.CascadingUpdateShadowVariable;
import ai.timefold.solver.core.api.domain.variable.InverseRelationShadowVariable;
import ai.timefold.solver.core.api.domain.variable.PreviousElementShadowVariable;
import org.jspecify.annotations.Nullable;

/** A stop at a customer. Its window bounds the start of service. */
@PlanningEntity
public class Visit {

    @PlanningId
    private int index;

    private String name;
    private Location location;
    private long[] demand;
    private TimeWindow window;
    private long serviceDuration;
    private @Nullable Long prize;
    private long @Nullable [] collected;
    private @Nullable Visit pickup;
    private @Nullable Visit delivery;

    @InverseRelationShadowVariable(sourceVariableName = "visits")
    private @Nullable Vehicle vehicle;

    @PreviousElementShadowVariable(sourceVariableName = "visits")
    private @Nullable Visit previousVisit;

    @CascadingUpdateShadowVariable(targetMethodName = "updateArrivalTime")
    private @Nullable Long arrivalTime;

    /** For Timefold's cloner. */
    @SuppressWarnings("NullAway.Init")
    public Visit() {}

    /**
     * Makes an unassigned visit.
     *
     * @param index the position in the plan's list of visits
     * @param prize what it costs to leave the visit out, or null if it is required
     */
    public Visit(
            int index,
            String name,
            Location location,
            long[] demand,
            TimeWindow window,
            long serviceDuration,
            @Nullable Long prize) {
        this.index = index;
        this.name = name;
        this.location = location;
        this.demand = demand;
        this.window = window;
        this.serviceDuration = serviceDuration;
        this.prize = prize;
    }

    /** Loads goods here. They ride to this visit's delivery, or else to the end of the route. */
    public void collect(long[] goods) {
        collected = goods;
    }

    /** Makes a pair: this visit's demand is what the other one collects. */
    public void deliverFrom(Visit other) {
        pickup = other;
        other.delivery = this;
    }

    /** Timefold calls this along a changed route, until an arrival stays as it was. */
    public void updateArrivalTime() {
        if (vehicle == null || !vehicle.isTimed()) {
            arrivalTime = null;
        } else if (previousVisit == null) {
            arrivalTime = vehicle.getShift().opens() + vehicle.getStart().distanceTo(location);
        } else {
            Long departure = previousVisit.getDepartureTime();
            arrivalTime = departure == null ? null : departure + previousVisit.location.distanceTo(location);
        }
    }

    public @Nullable Long getDepartureTime() {
        return arrivalTime == null ? null : Math.max(arrivalTime, window.opens()) + serviceDuration;
    }

    public long getDelay() {
        return arrivalTime == null ? 0 : window.delayAt(arrivalTime);
    }

    public boolean isAssigned() {
        return vehicle != null;
    }

    public boolean isOnForbiddenVehicle() {
        return vehicle != null && !vehicle.mayServe(this);
    }

    public boolean isRequired() {
        return prize == null;
    }

    public long getPrize() {
        return prize == null ? 0 : prize;
    }

    public int getIndex() {
        return index;
    }

    public Location getLocation() {
        return location;
    }

    /** What is unloaded here. */
    public long getDemand(int dimension) {
        return demand[dimension];
    }

    /** What is loaded here. */
    public long getCollected(int dimension) {
        return collected == null ? 0 : collected[dimension];
    }

    /** Null unless this is the delivery of a pair. */
    public @Nullable Visit getPickup() {
        return pickup;
    }

    /** Null unless this is the pickup of a pair. */
    public @Nullable Visit getDelivery() {
        return delivery;
    }

    public boolean collects() {
        return collected != null;
    }

    public @Nullable Vehicle getVehicle() {
        return vehicle;
    }

    public TimeWindow getWindow() {
        return window;
    }

    public long getServiceDuration() {
        return serviceDuration;
    }

    public @Nullable Long getArrivalTime() {
        return arrivalTime;
    }

    @Override
    public String toString() {
        return name;
    }
}
