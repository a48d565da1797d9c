package io.github.timefoldda.internal.score.search;

import io.github.timefoldda.internal.score.draft.Draft;
import io.github.timefoldda.internal.score.draft.Levels;
import io.github.timefoldda.internal.score.draft.Stops;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Writes as much of a plan as the hard score accepts. It adds the visits in batches, which double while they pass and
 * halve where they do not, so the draft is an accepted plan at every moment.
 */
final class Screening {

    private final Workspace space;
    private final Draft draft;
    private final int[][] plan;
    private final BitSet accepted = new BitSet();
    private int vehicle = -1;
    /** Of the vehicle's route, the first free visit of each group that has yet to be tried. */
    private int[] leaders = {};

    private int batchSize = 1;

    Screening(Workspace space, int[][] plan) {
        this.space = space;
        this.plan = plan;
        draft = space.draft;
        findLeaders();
    }

    boolean isOver() {
        return vehicle == plan.length;
    }

    private void findLeaders() {
        while (leaders.length == 0 && ++vehicle < plan.length) {
            int[] route = plan[vehicle];
            leaders = Stops.filtered(route, visit -> leads(route, visit));
        }
    }

    /** Whether the visit is the first free one of a group that is whole on this route. */
    private boolean leads(int[] route, int visit) {
        int[] group = space.groups.onVehicleOf(visit);
        return draft.isFree(visit)
                && (group.length == 1
                        || (space.groups.isWholeIn(route, visit) && Stops.filtered(group, draft::isFree)[0] == visit));
    }

    /** Tries one batch on a draft that has this score, and returns its score afterwards. */
    Levels tryBatch(Levels before) {
        int size = Math.min(batchSize, leaders.length);
        mark(size, true);
        int[] route = Stops.filtered(plan[vehicle], visit -> accepted.get(visit) || !draft.isFree(visit));
        Levels goal = before.plus(1, space.rewards.of(Stops.filtered(route, visit -> !draft.isServed(visit))));
        draft.set(vehicle, route);
        Levels after = space.plan.of(vehicle).isReachable() ? draft.score() : null;
        if (after != null && !after.isBelow(goal, goal.hardCount())) {
            draft.commit();
            batchSize = Math.max(batchSize, 2 * size);
            skip(size);
            return after;
        }
        draft.rollBack();
        mark(size, false);
        batchSize = Math.max(1, size / 2);
        skip(size == 1 ? 1 : 0);
        return before;
    }

    private void mark(int leaderCount, boolean value) {
        for (int index = 0; index < leaderCount; index++) {
            for (int member : space.groups.onVehicleOf(leaders[index])) {
                accepted.set(member, value);
            }
        }
    }

    private void skip(int leaderCount) {
        leaders = Arrays.copyOfRange(leaders, leaderCount, leaders.length);
        findLeaders();
    }
}
