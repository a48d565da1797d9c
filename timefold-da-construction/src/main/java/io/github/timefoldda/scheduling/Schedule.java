package io.github.timefoldda.scheduling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * When each vehicle arrives and what it picks up. Immutable. Vehicles and shipments are named by their index in the
 * input. No vehicle exceeds a capacity, and no other assignment to these arrivals serves a higher total priority.
 */
public final class Schedule {

    private final double[] arrivals;
    private final List<List<Integer>> served;
    private final List<Integer> missed;
    private final double servedPriority;
    /** Empty unless capacities are by type. */
    private final List<String> types;

    private final double[][] masses;

    Schedule(Workload workload, Loading loading, double[][] masses) {
        this.masses = masses;
        arrivals = loading.arrivals;
        servedPriority = loading.servedPriority;
        types = workload.kind == Holds.Kind.BY_TYPE ? workload.typeNames : List.of();
        List<List<Integer>> loads = new ArrayList<>();
        while (loads.size() < arrivals.length) {
            loads.add(new ArrayList<>());
        }
        List<Integer> left = new ArrayList<>();
        for (int shipment = 0; shipment < workload.shipmentCount(); shipment++) {
            int vehicle = loading.vehicleOf[shipment];
            (vehicle == Loading.MISSED ? left : loads.get(vehicle)).add(shipment);
        }
        served = loads.stream().map(List::copyOf).toList();
        missed = List.copyOf(left);
    }

    /** The size of the fleet. */
    public int vehicleCount() {
        return arrivals.length;
    }

    /** When the vehicle arrives. It is finite also for one that picks up nothing, and need not come. */
    public double arrivalTime(int vehicle) {
        return arrivals[Objects.checkIndex(vehicle, arrivals.length)];
    }

    /** The shipments that the vehicle picks up, in ascending order. */
    public List<Integer> servedBy(int vehicle) {
        return served.get(vehicle);
    }

    /** The shipments that no vehicle picks up, in ascending order. */
    public List<Integer> missed() {
        return missed;
    }

    /** The total priority picked up. With the default priorities, that is the number of shipments. */
    public double servedPriority() {
        return servedPriority;
    }

    /**
     * How many shipments the annealing associated with the vehicle, whether they end up served or not. With
     * capacities, the shipments are shared out in proportion to them.
     */
    public double softMass(int vehicle) {
        return Arrays.stream(masses[vehicle]).sum();
    }

    /**
     * The part of the soft mass that is of one type.
     *
     * @throws IllegalArgumentException unless capacities are by type, and a vehicle lists this one
     */
    public double softMass(int vehicle, String type) {
        if (!types.contains(type)) {
            throw new IllegalArgumentException("The type (" + type + ") is none of the vehicles' types ("
                    + String.join(", ", types) + ").\nMaybe correct the spelling, or ask without a type.");
        }
        return masses[vehicle][types.indexOf(type)];
    }

    @Override
    public String toString() {
        return "arrivals " + Arrays.toString(arrivals) + ", " + missed.size() + " missed";
    }
}
