package io.github.timefoldda.internal.score.survey;

import io.github.timefoldda.internal.model.Roster;
import io.github.timefoldda.internal.problem.VehicleSpec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * The visits and vehicles that trial routes are made of, as indexes of the roster. The vehicles have empty routes, if any have.
 */
@SuppressWarnings("ArrayRecordComponent") // A carrier that is never compared.
record Sample(Roster roster, int[] visits, int[] vehicles) {
    /** Enough to fill most vehicles. */
    private static final int MAX_VISITS = 160;

    private static final int MAX_VEHICLES = 3;

    static Sample of(Roster roster) {
        int[] free = roster.unassigned().stream().toArray();
        int[] empty = emptyVehicles(roster);
        return new Sample(
                roster,
                some(
                        free.length > 0
                                ? free
                                : IntStream.range(0, roster.visits().size()).toArray(),
                        MAX_VISITS),
                some(
                        empty.length > 0
                                ? empty
                                : IntStream.range(0, roster.vehicles().size()).toArray(),
                        MAX_VEHICLES));
    }

    /** Those that are open, too. */
    static int[] emptyVehicles(Roster roster) {
        return IntStream.range(0, roster.vehicles().size())
                .filter(vehicle -> roster.states().get(vehicle).route().length == 0
                        && roster.states().get(vehicle).pinnedCount() != VehicleSpec.PINNED)
                .toArray();
    }

    private static int[] some(int[] all, int most) {
        List<Integer> shuffled = new ArrayList<>(Arrays.stream(all).boxed().toList());
        Collections.shuffle(shuffled, new Random(0));
        return shuffled.stream().limit(most).mapToInt(Integer::intValue).toArray();
    }

    /** Whether trial routes can be made. */
    boolean canBeRouted() {
        return roster.unassigned().cardinality() > 1 && emptyVehicles(roster).length > 0;
    }

    List<Object> visitObjects() {
        return Arrays.stream(visits).mapToObj(roster.visits()::get).toList();
    }

    List<Object> vehicleObjects() {
        return Arrays.stream(vehicles).mapToObj(roster.vehicles()::get).toList();
    }

    /** Both are indexes of the sample. */
    boolean mayTake(int vehicle, int visit) {
        BitSet range = roster.states().get(vehicles[vehicle]).valueRange();
        return range == null || range.get(visits[visit]);
    }
}
