package io.github.timefoldda.internal.score.search;

import io.github.timefoldda.internal.problem.Problem;
import io.github.timefoldda.internal.score.draft.Draft;
import io.github.timefoldda.internal.score.draft.Groups;
import io.github.timefoldda.internal.score.draft.Incumbent;
import io.github.timefoldda.internal.score.draft.Levels;

/**
 * The search by score. The description only says where to look. A stop may end any method with an exception, after which
 * the search can go on.
 */
public final class ScoreSearch {

    private final Workspace space;
    private final Draft draft;
    private final Incumbent incumbent;
    private final ScoredInsertion insertion;
    private final Step step;
    private final RegionSchedule schedule;
    private int[][] current = {};
    /** The incumbent's routes when this search last ran. */
    private int[][] lastBest = {};

    /** The draft must have a vehicle and a free visit. */
    public ScoreSearch(Draft draft, Incumbent incumbent, Problem problem, Groups groups, int costLevel) {
        this.draft = draft;
        this.incumbent = incumbent;
        space = new Workspace(draft, incumbent, problem, groups, costLevel);
        insertion = new ScoredInsertion(space);
        step = new Step(space, insertion, incumbent.empty().score().count());
        schedule = new RegionSchedule(space);
    }

    /**
     * Begins to mend a plan.
     *
     * @param screens false for a plan that only lacks visits
     * @param maxWork in scores; after that, the visits that are left are placed without one
     */
    public Mending mend(int[][] plan, boolean screens, long maxWork) {
        return new Mending(space, insertion, plan, screens, maxWork);
    }

    /** Searches for about as long as this many scores take: from where it was, or from a better plan that others found. */
    public void run(long work) {
        draft.load(
                incumbent.best().routes() == lastBest
                        ? current
                        : incumbent.best().routes());
        try {
            Levels score = draft.score();
            for (long left = work; left > 0; ) {
                if (schedule.isOver()) {
                    schedule.beginNext();
                    draft.load(incumbent.best().routes());
                    score = draft.score();
                }
                long before = space.work();
                int seed = schedule.nextSeed(!score.hasNoPenaltyAbove(space.costLevel));
                score = step.run(seed, score, schedule.temperature());
                incumbent.offerDraft(score);
                long spent = space.work() - before + 1;
                schedule.advance(spent);
                left -= spent;
            }
        } finally {
            draft.rollBack();
            current = draft.snapshot();
            lastBest = incumbent.best().routes();
        }
    }
}
