package io.github.timefoldda.internal.score.search;

import io.github.timefoldda.internal.score.draft.Candidate;
import io.github.timefoldda.internal.score.draft.Draft;
import io.github.timefoldda.internal.score.draft.Levels;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Makes room for one more optional visit under a budget that only the score knows. Within the budget, the score does not show
 * what uses it up. So the visit is forced in, and the route is changed until the penalty is gone, after Nagata and Bräysy.
 */
final class ForcedInsertion {

    /** It ends after this share of the next cooling's work without a gain. That doubles after a success, and else halves. */
    private static final double LEAST_SHARE = 1.0 / 16;

    private static final double FIRST_SHARE = 0.5;
    private static final double MOST_SHARE = 2;

    /** A visit is given up after so many changes without a gain, for each pair of stops on its route. */
    private static final int PATIENCE_PER_PAIR = 4;

    private static final int FORCED_TRIES = 48;

    private final Workspace space;
    private final Draft draft;
    private final RandomMoves moves;
    private double share = FIRST_SHARE;
    private double allowance;
    private double workLeft;
    private boolean hasGained;
    /** The one that has too much, and for how many more changes. */
    private int vehicle;

    private long patience;

    ForcedInsertion(Workspace space) {
        this.space = space;
        draft = space.draft;
        moves = new RandomMoves(space);
    }

    /** Begins if the best plan lacks a visit, and the score has refused what the description allows. */
    void begin(double coolingWork) {
        boolean isOfUse = draft.allowsUnassigned()
                && space.acceptance.hasSeenSurprise()
                && Arrays.stream(draft.missingVisits()).anyMatch(this::isWanted);
        allowance = share * coolingWork;
        workLeft = isOfUse ? allowance : 0;
        hasGained = false;
        patience = 0;
    }

    private boolean isWanted(int visit) {
        return draft.isFree(visit)
                && space.groups.of(visit).length == 1
                && space.rewards.isRewarded(Bundle.of(visit, space.groups, member -> true));
    }

    boolean isOver() {
        return workLeft <= 0;
    }

    /** Gives up the present visit, because others have changed the draft. */
    void interrupt() {
        patience = 0;
    }

    /** Returns the score of the draft, which it leaves committed. */
    Levels step(Levels now) {
        Levels best = space.incumbent.best().score();
        Levels after = patience-- > 0 ? change(now) : forceIn();
        if (best.isBelow(after, space.costLevel)) {
            hasGained = true;
            patience = 0;
            workLeft = allowance;
        }
        if (--workLeft <= 0) {
            share = hasGained ? Math.min(MOST_SHARE, 2 * share) : Math.max(LEAST_SHARE, share / 2);
        }
        return after;
    }

    /** Of some random visits at random positions, the one with the least penalty. */
    private Levels forceIn() {
        Candidate best = space.incumbent.best();
        draft.load(best.routes());
        Levels least = null;
        int[] route = {};
        for (int tries = 0; tries < FORCED_TRIES && draft.missingCount() > 0; tries++, workLeft--) {
            int visit = draft.nextMissing(space.dice.below(draft.visitCount()));
            int[] near = space.near.of(visit);
            int other = draft.vehicleOf(near[space.dice.below(near.length)]);
            other = other == Draft.NO_VEHICLE ? space.dice.below(draft.vehicleCount()) : other;
            if (isWanted(visit) && draft.mayTake(other, visit) && space.forecast.allows(other, visit)) {
                moves.insert(visit, other);
                Levels score = space.plan.of(other).isReachable() ? draft.score() : null;
                if (score != null && (least == null || score.isBetterThan(least))) {
                    least = score;
                    vehicle = other;
                    route = draft.route(other);
                }
                draft.rollBack();
            }
        }
        if (least != null) {
            draft.set(vehicle, route);
        }
        return keep(least, best.score(), true);
    }

    private Levels change(Levels now) {
        int[] route = draft.route(vehicle);
        Levels after = route.length > 0 && moves.change(route[space.dice.below(route.length)]) ? draft.score() : null;
        boolean isKept = after != null && !after.isBelow(now, space.costLevel);
        return keep(isKept ? after : null, now, after != null && now.isBelow(after, space.costLevel));
    }

    private Levels keep(@Nullable Levels after, Levels otherwise, boolean isProgress) {
        if (after == null || !after.isValid()) {
            draft.rollBack();
            return otherwise;
        }
        long length = draft.route(vehicle).length;
        patience = isProgress ? PATIENCE_PER_PAIR * length * length : patience;
        draft.commit();
        return after;
    }
}
