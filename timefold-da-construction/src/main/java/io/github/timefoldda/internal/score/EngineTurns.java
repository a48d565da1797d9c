package io.github.timefoldda.internal.score;

import io.github.timefoldda.internal.model.Costs;
import io.github.timefoldda.internal.model.Roster;
import io.github.timefoldda.internal.problem.Problem;
import io.github.timefoldda.internal.routing.ResumableSearch;
import io.github.timefoldda.internal.score.draft.Candidate;
import io.github.timefoldda.internal.score.draft.Draft;
import io.github.timefoldda.internal.score.draft.Levels;
import io.github.timefoldda.internal.score.forecast.Forecast;
import io.github.timefoldda.internal.score.forecast.Outlook;
import io.github.timefoldda.internal.score.search.ScoreSearch;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * The engine's share of the local search. While it is <em>trusted</em>, it has nearly every slice. Once the score has contradicted
 * the description, it works in spells that last while they gain, with ever longer rests between.
 */
final class EngineTurns {

    /** Even so, the search by score gets one slice in this many, to find what the audit has missed. */
    private static final int TRUSTED_PERIOD = 32;

    /** A spell ends after this many slices without a gain, and two more for each result that the score has confirmed. */
    private static final int PATIENCE = 12;

    private static final int MAX_REFUSALS = 3;

    /** In slices. After a phase that saw the two differ, the first rest is longer. */
    private static final long FIRST_REST = 32;

    private static final long FIRST_REST_AFTER_PHASE = 1024;
    private static final int REST_GROWTH = 4;

    /** A smaller share of a plan's cost may be lost to the score's rounding. */
    private static final double ROUNDING = 1e-3;

    private final Draft draft;
    private final int threadCount;
    private final boolean hasSameObjective;
    private Problem problem;
    private Outlook outlook;
    private @Nullable ResumableSearch search;
    private @Nullable Levels pinnedOnly;
    private boolean isTrusted;
    private boolean isBehind;
    private boolean mustRestart;
    private long turnCount;
    private long nextRest = FIRST_REST;
    private long restLeft;
    private long idleCount;
    private long confirmedCount;
    private int refusalCount;

    EngineTurns(Draft draft, Problem problem, Findings findings, boolean followsPhase, int threadCount) {
        this.draft = draft;
        this.problem = problem;
        this.threadCount = threadCount;
        outlook = new Outlook(Forecast.of(problem));
        hasSameObjective = findings.objective().isDescribed();
        isTrusted = findings.agrees() && hasSameObjective;
        if (followsPhase && !isTrusted) {
            nextRest = FIRST_REST_AFTER_PHASE;
            rest();
        }
    }

    /** Gives the engine a better description, and a new spell. */
    void describe(Problem better) {
        problem = better;
        outlook = new Outlook(Forecast.of(better));
        search = null;
        restLeft = 0;
    }

    boolean isTrusted() {
        return isTrusted;
    }

    void distrust() {
        isTrusted = false;
    }

    /** Is asked once per slice. */
    boolean takesTurn() {
        turnCount++;
        return isTrusted ? turnCount % TRUSTED_PERIOD != 0 : hasSameObjective && restLeft-- <= 0;
    }

    /** Takes note that other moves have improved the best plan, which the description may have a say on. */
    void observe(Candidate before, Candidate after) {
        if (after.isBetterThan(before)) {
            isBehind = true;
            // A plan that has a penalty breaks some rule, and says nothing of the description while it gets better.
            if (isTrusted && before.score().isFeasible() && (breaksRules(before, after) || isDearer(after, before))) {
                distrust();
            }
        }
    }

    private boolean breaksRules(Candidate before, Candidate after) {
        for (int vehicle = 0; vehicle < draft.vehicleCount(); vehicle++) {
            int[] old = before.routes()[vehicle];
            int[] route = after.routes()[vehicle];
            if (old != route
                    && !outlook.of(vehicle, route).keepsRules()
                    && outlook.of(vehicle, old).keepsRules()) {
                return true;
            }
        }
        return false;
    }

    /** Whether the description clearly prefers the other plan: it serves as many visits, for less. */
    private boolean isDearer(Candidate plan, Candidate other) {
        BitSet missing = Roster.missingFrom(plan.routes(), draft.visitCount());
        BitSet otherMissing = Roster.missingFrom(other.routes(), draft.visitCount());
        return otherMissing.cardinality() <= missing.cardinality()
                && Costs.of(problem, other.routes(), otherMissing)
                        < (1 - ROUNDING) * Costs.of(problem, plan.routes(), missing);
    }

    /** Lets the engine work for a slice, and shows the score what it has found. A better plan becomes the search's best. */
    void slice(ScoreSearch byScore, long mendingWork) {
        ResumableSearch running = search != null
                ? search
                : new ResumableSearch(problem, byScore.best().routes(), threadCount);
        search = running;
        if (mustRestart || !running.isReady() || (isBehind && idleCount > Math.max(4 * PATIENCE, turnCount / 2))) {
            running.restartFrom(byScore.best().routes());
            mustRestart = false;
            isBehind = false;
            idleCount = 0;
        }
        if (running.advance()) {
            judge(running.bestRoutes(), byScore, mendingWork);
        } else if (running.isReady()) {
            idleCount++;
        }
        if (!isTrusted && (refusalCount >= MAX_REFUSALS || idleCount > PATIENCE + 2 * confirmedCount)) {
            rest();
        }
    }

    private void judge(int[][] routes, ScoreSearch byScore, long mendingWork) {
        Candidate best = byScore.best();
        draft.load(routes);
        Candidate proposal = draft.candidate(draft.score());
        boolean isRefused = proposal.gapCount() > 0 || hasNewPenalty(proposal);
        if (isRefused) {
            distrust();
            byScore.insert(byScore.screen(routes), mendingWork);
            Candidate mended = draft.candidate(draft.score());
            proposal = mended.isBetterThan(proposal) ? mended : proposal;
        } else if (proposal.isBetterThan(best)) {
            confirmedCount++;
        }
        if (proposal.isBetterThan(best)) {
            byScore.startFrom(proposal);
            isBehind = false;
            idleCount = 0;
            refusalCount = 0;
        } else if (isRefused || isDearer(best, proposal)) {
            distrust();
            refusalCount++;
        } else {
            idleCount++;
        }
    }

    /** Whether the hard score is worse than with the pinned visits alone. */
    private boolean hasNewPenalty(Candidate plan) {
        if (plan.score().isFeasible()) {
            return false;
        }
        if (pinnedOnly == null) {
            draft.clear();
            pinnedOnly = draft.score();
        }
        return plan.score().compareHard(pinnedOnly) < 0;
    }

    private void rest() {
        restLeft = nextRest;
        nextRest *= REST_GROWTH;
        confirmedCount /= 2;
        refusalCount = 0;
        idleCount = 0;
        mustRestart = true;
    }
}
