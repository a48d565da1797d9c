package io.github.timefoldda.internal.score.search;

import io.github.timefoldda.internal.problem.Problem;
import io.github.timefoldda.internal.score.draft.Candidate;
import io.github.timefoldda.internal.score.draft.Draft;
import io.github.timefoldda.internal.score.draft.Groups;
import io.github.timefoldda.internal.score.draft.Levels;
import io.github.timefoldda.internal.score.draft.Stops;
import java.util.Arrays;
import java.util.BitSet;

/**
 * The one search by score, for the phase and the local search alike. The description only says where to look. The draft's guard
 * may end any method with an exception, after which the search can go on.
 */
public final class ScoreSearch {

    private final Workspace space;
    private final Draft draft;
    private final Mending mending;
    private final Step step;
    private final Coolings coolings;
    private Candidate best;
    private int[][] current;

    /** The draft must have a vehicle and a free visit. */
    public ScoreSearch(Draft draft, Problem problem, Groups groups, int costLevel, Candidate start, long seed) {
        this.draft = draft;
        space = new Workspace(draft, problem, groups, costLevel, seed);
        Insertion insertion = new Insertion(space);
        mending = new Mending(space, insertion);
        step = new Step(space, insertion, start.score().count());
        coolings = new Coolings(space);
        best = start;
        current = start.routes();
    }

    /** Leaves in the draft what the hard score accepts of the plan, and returns the visits that it refused. */
    public int[] screen(int[][] plan) {
        return mending.screen(plan);
    }

    /** Inserts these visits into the draft by score, and then all others that are on no route. Once the work is spent, it fills the gaps. */
    public void insert(int[] first, long work) {
        long start = space.work();
        BitSet isFirst = new BitSet();
        Arrays.stream(first).forEach(isFirst::set);
        int[] rest = Stops.filtered(draft.missingVisits(), visit -> !isFirst.get(visit));
        mending.insert(Stops.appended(first, Stops.shuffled(rest, space.dice)), () -> space.work() - start < work);
        mending.fillGaps();
    }

    /** Completes the draft without a score. */
    public void fillGaps() {
        mending.fillGaps();
    }

    /** The best plan since the last start. */
    public Candidate best() {
        return best;
    }

    /** Goes on from this plan, with all that it has learned. */
    public void startFrom(Candidate plan) {
        best = plan;
        current = plan.routes();
    }

    /** Takes note that the best plan has another score, because something other than the routes has changed. */
    public void rescoreBest(Levels score) {
        best = new Candidate(best.routes(), best.gapCount(), score);
    }

    /** Searches for about as long as this many scores take. It leaves the draft changed. */
    public void run(long work) {
        draft.load(current);
        try {
            Levels score = draft.score();
            for (long left = work; left > 0; ) {
                if (coolings.isOver()) {
                    coolings.beginNext();
                    draft.load(best.routes());
                    score = draft.score();
                }
                long before = space.work();
                int seed = coolings.nextSeed(!score.hasNoPenaltyAbove(space.costLevel));
                score = step.run(seed, score, coolings.temperature());
                if (draft.gapCount() == best.gapCount()
                        ? score.isBetterThan(best.score())
                        : draft.gapCount() < best.gapCount()) {
                    best = draft.candidate(score);
                }
                long spent = space.work() - before + 1;
                coolings.advance(spent);
                left -= spent;
            }
        } finally {
            draft.rollBack();
            current = draft.snapshot();
        }
    }
}
