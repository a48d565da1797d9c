package io.github.timefoldda.internal.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Vehicles, grouped into types of interchangeable ones. */
public final class Fleet {

    private static final int MANY_HOMES = 64;

    private final Vehicle[] vehicles;
    private final int[] typeOf;
    private final int[][] membersOfType;

    public Fleet(List<Vehicle> vehicles) {
        this.vehicles = vehicles.toArray(Vehicle[]::new);
        Map<Vehicle, List<Integer>> groups = new LinkedHashMap<>();
        for (int vehicle = 0; vehicle < vehicles.size(); vehicle++) {
            groups.computeIfAbsent(vehicles.get(vehicle), key -> new ArrayList<>())
                    .add(vehicle);
        }
        membersOfType = groups.values().stream()
                .map(members -> members.stream().mapToInt(Integer::intValue).toArray())
                .toArray(int[][]::new);
        typeOf = new int[vehicles.size()];
        for (int type = 0; type < membersOfType.length; type++) {
            for (int vehicle : membersOfType[type]) {
                typeOf[vehicle] = type;
            }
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
