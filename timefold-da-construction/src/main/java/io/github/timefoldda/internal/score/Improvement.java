package io.github.timefoldda.internal.score;

import io.github.timefoldda.internal.model.Costs;
import io.github.timefoldda.internal.model.Roster;
import io.github.timefoldda.internal.routing.Engine;
import io.github.timefoldda.internal.routing.Options;
import io.github.timefoldda.internal.score.draft.Candidate;
import io.github.timefoldda.internal.score.draft.Draft;
import io.github.timefoldda.internal.score.draft.Incumbent;
import io.github.timefoldda.internal.score.forecast.Forecast;
import io.github.timefoldda.internal.score.forecast.RouteForecast;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * The last step of the search, which never ends. First the engine polishes its plan for its budget. Then it takes turns
 * with the search by score, as {@link Trust} says.
 */
final class Improvement {

    /** Where the score differs, most of a polish would be undone, so it gets this share of its effort. */
    private static final double POLISH_SHARE = 0.25;
    /** Timefold's benchmarker divides by the whole scores per second, so even a polish asks for one in this many steps. */
    private static final long STEPS_PER_SIGN_OF_LIFE = 50_000;
    /** A smaller share of a plan's cost may be lost to the score's rounding. */
    private static final double ROUNDING = 1e-3;

    private final Draft draft;
    private final Incumbent incumbent;
    private final Description description;
    private final Judge judge;
    private final Rivals rivals;
    private final Trust trust;
    private final ScoreBudget budget;
    private final RouteForecast expected;
    private boolean isPolishing;
    private boolean hasNews;
    private long signsOfLife;
    private @Nullable Proposal latest;
    /** The best plan before the latest proposal, until that is judged. */
    private @Nullable Candidate rival;

    /**
     * @param isConstructed false if the engine has started from a given plan, which the score may like better as it is
     * @param isRefuted whether the score has kept so little of the engine's plan that a polish would be lost
     */
    Improvement(
            Draft draft,
            Incumbent incumbent,
            Description description,
            Judge judge,
            Rivals rivals,
            Options options,
            boolean agrees,
            boolean isConstructed,
            boolean isRefuted) {
        this.draft = draft;
        this.incumbent = incumbent;
        this.description = description;
        this.judge = judge;
        this.rivals = rivals;
        Engine engine = rivals.engine();
        trust = new Trust(agrees);
        budget = new ScoreBudget(
                options, draft.freeVisits().length, description.objective().level());
        expected = new RouteForecast(Forecast.of(engine.problem()));
        isPolishing = agrees || (isConstructed && description.suitsEngine() && !isRefuted);
        if (!agrees) {
            engine.shortenPolish(POLISH_SHARE);
        }
        if (!isPolishing && (!description.suitsEngine() || isRefuted)) {
            trust.restAfterPolish();
        }
    }

    /** Whether the engine's budget is spent, and its plan judged. */
    boolean isEnginePolished() {
        return !isPolishing && (rival == null || budget.isSpent());
    }

    /** Whether the budget of the search by score is spent too, if that is needed. */
    boolean isPolished() {
        return isEnginePolished() && (trust.isTrusted() || budget.isSpent());
    }

    /** Whether the engine is polishing a plan that the score will only see at the end. */
    boolean isSilent() {
        return isPolishing && !trust.isTrusted();
    }

    /** The last plan that the score was shown, if any. */
    @Nullable
    Proposal latest() {
        return latest;
    }

    /** No mending may be under way. */
    void advance(Slice slice) {
        if (latest != null && rival != null) {
            conclude(latest, rival);
        } else if (isPolishing) {
            polish(slice);
        } else if (description.objective().isDescribed() && trust.isEnginesTurn(slice.work())) {
            takeEnginesTurn(slice);
        } else {
            Candidate before = incumbent.best();
            judge.searchByScore(slice.scoreWork());
            observe(before, incumbent.best());
            if (!trust.isTrusted()) {
                budget.spend(slice.scoreWork(), incumbent.best().score());
            }
        }
    }

