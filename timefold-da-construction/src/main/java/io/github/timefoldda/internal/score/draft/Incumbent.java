package io.github.timefoldda.internal.score.draft;

/** The best plan so far by the user's score. Every plan that is handed over comes from here. */
public final class Incumbent {

    private final Draft draft;
    private final Candidate empty;
    private Candidate best;

    /** Clears the draft. */
    public Incumbent(Draft draft) {
        this.draft = draft;
        empty = rate(draft.fixedRoutes());
        best = empty;
    }

    /** The plan with only the fixed visits. */
    public Candidate empty() {
        return empty;
    }

    public Candidate best() {
        return best;
    }

    /** Loads a plan into the draft and scores it, even after a stop. */
    public Candidate rate(int[][] routes) {
        draft.load(routes);
        return draft.candidate(draft.scoreUnguarded());
    }

    /** Keeps the draft, which has this score, if it is the best so far. */
    public void offerDraft(Levels score) {
        if (Candidate.isBetter(draft.gapCount(), score, best)) {
            best = draft.candidate(score);
        }
    }

    /** Keeps the plan also in a tie, since a score may be blind to the routes. A tie with the start, Timefold discards. */
    public void prefer(Candidate plan) {
        best = best.isBetterThan(plan) || !plan.isBetterThan(empty) ? best : plan;
    }

    /** Takes this plan, whatever its score: the others' scores no longer hold. */
    public void reset(Candidate plan) {
        best = plan;
    }
}
