package io.github.timefoldda.internal.score;

import io.github.timefoldda.internal.routing.Options;
import io.github.timefoldda.internal.score.draft.Levels;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** How long a plan is searched by score before it counts as polished, where the score and the description differ. */
final class ScoreBudget {

    /** The default work, in scores. Timefold's construction takes half the square of the visits. */
    private static final double WORK_PER_VISIT = 250;

    private static final double MIN_WORK = 50_000;
    private static final double WORK_PER_PAIR = 50;
    /** A plan with a penalty above its cost is searched on, in rounds of the default work, for as long as that falls. */
    private static final int MAX_EXTRA_ROUNDS = 4;

    private final double defaultWork;
    private final int costLevel;
    private final @Nullable Duration time;
    private @Nullable Long startNanos;
    private double workLeft;
    private int extraRounds;
    private @Nullable Levels beforeRound;
    private boolean isSpent;

    ScoreBudget(Options options, int freeCount, int costLevel) {
        this.costLevel = costLevel;
        defaultWork = Math.min(WORK_PER_PAIR * freeCount * freeCount, Math.max(MIN_WORK, WORK_PER_VISIT * freeCount));
        time = options.polishTime();
        workLeft = time == null ? options.polishEffort() * defaultWork : 0;
    }

    boolean isSpent() {
        return isSpent;
    }

    /** Takes note of some work, after which the best plan has this score. */
    void spend(long work, Levels best) {
        startNanos = startNanos == null ? (Long) System.nanoTime() : startNanos;
        workLeft -= (double) work;
        if (isSpent || workLeft > 0 || (time != null && System.nanoTime() - startNanos < time.toNanos())) {
            return;
        }
        isSpent = best.hasNoPenaltyAbove(costLevel)
                || extraRounds++ == MAX_EXTRA_ROUNDS
                || (beforeRound != null && best.compare(beforeRound, costLevel) == 0);
        beforeRound = best;
        workLeft = defaultWork;
    }
}
