package io.github.timefoldda.internal.score.search;

import io.github.timefoldda.internal.score.draft.Draft;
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
    private final Placements placements;
    private final ScoredInsertion insertion;
    private final Step step;
    private final RegionSchedule schedule;
    private final ForcedInsertion squeeze;
    private int[][] current = {};
    /** The incumbent's routes when this search last ran. */
    private int[][] lastBest = {};

    /** The draft must have a vehicle and a free visit. */
    public ScoreSearch(Draft draft, Incumbent incumbent, Guidance guidance) {
        this.draft = draft;
        this.incumbent = incumbent;
        space = new Workspace(draft, incumbent, guidance);
        placements = new Placements(space);
        insertion = new ScoredInsertion(space, placements);
        step = new Step(space, guidance, placements, insertion);
        schedule = new RegionSchedule(space);
        squeeze = new ForcedInsertion(space);
    }

    /**
     * Begins to mend a plan.
     *
     * @param screens false for a plan that only lacks visits
     * @param maxWork in scores; after that, the visits that are left are placed without one
     */
    public Mending mend(int[][] plan, boolean screens, long maxWork) {
        return new Mending(space, placements, insertion, plan, screens, maxWork);
    }

    private Levels beginCooling() {
        schedule.beginNext();
        squeeze.begin(schedule.length());
        return loadBest();
    }

    private Levels squeezeIn(Levels score) {
        Levels after = squeeze.step(score);
        incumbent.offerDraft(after);
        return squeeze.isOver() ? loadBest() : after;
    }

    private Levels loadBest() {
        draft.load(incumbent.best().routes());
        return draft.score();
    }

    private Levels anneal(Levels score) {
        double before = space.progress();
        int seed = schedule.nextSeed(!score.hasNoPenaltyAbove(space.costLevel));
        Levels after = step.run(seed, score, schedule.temperature());
        schedule.advance(space.progress() - before);
        return after;
    }

    /** Searches for about as long as this many scores take: from where it was, or from a better plan that others found. */
    public void run(long work) {
        boolean goesOn = incumbent.best().routes() == lastBest;
        draft.load(goesOn ? current : incumbent.best().routes());
        if (!goesOn) {
            squeeze.interrupt();
        }
        try {
            Levels score = draft.score();
            for (double end = space.work() + (double) work; space.work() < end; ) {
                score = !squeeze.isOver() ? squeezeIn(score) : !schedule.isOver() ? anneal(score) : beginCooling();
                incumbent.offerDraft(score);
            }
        } finally {
            draft.rollBack();
            current = draft.snapshot();
            lastBest = incumbent.best().routes();
        }
    }
}
