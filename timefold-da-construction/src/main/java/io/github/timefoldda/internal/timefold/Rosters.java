package io.github.timefoldda.internal.timefold;

import io.github.timefoldda.internal.model.Roster;
import io.github.timefoldda.internal.score.draft.Stops;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Rosters on which fewer visits are fixed than the solution has assigned. */
final class Rosters {

    private Rosters() {}

    static Roster pinnedOnly(Roster roster) {
        return with(roster, state -> Arrays.copyOf(state.route(), Math.min(state.route().length, state.pinnedCount())));
    }

    /** Whether each vehicle still has the visits of these routes, in their order. */
    static boolean keeps(Roster roster, int[][] routes) {
        BitSet others = Roster.missingFrom(routes, roster.visits().size());
        int[][] kept = without(roster, others).routes();
        return IntStream.range(0, routes.length)
                .allMatch(vehicle -> routes[vehicle].length == 0
                        || (vehicle < kept.length && Arrays.equals(routes[vehicle], kept[vehicle])));
    }

    /** Whether both have as many visits, and the same routes, pins and value ranges. */
    static boolean areAlike(Roster one, Roster other) {
        return one.visits().size() == other.visits().size()
                && Arrays.deepEquals(one.routes(), other.routes())
                && IntStream.range(0, one.states().size()).allMatch(vehicle -> {
                    Roster.State state = one.states().get(vehicle);
                    Roster.State otherState = other.states().get(vehicle);
                    return state.pinnedCount() == otherState.pinnedCount()
                            && Objects.equals(state.valueRange(), otherState.valueRange());
                });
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