    private void polish(Slice slice) {
        Engine engine = rivals.engine();
        if (!engine.isPolished()) {
            hasNews |= engine.advance(slice.polishSteps(), slice.isWatched() && trust.isTrusted());
            draft.stop().check();
        }
        for (; signsOfLife < engine.stepCount() / STEPS_PER_SIGN_OF_LIFE; signsOfLife++) {
            draft.score();
        }
        if (engine.isPolished()) {
            isPolishing = false;
            Proposal polished = submit(engine.checkedBest(), Long.MAX_VALUE);
            if (polished.raw().gapCount() > 0
                    || !description.accepts(polished.raw())
                    || !description.agreesOn(polished.raw())) {
                trust.lose();
            }
            if (!trust.isTrusted()) {
                trust.restAfterPolish();
            }
        } else if (hasNews && slice.isWatched() && trust.isTrusted()) {
            submit(engine.best(), slice.work());
        }
    }

    private void takeEnginesTurn(Slice slice) {
        if (trust.beginsSpell()) {
            rivals.startFrom(incumbent.best().routes());
        }
        Engine engine = rivals.engine();
        hasNews |= engine.advance(slice.steps(), true);
        draft.stop().check();
        if (hasNews) {
            submit(engine.best(), 2 * slice.work());
        } else {
            trust.noteNoGain();
        }
    }

    /** After a stop: shows the score what the engine has found since it was last asked. */
    void submitNews() {
        Engine engine = rivals.engine();
        if (engine.hasPlan() && (isPolishing || trust.isTrusted())) {
            hasNews |= engine.advance(0, true);
        }
        if (hasNews && engine.hasPlan()) {
            submit(engine.checkedBest(), Long.MAX_VALUE);
        }
    }

    private Proposal submit(int[][] routes, long maxWork) {
        hasNews = false;
        Candidate before = incumbent.best();
        Proposal proposal = judge.submit(routes, !trust.isTrusted(), maxWork);
        latest = proposal;
        rival = before;
        if (!judge.isMending()) {
            conclude(proposal, before);
        }
        return proposal;
    }

    private void conclude(Proposal proposal, Candidate before) {
        rival = null;
        // Until the polish has ended, the engine may yet find room for the visits that it lacks, and avoid its fees.
        boolean isRefused = isPolishing
                ? !description.accepts(proposal.raw()) && !description.lessons().foresees(proposal.routes())
                : !description.accepts(proposal.raw()) || proposal.raw().gapCount() > 0;
        if (isRefused) {
            trust.lose();
        }
        if (proposal.result().isBetterThan(before)) {
            trust.noteGain(isRefused);
            rivals.noteGain();
        } else if (isRefused || (proposal.raw().gapCount() == 0 && isDearer(before, proposal.raw()))) {
            trust.noteRefusal();
        } else {
            trust.noteNoGain();
        }
    }

    /** Takes note that others have changed the best plan, which the description may have a say on. */
    void observe(Candidate before, Candidate after) {
        if (!trust.isTrusted() || !after.isBetterThan(before)) {
            return;
        }
        // A plan that has a penalty breaks some rule, and says nothing of the description while it gets better.
        if (before.score().isFeasible() && (breaksRules(before, after) || isDearer(after, before))) {
            trust.lose();
        } else if (!isPolishing) {
            rivals.engine().suggest(after.routes());
        }
    }

    /** Takes note of a gain that no change of routes could have made. */
    void distrust() {
        trust.lose();
    }

    private boolean breaksRules(Candidate before, Candidate after) {
        for (int vehicle = 0; vehicle < draft.vehicleCount(); vehicle++) {
            int[] old = before.routes()[vehicle];
            int[] route = after.routes()[vehicle];
            if (old != route
                    && !expected.of(vehicle, route).keepsRules()
                    && expected.of(vehicle, old).keepsRules()) {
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
                && Costs.of(description.problem(), other.routes(), otherMissing)
                        < (1 - ROUNDING) * Costs.of(description.problem(), plan.routes(), missing);
    }
}
