package io.github.timefoldda.internal.score;

import io.github.timefoldda.internal.model.Checkpoint;
import io.github.timefoldda.internal.problem.Problem;
import io.github.timefoldda.internal.routing.Options;
import io.github.timefoldda.internal.score.draft.Candidate;
import io.github.timefoldda.internal.score.draft.Draft;
import io.github.timefoldda.internal.score.draft.Groups;
import io.github.timefoldda.internal.score.search.ScoreSearch;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Holds the phase's best plan by the user's score. Every way of getting a better one goes through here. */
final class Keeper {

    /** The default work of the search, in scores. The default construction takes half the square of the visits. */
    private static final double WORK_PER_VISIT = 250;

    private static final double MIN_WORK = 50_000;
    private static final double WORK_PER_PAIR = 50;

    /** A plan with a penalty above its cost is searched on, in rounds of the default work, for as long as that falls. */
    private static final int MAX_EXTRA_ROUNDS = 4;

    /** Between two looks at the clock, where the search has a time budget. */
    private static final long TIMED_SLICE = 200;

    /** A terminated run may ask for this many scores even if its grace is over, or a busy machine could hand over nothing. */
    private static final int SALVAGE_SCORES = 100;

    private static final long SEED = 1;

    private final Draft draft;
    private final Groups groups;
    private final Checkpoint checkpoint;
    private final Candidate empty;
    private Candidate best;
    private Problem problem;
    private int costLevel;
    private @Nullable ScoreSearch search;
    private boolean isMending;
    private boolean hasMended;
    private long unguardedUntil;

    Keeper(Draft draft, Groups groups, Problem problem, Checkpoint checkpoint) {
        this.draft = draft;
        this.groups = groups;
        this.problem = problem;
        this.checkpoint = checkpoint;
        draft.clear();
        empty = draft.candidate(draft.scoreUnguarded());
        best = empty;
        costLevel = empty.score().count() - 1;
        draft.guardWith(() -> {
            if (draft.scoreCount() >= unguardedUntil) {
                checkpoint.check();
            }
        });
    }

    /** Says what the search goes by, before it is first used. */
    void describe(Problem problem, int costLevel) {
        this.problem = problem;
        this.costLevel = costLevel;
    }

    /** The plan with only the roster's routes. */
    Candidate empty() {
        return empty;
    }

    Candidate best() {
        return best;
    }

    /** Scores a plan, even after a termination, and keeps it if it is the best so far. */
    Candidate offer(int[][] routes) {
        draft.load(routes);
        Candidate candidate = draft.candidate(draft.scoreUnguarded());
        best = candidate.isBetterThan(best) ? candidate : best;
        return candidate;
    }

    /** As {@link #offer}, but the plan also wins a tie, since a score may be blind to the routes. A tie with the start, Timefold discards. */
    Candidate offerPreferred(int[][] routes) {
        Candidate candidate = offer(routes);
        best = best.isBetterThan(candidate) || !candidate.isBetterThan(empty) ? best : candidate;
        return candidate;
    }

    /** Offers what the hard score accepts of the plan, and returns the visits that it refused. */
    int[] screen(int[][] routes) {
        int[] offenders = search().screen(routes);
        offer(draft.snapshot());
        return offenders;
    }

    /** Offers the plan, made whole and as acceptable as insertion by score can. */
    Candidate mend(int[][] routes) {
        int[] offenders = screen(routes);
        isMending = true;
        search().insert(offenders, Long.MAX_VALUE);
        isMending = false;
        hasMended = true;
        return offer(draft.snapshot());
    }

    void search(Options options) {
        int visitCount = draft.freeVisits().length;
        double work =
                Math.min(WORK_PER_PAIR * visitCount * visitCount, Math.max(MIN_WORK, WORK_PER_VISIT * visitCount));
        ScoreSearch running = search();
        running.startFrom(best);
        try {
            Duration budget = options.polishTime();
            long start = System.nanoTime();
            while (budget != null && Duration.ofNanos(System.nanoTime() - start).compareTo(budget) < 0) {
                running.run(TIMED_SLICE);
            }
            running.run(budget == null ? (long) (options.polishEffort() * work) : 0);
            for (int round = 0;
                    round < MAX_EXTRA_ROUNDS && !running.best().score().hasNoPenaltyAbove(costLevel);
                    round++) {
                Candidate before = running.best();
                running.run((long) work);
                if (running.best().score().compare(before.score(), costLevel) == 0) {
                    break;
                }
            }
        } finally {
            best = running.best();
        }
    }

    /** After a termination: makes sure that the best plan is complete, and gives one that the score refuses a short mending. */
    void salvage(int[][] routes) {
        offerHalfMended();
        long start = System.nanoTime();
        Candidate raw = offer(routes);
        Duration writeTime = Duration.ofNanos(System.nanoTime() - start);
        if (raw.gapCount() > 0) {
            search().fillGaps();
            offer(draft.snapshot());
        }
        if (hasMended || raw.score().compareHard(empty.score()) >= 0) {
            return;
        }
        checkpoint.allow(Checkpoint.GRACE.plus(writeTime));
        unguardedUntil = draft.scoreCount() + SALVAGE_SCORES;
        try {
            mend(routes);
        } catch (Checkpoint.Terminated outOfTime) {
            // With optional visits, even half a screening is worth more than a plan that the score refuses.
            isMending |= draft.allowsUnassigned();
            offerHalfMended();
        }
    }

    private void offerHalfMended() {
        draft.rollBack();
        if (isMending) {
            search().fillGaps();
            offer(draft.snapshot());
            isMending = false;
            hasMended = true;
        }
    }

    private ScoreSearch search() {
        if (search == null) {
            search = new ScoreSearch(draft, problem, groups, costLevel, best, SEED);
        }
        return search;
    }
}
