package io.github.timefoldda.scheduling;

import java.util.List;
import java.util.Map;

/**
 * What the vehicles can carry.
 *
 * @param capacities per vehicle, by type
 */
record Holds(Kind kind, List<Map<String, Integer>> capacities) {

    /** The one type of all shipments where the vehicles do not tell them apart. */
    static final String ANY_TYPE = "";

    /** The paper's three scheduling problems. */
    enum Kind {
        UNLIMITED,
        SHARED,
        BY_TYPE
    }

    String typeOf(Shipment shipment) {
        return kind == Kind.BY_TYPE ? shipment.type() : ANY_TYPE;
    }

    int capacity(int vehicle, String type) {
        return kind == Kind.UNLIMITED
                ? Integer.MAX_VALUE
                : capacities.get(vehicle).getOrDefault(type, 0);
    }

    /** Every type that can be asked for, in alphabetical order. */
    List<String> types() {
        return kind == Kind.BY_TYPE
                ? capacities.stream()
                        .flatMap(vehicle -> vehicle.keySet().stream())
                        .distinct()
                        .sorted()
                        .toList()
                : List.of(ANY_TYPE);
    }
}
