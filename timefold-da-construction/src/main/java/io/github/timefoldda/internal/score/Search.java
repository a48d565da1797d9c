package io.github.timefoldda.internal.score;

import io.github.timefoldda.internal.model.Reading;
import io.github.timefoldda.internal.model.StopSignal;
import io.github.timefoldda.internal.problem.Problem;
import io.github.timefoldda.internal.routing.ClusterObserver;
import io.github.timefoldda.internal.routing.Engine;
import io.github.timefoldda.internal.routing.Options;
import io.github.timefoldda.internal.routing.Plan;
import io.github.timefoldda.internal.score.audit.Repeatability;
import io.github.timefoldda.internal.score.draft.Candidate;
import io.github.timefoldda.internal.score.draft.Draft;
import io.github.timefoldda.internal.score.draft.Incumbent;
import io.github.timefoldda.internal.score.draft.Levels;
import io.github.timefoldda.internal.score.search.BestInsertion;
import java.time.Duration;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The one search of a solve, with the user's score in the lead. The phase and the moves call {@link #advance} for as long
 * as they like, and take the {@link #best} plan. A stop ends a call with an exception, after which the search can go on.
 */
public final class Search {

    /** While other work shows nothing, the search by score gets one watched slice in this many, so that gains keep coming. */
    private static final int SCORE_TURN_PERIOD = 4;
    /** A larger plan gets the grace once for each of this many visits. */
    private static final int VISITS_PER_GRACE = 1000;

    private final Draft draft;
    private final Options options;
    private final boolean constructs;
    private final Incumbent incumbent;
    private final Explanation explanation;
    private final Description description;
    private final Judge judge;
    /** Null where the model has a geometry, or a plan was given. */
    private final @Nullable BestInsertion insertion;

    private @Nullable ClusterObserver observer;
    private @Nullable Engine engine;
    /** The engine's first plan. */
    private @Nullable Proposal first;

    private @Nullable Comparison comparison;
    private @Nullable Improvement improvement;
    private long silentSliceCount;

    /**
     * Scores the start, and does no other work yet.
     *
     * @param reading must have a free visit and a vehicle, and the draft must be that of its roster
     * @param given the plan to go on from, or null to construct one
     */
    public Search(
            Reading reading,
            Draft draft,
            Options options,
            int @Nullable [][] given,
            @Nullable ClusterObserver observer) {
        this.draft = draft;
        this.options = options;
        this.observer = observer;
        constructs = given == null;
        incumbent = new Incumbent(draft);
        if (given != null) {
            incumbent.reset(incumbent.rate(given));
        }
        insertion = constructs && reading.spec().lacksGeometry ? new BestInsertion(draft, incumbent) : null;
        explanation = new Explanation(reading);
        description = new Description(reading, draft, incumbent, explanation);
        judge = new Judge(draft, incumbent, description);
    }

    /** Does one slice of the first step that has work left. */
    public void advance(Slice slice) {
        draft.stop().check();
        Proposal proposal = latestProposal();
        if (insertion != null && !insertion.isOver()) {
            insertion.advance();
        } else if (!description.isAudited()) {
            description.runAudit();
        } else if (slice.isWatched() && isSilent() && ++silentSliceCount % SCORE_TURN_PERIOD == 0) {
            judge.searchByScore(slice.scoreWork());
        } else if (proposal == null) {
            construct(slice);
        } else if (buildsInParts() && judge.isScreening()) {
            // Before learning, so that a stop finds a plan worth handing over.
            judge.mend(slice.work());
        } else if (description.isPuzzledBy(proposal)) {
            learn(proposal, slice);
        } else if (judge.isMending()) {
            judge.mend(slice.work());
        } else if (description.owesExplanationOf(proposal)) {
            description.explain(proposal);
        } else if (improvement == null) {
            chooseDescription(proposal, slice);
        } else {
            improvement.advance(slice);
        }
    }

    private @Nullable Proposal latestProposal() {
        Proposal latest = improvement == null ? null : improvement.latest();
        return latest == null ? first : latest;
    }

    private boolean isSilent() {
        return improvement == null || improvement.isSilent();
    }

    private void construct(Slice slice) {
        if (!engine().hasPlan()) {
            engine().advance(slice.polishSteps(), false);
            draft.stop().check();
        }
        if (engine().hasPlan()) {
            submitFirst(engine().best());
        }
    }

    private boolean buildsInParts() {
        return draft.allowsUnassigned() && description.audit().isStricter();
    }

    private void submitFirst(int[][] routes) {
        first = buildsInParts()
                ? judge.submitInParts(routes)
                : judge.submit(routes, description.mayBeTooStrict(), Long.MAX_VALUE);
    }

    /** If the lesson changes the problem, the engine begins again. If not, its plan is mended with what was learned. */
    private void learn(Proposal proposal, Slice slice) {
        Problem before = description.problem();
        if (!description.learnFrom(proposal, engine(), slice.work())) {
            return;
        }
        judge.forgetSearch();
        first = null;
        comparison = null;
        improvement = null;
        if (description.problem() != before) {
            engine = null;
        }
    }

    private void chooseDescription(Proposal proposal, Slice slice) {
        boolean agrees = comparison == null && description.agreesOn(proposal.raw());
        // Without a geometry, no description would do better than the plan that the score has built.
        if (!agrees && constructs && comparison == null && insertion == null) {
            comparison = new Comparison(
                    description, judge, explanation, problem -> newEngine(problem, null), engine(), proposal);
            if (!description.costsAsDescribed(proposal.raw())) {
                explanation.hasOtherObjective();
                // The description may mislead altogether, so one plan is built by the score alone.
                judge.submitInParts(draft.fixedRoutes());
            }
        } else if (comparison != null && !comparison.isOver()) {
            comparison.advance(slice.polishSteps());
            engine = comparison.winner();
            description.adopt(engine.problem());
        } else {
            List<Problem> others = comparison == null ? List.of() : comparison.losers();
            boolean isRefuted = comparison == null ? proposal.isRefuted() : comparison.isRefuted();
            Rivals rivals = new Rivals(description::choicesOf, problem -> newEngine(problem, null), engine(), others);
            improvement = new Improvement(
                    draft, incumbent, description, judge, rivals, options, agrees, constructs, isRefuted);
        }
    }

    private Engine engine() {
        if (engine == null) {
            engine = newEngine(description.problem(), observer);
            observer = null;
            if (!constructs) {
                engine.startFrom(incumbent.best().routes());
            }
        }
        return engine;
    }

    private Engine newEngine(Problem problem, @Nullable ClusterObserver ofAnnealing) {
        return new Engine(problem, options, draft.stop()::isRaised, ofAnnealing);
    }

    /** Whether it has a complete plan that the score accepts, or else has tried all that is quick. */
    public boolean hasFirstPlan() {
        return first != null
                && !judge.isMending()
                && (hasAcceptedPlan() || (!description.isPuzzledBy(first) && !description.owesExplanationOf(first)));
    }

    private boolean hasAcceptedPlan() {
        Candidate best = incumbent.best();
        return !best.equals(incumbent.empty()) && best.gapCount() == 0 && description.accepts(best);
    }

    /** Whether the engine has had the effort or the time that the options ask for. */
    public boolean isEnginePolished() {
        return improvement != null && improvement.isEnginePolished();
    }

    /** Whether the search by score has had it too, where that is needed. */
    public boolean isPolished() {
        return improvement != null && improvement.isPolished();
    }

    /** A count that grows by about one in the time of a quick score. It drops when the engine begins again. */
    public long work() {
        return draft.scoreCount() + (engine == null ? 0 : engine.stepCount() / Slice.STEPS_PER_SCORE);
    }

    public Candidate best() {
        return incumbent.best();
    }

    /** After a stop: takes what the engine has found, with one score. */
    public void collect() {
        if (improvement != null) {
            improvement.submitNews();
        }
    }

    /** After a stop: makes sure that the best plan is complete, and spends the grace on what the score refuses. */
    public void finish() {
        if (first == null && !hasAcceptedPlan()) {
            submitFirst(engine().checkedBest());
        }
        collect();
        draft.stop().allow(StopSignal.GRACE.multipliedBy(Math.max(1, draft.visitCount() / VISITS_PER_GRACE)));
        if (insertion != null) {
            insertion.complete();
        }
        try {
            while (judge.isMending()) {
                judge.mend(Slice.UNWATCHED.work());
            }
            while (best().score().compareHard(incumbent.empty().score()) < 0) {
                judge.searchByScore(Slice.UNWATCHED.work());
            }
        } catch (StopSignal.Stopped outOfGrace) {
            if (judge.isMending() && !hasAcceptedPlan()) {
                judge.completeMending();
            }
        }
    }

    /**
     * Takes note of the working solution's routes. Other moves may have changed those, or another variable, and with it the
     * score of every plan.
     *
     * @return whether there was a gain that left the routes alone
     */
    public boolean catchUp(int[][] present) {
        Candidate known = best();
        int[][] routes = present.clone();
        boolean isSame = true;
        for (int vehicle = 0; vehicle < routes.length; vehicle++) {
            boolean isEqual = Arrays.equals(routes[vehicle], known.routes()[vehicle]);
            routes[vehicle] = isEqual ? known.routes()[vehicle] : routes[vehicle];
            isSame &= isEqual;
        }
        Candidate found = incumbent.rate(routes);
        Levels score = isSame ? found.score() : incumbent.rate(known.routes()).score();
        Candidate rescored = new Candidate(known.routes(), known.gapCount(), score);
        incumbent.reset(found.isBetterThan(rescored) ? found : rescored);
        boolean hasOtherGain = rescored.isBetterThan(known);
        if (improvement != null) {
            improvement.observe(rescored, found);
            if (hasOtherGain) {
                improvement.distrust();
            }
        }
        return hasOtherGain;
    }

    /** Scores the best plan once more, and warns if that differs. */
    public void checkRepeatability(Consumer<String> warn) {
        incumbent.reset(Repeatability.rescore(draft, best(), warn));
    }

    /** Hands out the warnings that are new. A refusal is only told of a plan that this search has constructed. */
    public void tell(boolean wasTerminated, Consumer<String> warn) {
        explanation.tellCorrections(warn);
        if (constructs && (wasTerminated || (first != null && !judge.isMending()))) {
            explanation.tellRefusal(best(), wasTerminated, warn);
        }
    }

    /** Whether the score has refused a plan of the engine, and the warnings say so. */
    public boolean hasRefusal() {
        return explanation.hasRefusal();
    }

    /** The model with the proven corrections. */
    public Reading reading() {
        return description.audit().reading();
    }

    /** The engine's best plan, which has its reasons for what did not fit. */
    public Plan describedPlan() {
        Plan plan = engine().plan();
        Engine uncapped = comparison == null ? null : comparison.uncapped();
        BitSet missing = reading().roster().missingFrom(plan.routes());
        List<Plan.Unplaced> unplaced = (uncapped == null ? plan : uncapped.plan())
                .unplaced().stream()
                        .filter(left -> missing.get(left.visit()))
                        .map(left -> description.lessons().isSpare(left.visit())
                                ? new Plan.Unplaced(left.visit(), Plan.Reason.NOT_WORTH_IT)
                                : left)
                        .toList();
        return new Plan(plan.routes(), plan.cost(), unplaced, plan.times(), plan.terminatedEarly());
    }

    public Duration writeTime() {
        return judge.writeTime();
    }

    public Draft draft() {
        return draft;
    }
}
