package io.github.timefoldda.scheduling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Gives each vehicle of a fleet one arrival time, by deterministic annealing over the shipments' windows. A vehicle
 * can pick up the shipments whose window holds its arrival, up to its capacity. The aim is the highest total priority
 * picked up.
 *
 * <p>Immutable and thread-safe. The same input gives the same schedule. Capacities count shipments.
 */
public final class Scheduler {

    private final Holds holds;
    private final TimeDistance timeDistance;
    private final boolean refinement;

    private Scheduler(Holds holds, TimeDistance timeDistance, boolean refinement) {
        this.holds = holds;
        this.timeDistance = timeDistance;
        this.refinement = refinement;
    }

    private Scheduler(Holds holds) {
        this(holds, TimeDistance.MIDPOINT, true);
    }

    /**
     * For vehicles that can carry any number of shipments.
     *
     * @throws IllegalArgumentException if there is no vehicle
     */
    public static Scheduler uncapacitated(int vehicleCount) {
        requireVehicles(vehicleCount);
        return new Scheduler(new Holds(Holds.Kind.UNLIMITED, Collections.nCopies(vehicleCount, Map.of())));
    }

    /**
     * For one vehicle per capacity.
     *
     * @throws IllegalArgumentException if there is no vehicle, or a capacity is negative
     */
    public static Scheduler capacitated(int... capacities) {
        return of(
                Holds.Kind.SHARED,
                Arrays.stream(capacities)
                        .mapToObj(capacity -> Map.of(Holds.ANY_TYPE, capacity))
                        .toList());
    }

    /**
     * For one vehicle per map from shipment type to capacity. A vehicle carries none of a type that its map lacks.
     *
     * @throws IllegalArgumentException if there is no vehicle, or a capacity is negative
     */
    public static Scheduler capacitatedByType(List<? extends Map<String, Integer>> capacities) {
        return of(Holds.Kind.BY_TYPE, capacities);
    }

    private static Scheduler of(Holds.Kind kind, List<? extends Map<String, Integer>> capacities) {
        requireVehicles(capacities.size());
        List<Map<String, Integer>> copies = new ArrayList<>();
        for (Map<String, Integer> vehicle : capacities) {
            vehicle.forEach((type, capacity) -> {
                if (capacity == null || capacity < 0) {
                    throw new IllegalArgumentException("The vehicle at index (" + copies.size() + ") has a capacity ("
                            + capacity + ")" + (kind == Holds.Kind.BY_TYPE ? " for the type (" + type + ")" : "")
                            + " that is not 0 or more.\nMaybe use 0 if it carries none.");
                }
            });
            copies.add(Map.copyOf(vehicle));
        }
        return new Scheduler(new Holds(kind, copies));
    }

    private static void requireVehicles(int count) {
        if (count < 1) {
            throw new IllegalArgumentException(
                    "The number of vehicles (" + count + ") is less than 1.\n" + "Maybe the fleet was not loaded.");
        }
    }

    /** A copy that anneals with this distance. The default is {@link TimeDistance#MIDPOINT}, which serves more before the refinement and as much after it. */
    public Scheduler withTimeDistance(TimeDistance timeDistance) {
        return new Scheduler(holds, Objects.requireNonNull(timeDistance, "timeDistance"), refinement);
    }

    /**
     * A copy with or without the refinement, which is on by default. The annealing brings arrivals near the windows;
     * the refinement then moves them to where more is picked up. Without it, and with {@link TimeDistance#MIDPOINT},
     * this is the published method.
     */
    public Scheduler withRefinement(boolean refinement) {
        return new Scheduler(holds, timeDistance, refinement);
    }

    /**
     * Schedules the vehicles. The result names shipments by their index in this list.
     *
     * @throws IllegalArgumentException if a shipment is null, or capacities are by type and no vehicle lists its type
     */
    public Schedule schedule(List<Shipment> shipments) {
        Workload workload = new Workload(shipments, holds);
        ArrivalAnnealing annealing = new ArrivalAnnealing(workload, timeDistance);
        Loading loading = new Loading(workload, annealing.arrivals());
        return new Schedule(workload, refinement ? Refinement.improve(workload, loading) : loading, annealing.masses());
    }
}
