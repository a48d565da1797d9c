package io.github.timefoldda.scheduling;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** One scheduling problem as primitive arrays, with types as numbers. */
final class Workload {

    final Holds.Kind kind;
    final List<String> typeNames;
    final double[] opens;
    final double[] closes;
    final double[] priority;
    final int[] type;
    /** By vehicle, then type. */
    final int[][] capacity;
    /** The shipments by falling priority. The windows break ties, so that the order of the input does not matter. */
    final int[] byPriority;

    Workload(List<Shipment> given, Holds holds) {
        Shipment[] shipments = given.toArray(Shipment[]::new);
        kind = holds.kind();
        typeNames = holds.types();
        type = new int[shipments.length];
        for (int index = 0; index < type.length; index++) {
            if (shipments[index] == null) {
                throw new IllegalArgumentException(
                        "The shipment at index (" + index + ") is null.\nMaybe remove it from the list.");
            }
            type[index] = Collections.binarySearch(typeNames, holds.typeOf(shipments[index]));
            if (type[index] < 0) {
                throw new IllegalArgumentException("The shipment (" + shipments[index] + ") at index (" + index
                        + ") has a type (" + shipments[index].type() + ") that is none of the vehicles' types ("
                        + String.join(", ", typeNames)
                        + ").\nMaybe correct the spelling, or list the type with a capacity of 0.");
            }
        }
        opens = Arrays.stream(shipments).mapToDouble(Shipment::opens).toArray();
        closes = Arrays.stream(shipments).mapToDouble(Shipment::closes).toArray();
        priority = Arrays.stream(shipments).mapToDouble(Shipment::priority).toArray();
        capacity = new int[holds.capacities().size()][];
        Arrays.setAll(
                capacity,
                vehicle -> typeNames.stream()
                        .mapToInt(name -> holds.capacity(vehicle, name))
                        .toArray());
        byPriority = IntStream.range(0, type.length)
                .boxed()
                .sorted(Comparator.<Integer>comparingDouble(shipment -> -priority[shipment])
                        .thenComparingDouble(shipment -> closes[shipment])
                        .thenComparingDouble(shipment -> opens[shipment])
                        .thenComparingInt(shipment -> type[shipment]))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    int shipmentCount() {
        return type.length;
    }

    int vehicleCount() {
        return capacity.length;
    }

    int typeCount() {
        return typeNames.size();
    }

    /** A moment halfway between two, which neither overflows nor rounds to beyond them. */
    static double middle(double from, double to) {
        return Math.max(from, Math.min(to, from / 2 + to / 2));
    }
}
