package io.github.timefoldda.internal.timefold;

import io.github.timefoldda.internal.model.Roster;
import io.github.timefoldda.internal.score.draft.Stops;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Function;

/** Rosters on which fewer visits are fixed than the solution has assigned. */
final class Rosters {

    private Rosters() {}

    static Roster pinnedOnly(Roster roster) {
        return with(roster, state -> Arrays.copyOf(state.route(), Math.min(state.route().length, state.pinnedCount())));
    }

    /** With no route and no pin, so that no plan can make its reading fail. */
    static Roster unrouted(Roster roster) {
        return new Roster(
                roster.vehicles(),
                roster.visits(),
                roster.states().stream()
                        .map(state -> new Roster.State(new int[0], 0, state.valueRange()))
                        .toList(),
                roster.allowsUnassigned());
    }

    /** None of the visits may be pinned. */
    static Roster without(Roster roster, BitSet visits) {
        return with(roster, state -> Stops.filtered(state.route(), visit -> !visits.get(visit)));
    }

    private static Roster with(Roster roster, Function<Roster.State, int[]> route) {
        return new Roster(
                roster.vehicles(),
                roster.visits(),
                roster.states().stream()
                        .map(state -> new Roster.State(route.apply(state), state.pinnedCount(), state.valueRange()))
                        .toList(),
                roster.allowsUnassigned());
    }
}
