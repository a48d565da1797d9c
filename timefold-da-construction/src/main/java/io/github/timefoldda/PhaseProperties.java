package io.github.timefoldda;

import ai.timefold.solver.core.config.solver.SolverConfig;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The {@code customProperties} of {@link DaPhase} and {@code DaPhaseV2}. Timefold calls one setter for each.
 *
 * <p>A path is a chain of property names, such as {@code order.address}, or {@code none} to leave the property out.
 */
public abstract class PhaseProperties {

    final Map<String, String> modelProperties = new LinkedHashMap<>();
    DaSettings settings = DaSettings.defaults();

    @Nullable
    String adapterClass;

    @Nullable
    String annealingListenerClass;

    @Nullable
    String resultListenerClass;

    /** The one that {@link DaSetup} has put this phase into, if any. */
    @Nullable
    SolverConfig solverConfig;

    PhaseProperties() {}

    void requireOneDescription(boolean hasAdapter) {
        if ((hasAdapter || adapterClass != null) && !modelProperties.isEmpty()) {
            throw new IllegalArgumentException("The phase has an adapter and also the model properties "
                    + modelProperties.keySet() + ".\nMaybe move those into the adapter.");
        }
    }

    /** The name of a {@link RoutingAdapter} class, in place of conventions and paths. */
    public void setAdapterClass(String className) {
        adapterClass = className;
    }

    /** The name of an {@link AnnealingListener} class. */
    public void setAnnealingListenerClass(String className) {
        annealingListenerClass = className;
    }

    /** The name of a class that implements {@code Consumer<DaResult>}. */
    public void setResultListenerClass(String className) {
        resultListenerClass = className;
    }

    /** See {@link DaSettings#withPolishEffort}. */
    public void setPolishEffort(String value) {
        settings = settings.with("polishEffort", value);
    }

    /** See {@link DaSettings#withPolishTime}. */
    public void setPolishTime(String value) {
        settings = settings.with("polishTime", value);
    }

    /** See {@link DaSettings#withThreadCount}. */
    public void setThreadCount(String value) {
        settings = settings.with("threadCount", value);
    }

    /** See {@link DaSettings#withVelocity}. */
    public void setVelocity(String value) {
        settings = settings.with("velocity", value);
    }

    /** See {@link DaSettings#withPreset}. */
    public void setPreset(String value) {
        settings = settings.with("preset", value);
    }

    /** See {@link DaSettings#withWindowDistance}. */
    public void setWindowDistance(String value) {
        settings = settings.with("windowDistance", value);
    }

    /** See {@link DaSettings#withClusterCount}. */
    public void setClusterCount(String value) {
        settings = settings.with("clusterCount", value);
    }

    /** The path from a visit to its location. */
    public void setLocation(String value) {
        modelProperties.put("location", value);
    }

    /** The path from a location to its x coordinate. */
    public void setX(String value) {
        modelProperties.put("x", value);
    }

    /** The path from a location to its y coordinate. */
    public void setY(String value) {
        modelProperties.put("y", value);
    }

    /** The path from a location to its latitude. */
    public void setLatitude(String value) {
        modelProperties.put("latitude", value);
    }

    /** The path from a location to its longitude. */
    public void setLongitude(String value) {
        modelProperties.put("longitude", value);
    }

    /** The location's method that gives what the plan minimizes, and any path from its result. */
    public void setTravel(String value) {
        modelProperties.put("travel", value);
    }

    /** The location's method that gives the driving time, and any path from its result. */
    public void setTravelTime(String value) {
        modelProperties.put("travelTime", value);
    }

    /** The path from a vehicle to a method that takes two locations, and gives its own travel. */
    public void setVehicleTravel(String value) {
        modelProperties.put("vehicleTravel", value);
    }

    /** The path from a vehicle to a method that takes two locations, and gives its own driving time. */
    public void setVehicleTravelTime(String value) {
        modelProperties.put("vehicleTravelTime", value);
    }

    /** The path from a vehicle to what divides its driving times. */
    public void setSpeed(String value) {
        modelProperties.put("speed", value);
    }

    /** The unit of times that are plain numbers. */
    public void setTimeUnit(String value) {
        modelProperties.put("timeUnit", value);
    }

    /** The unit of the driving time, where it differs from {@code timeUnit}. */
    public void setTravelTimeUnit(String value) {
        modelProperties.put("travelTimeUnit", value);
    }

    /** The path from a vehicle to where its route starts and ends. */
    public void setDepot(String value) {
        modelProperties.put("depot", value);
    }

