package io.github.timefoldda.internal.model;

import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A user's vehicles and visits as a run found them. Everything else refers to them by index.
 *
 * @param states one per vehicle
 * @param allowsUnassigned whether a finished solution may leave visits out
 */
public record Roster(List<Object> vehicles, List<Object> visits, List<State> states, boolean allowsUnassigned) {

    /**
     * What Timefold says of one vehicle.
     *
     * @param route the visits already assigned
     * @param pinnedCount as in {@link io.github.timefoldda.internal.problem.VehicleSpec}
     * @param valueRange the visits that Timefold lets this vehicle take, or null for all
     */
    @SuppressWarnings("ArrayRecordComponent") // A carrier that is never compared.
    public record State(
            int[] route, int pinnedCount, @Nullable BitSet valueRange) {}

    public static Roster unrouted(Collection<?> vehicles, Collection<?> visits) {
        List<State> states = Collections.nCopies(vehicles.size(), new State(new int[0], 0, null));
        return new Roster(distinct("vehicle", vehicles), distinct("visit", visits), states, true);
    }

    public int[][] routes() {
        return states.stream().map(State::route).toArray(int[][]::new);
    }

    public BitSet unassigned() {
        return missingFrom(routes());
    }

    /** The visits that are on none of these routes. */
    public BitSet missingFrom(int[][] routes) {
        return missingFrom(routes, visits.size());
    }

    /** Those of so many visits that are on none of these routes. */
    public static BitSet missingFrom(int[][] routes, int visitCount) {
        BitSet missing = new BitSet();
        missing.set(0, visitCount);
        for (int[] route : routes) {
            for (int visit : route) {
                missing.clear(visit);
            }
        }
        return missing;
    }

    private static List<Object> distinct(String kind, Collection<?> objects) {
        Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        for (Object object : objects) {
            if (object == null || !seen.add(object)) {
                throw new IllegalArgumentException("The " + kind + " (" + object + ") at index " + seen.size()
                        + " is null or listed twice.\nMaybe remove it.");
            }
        }
        return List.copyOf(objects);
    }
}
