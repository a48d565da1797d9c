package io.github.timefoldda.internal.score;

import io.github.timefoldda.internal.routing.run.Stopwatch;
import io.github.timefoldda.internal.score.draft.Candidate;
import io.github.timefoldda.internal.score.draft.Draft;
import io.github.timefoldda.internal.score.draft.Incumbent;
import io.github.timefoldda.internal.score.search.Mending;
import io.github.timefoldda.internal.score.search.ScoreSearch;
import java.time.Duration;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Shows plans to the user's score, has those mended that it refuses, and runs the search by score. */
final class Judge {

    private final Draft draft;
    private final Incumbent incumbent;
    private final Description description;
    private final Stopwatch writeTime = new Stopwatch();
    private @Nullable ScoreSearch search;
    private @Nullable Mending mending;

    Judge(Draft draft, Incumbent incumbent, Description description) {
        this.draft = draft;
        this.incumbent = incumbent;
        this.description = description;
    }

    /**
     * Scores a plan, even after a stop. If it is refused or incomplete, a mending begins, which {@link #mend} carries out.
     *
     * @param isDoubted whether the score should also have its say on the optional visits that the plan leaves out
     * @param maxWork for the mending, in scores
     */
    Proposal submit(int[][] routes, boolean isDoubted, long maxWork) {
        Proposal proposal = new Proposal(routes, incumbent);
        Candidate raw = writeTime.measure(proposal::raw);
        boolean isRefused = !description.accepts(raw);
        mending = null;
        if (isRefused || raw.gapCount() > 0 || ((isDoubted || !raw.score().isFeasible()) && draft.missingCount() > 0)) {
            beginMending(proposal, isRefused, maxWork);
        }
        return proposal;
    }

    /** For a plan that will be refused: what the score accepts of it is built up first. */
    Proposal submitInParts(int[][] routes) {
        Proposal proposal = new Proposal(routes, incumbent);
        beginMending(proposal, true, Long.MAX_VALUE);
        return proposal;
    }

    private void beginMending(Proposal proposal, boolean screens, long maxWork) {
        mending = scoreSearch().mend(proposal.routes(), screens, maxWork);
        proposal.mendBy(mending);
    }

    boolean isMending() {
        return mending != null && mending.result() == null;
    }

    boolean isScreening() {
        return mending != null && mending.isScreening();
    }

    void mend(long work) {
        Objects.requireNonNull(mending).advance(work);
    }

    /** Ends a mending at once, with a complete plan. */
    void completeMending() {
        Objects.requireNonNull(mending).complete();
    }

    void searchByScore(long work) {
        scoreSearch().run(work);
    }

    /** Has the search by score begin anew, because more is known. A mending that is under way is dropped. */
    void forgetSearch() {
        search = null;
        mending = null;
    }

    /** Of the whole plans that were submitted. */
    Duration writeTime() {
        return writeTime.total();
    }

    private ScoreSearch scoreSearch() {
        if (search == null) {
            search = new ScoreSearch(draft, incumbent, description.guidance());
        }
        return search;
    }
}