    /** The path from a vehicle to where its route starts. */
    public void setStartLocation(String value) {
        modelProperties.put("startLocation", value);
    }

    /** The path from a vehicle to where its route ends. */
    public void setEndLocation(String value) {
        modelProperties.put("endLocation", value);
    }

    /** The paths from a visit to its demands, with commas between. */
    public void setDemand(String value) {
        modelProperties.put("demand", value);
    }

    /** The paths from a visit to the loads that it hands back, with commas between. */
    public void setReturned(String value) {
        modelProperties.put("returned", value);
    }

    /** The paths from a vehicle to its capacities, with commas between. */
    public void setCapacity(String value) {
        modelProperties.put("capacity", value);
    }

    /** The path from a vehicle to the most visits on its route. */
    public void setMaxStops(String value) {
        modelProperties.put("maxStops", value);
    }

    /** The path from a vehicle to the most travel on its route. */
    public void setMaxDistance(String value) {
        modelProperties.put("maxDistance", value);
    }

    /** The path from a delivery to its pickup, or to the id of that. */
    public void setPickup(String value) {
        modelProperties.put("pickup", value);
    }

    /** The path from a pickup to its delivery, or to the id of that. */
    public void setDelivery(String value) {
        modelProperties.put("delivery", value);
    }

    /** The path from a visit to the order that it shares with its partner. */
    public void setOrder(String value) {
        modelProperties.put("order", value);
    }

    /** The path from a visit to a boolean, or to a constant such as {@code PICKUP}. */
    public void setIsPickup(String value) {
        modelProperties.put("isPickup", value);
    }

    /** The path from either visit of a pair to its longest ride. */
    public void setMaxRideTime(String value) {
        modelProperties.put("maxRideTime", value);
    }

    /** The path from a visit to its windows, from each of which the ready and due times are then read. */
    public void setWindows(String value) {
        modelProperties.put("windows", value);
    }

    /** The path from a visit to the opening of its window, or one per window with commas between. */
    public void setReadyTime(String value) {
        modelProperties.put("readyTime", value);
    }

    /** The path from a visit to the closing of its window, or one per window with commas between. */
    public void setDueTime(String value) {
        modelProperties.put("dueTime", value);
    }

    /** Whether the due time bounds the {@code start} or the {@code end} of service. */
    public void setDueTimeBounds(String value) {
        modelProperties.put("dueTimeBounds", value);
    }

    /** The path from a visit to its service time. */
    public void setServiceTime(String value) {
        modelProperties.put("serviceTime", value);
    }

    /** The path from a vehicle to its departure time. */
    public void setShiftStart(String value) {
        modelProperties.put("shiftStart", value);
    }

    /** The path from a vehicle to the end of its shift. */
    public void setShiftEnd(String value) {
        modelProperties.put("shiftEnd", value);
    }

    /** The path from a vehicle to the moment by which its last service has started. */
    public void setLatestServiceStart(String value) {
        modelProperties.put("latestServiceStart", value);
    }

    /** The path from a vehicle to the moment by which its last service is over. */
    public void setLatestServiceEnd(String value) {
        modelProperties.put("latestServiceEnd", value);
    }

    /** The path from a vehicle to the time that it spends at its start. */
    public void setLoadingTime(String value) {
        modelProperties.put("loadingTime", value);
    }

    /** The path from a vehicle to its longest route duration. */
    public void setMaxDuration(String value) {
        modelProperties.put("maxDuration", value);
    }

    /** See {@link RoutingModel#flexibleDeparture}: true or false. */
    public void setFlexibleDeparture(String value) {
        modelProperties.put("flexibleDeparture", value);
    }

    /** The path from a vehicle to its fixed cost. */
    public void setFixedCost(String value) {
        modelProperties.put("fixedCost", value);
    }

    /** The path from a vehicle to its cost per unit of travel. */
    public void setCostPerDistance(String value) {
        modelProperties.put("costPerDistance", value);
    }

    /** The path from a visit to the skills that it requires. */
    public void setRequiredSkills(String value) {
        modelProperties.put("requiredSkills", value);
    }

    /** The path from a vehicle to its skills. */
    public void setSkills(String value) {
        modelProperties.put("skills", value);
    }

    /** The path from a visit to what it costs to leave it out. */
    public void setPrize(String value) {
        modelProperties.put("prize", value);
    }

    /** The path from a visit to its priority. */
    public void setPriority(String value) {
        modelProperties.put("priority", value);
    }

    /** See {@link RoutingModel#threadSafe}: true or false. */
    public void setThreadSafe(String value) {
        modelProperties.put("threadSafe", value);
    }
}
