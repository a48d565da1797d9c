package io.github.timefoldda.internal.problem;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Vehicles, grouped into types of interchangeable ones. */
public final class Fleet {

    private static final int MANY_HOMES = 64;

    private final Vehicle[] vehicles;
    private final int[] typeOf;
    private final int[][] membersOfType;

    public Fleet(List<Vehicle> vehicles) {
        this(vehicles.toArray(new Vehicle[0]), vehicles);
    }

    /** For vehicles whose types are known: those with the same number are interchangeable. */
    public Fleet(Vehicle[] vehicles, int[] kinds) {
        this(vehicles, Arrays.stream(kinds).boxed().toList());
    }

    private Fleet(Vehicle[] vehicles, List<?> kinds) {
        this.vehicles = vehicles;
        typeOf = new int[vehicles.length];
        int[] size = new int[vehicles.length];
        Map<Object, Integer> types = new HashMap<>();
        for (int vehicle = 0; vehicle < vehicles.length; vehicle++) {
            int unused = types.size();
            typeOf[vehicle] = Objects.requireNonNullElse(types.putIfAbsent(kinds.get(vehicle), unused), unused);
            size[typeOf[vehicle]]++;
        }
        membersOfType = new int[types.size()][];
        for (int type = 0; type < membersOfType.length; type++) {
            membersOfType[type] = new int[size[type]];
        }
        for (int vehicle = vehicles.length - 1; vehicle >= 0; vehicle--) {
            membersOfType[typeOf[vehicle]][--size[typeOf[vehicle]]] = vehicle;
        }
    }

    public int size() {
        return vehicles.length;
    }

    public Vehicle vehicle(int vehicle) {
        return vehicles[vehicle];
    }

    /** Whether vehicles start from so many places that only those near a visit are worth a look. */
    public boolean hasManyHomes() {
        return Arrays.stream(vehicles).mapToInt(Vehicle::start).distinct().count() > MANY_HOMES;
    }

    public int typeCount() {
        return membersOfType.length;
    }

    public int typeOf(int vehicle) {
        return typeOf[vehicle];
    }

    public int sizeOfType(int type) {
        return membersOfType[type].length;
    }

    /** The vehicles of a type, by rank in ascending order. */
    public int member(int type, int rank) {
        return membersOfType[type][rank];
    }
}
