package io.github.timefoldda.internal.score.search;

import io.github.timefoldda.internal.score.draft.Draft;
import io.github.timefoldda.internal.score.draft.Levels;
import io.github.timefoldda.internal.score.draft.Stops;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.function.BooleanSupplier;

/**
 * Turns a plan that the engine made into one that the score accepts. The draft only ever grows, so with optional visits it is
 * worth handing over wherever the work is stopped.
 */
final class Mending {

    private final Workspace space;
    private final Draft draft;
    private final Insertion insertion;

    Mending(Workspace space, Insertion insertion) {
        this.space = space;
        this.insertion = insertion;
        draft = space.draft;
    }

    /** Writes as much of the plan as the hard score accepts, and returns the <em>offenders</em>: the visits that it left out. */
    int[] screen(int[][] plan) {
        draft.clear();
        space.blamed.clear();
        Levels score = draft.score();
        BitSet accepted = new BitSet();
        for (int vehicle = 0; vehicle < plan.length; vehicle++) {
            int[] route = plan[vehicle];
            int[] leaders = Stops.filtered(route, visit -> leads(route, visit));
            score = screen(vehicle, route, leaders, accepted, score);
        }
        draft.commit();
        return Arrays.stream(plan)
                .flatMapToInt(Arrays::stream)
                .filter(visit -> draft.vehicleOf(visit) == Draft.NO_VEHICLE)
                .toArray();
    }

    /** Whether the visit is the first free one of a group that is whole on this route. */
    private boolean leads(int[] route, int visit) {
        int[] group = space.groups.of(visit);
        return draft.isFree(visit)
                && (group.length == 1
                        || (space.groups.isWholeIn(route, visit) && Stops.filtered(group, draft::isFree)[0] == visit));
    }

    /** Adds the leaders' groups all at once, or else by halves. */
    private Levels screen(int vehicle, int[] route, int[] leaders, BitSet accepted, Levels before) {
        if (leaders.length == 0) {
            return before;
        }
        mark(leaders, accepted, true);
        int[] old = draft.route(vehicle);
        draft.commit();
        draft.set(vehicle, Stops.filtered(route, visit -> accepted.get(visit) || !draft.isFree(visit)));
        Levels after = space.outlook(vehicle).isReachable() ? draft.score() : null;
        if (after != null && after.compareHard(before) >= 0) {
            draft.commit();
            return after;
        }
        draft.set(vehicle, old);
        mark(leaders, accepted, false);
        if (leaders.length == 1) {
            return before;
        }
        int half = leaders.length / 2;
        Levels between = screen(vehicle, route, Arrays.copyOfRange(leaders, 0, half), accepted, before);
        return screen(vehicle, route, Arrays.copyOfRange(leaders, half, leaders.length), accepted, between);
    }

    private void mark(int[] leaders, BitSet accepted, boolean value) {
        for (int leader : leaders) {
            for (int member : space.groups.of(leader)) {
                accepted.set(member, value);
            }
        }
    }

    /** Inserts the visits by score, the highest priority first. An optional one stays out unless it improves the score. */
    void insert(int[] visits, BooleanSupplier hasWorkLeft) {
        Levels score = draft.score();
        Integer[] order = Arrays.stream(visits).boxed().toArray(Integer[]::new);
        Arrays.sort(
                order,
                Comparator.comparingDouble(visit -> -space.forecast.visit(visit).priority()));
        BitSet tried = new BitSet();
        for (int visit : order) {
            if (draft.vehicleOf(visit) == Draft.NO_VEHICLE && !tried.get(visit) && hasWorkLeft.getAsBoolean()) {
                mark(new int[] {visit}, tried, true);
                Levels next =
                        insertion.find(space.missingOf(visit), score, score, Reach.WIDE, Insertion.Effort.THOROUGH);
                if (next != null && (!draft.allowsUnassigned() || next.isBetterThan(score))) {
                    insertion.take(visit, score, next);
                    draft.commit();
                    score = next;
                }
            }
        }
    }

    /** Places the visits that Timefold requires, without a score. A group that no vehicle may take whole is split. */
    void fillGaps() {
        for (int visit : draft.allowsUnassigned() ? new int[0] : draft.missingVisits()) {
            if (draft.vehicleOf(visit) == Draft.NO_VEHICLE) {
                insertion.placeUnscored(space.missingOf(visit));
            }
            if (draft.vehicleOf(visit) == Draft.NO_VEHICLE) {
                insertion.placeUnscored(new int[] {visit});
            }
        }
        draft.commit();
    }
}
