package io.github.timefoldda.internal.score;

import io.github.timefoldda.internal.model.Reading;
import io.github.timefoldda.internal.problem.PairSpec;
import io.github.timefoldda.internal.problem.Problem;
import io.github.timefoldda.internal.routing.Engine;
import io.github.timefoldda.internal.routing.Plan;
import io.github.timefoldda.internal.score.audit.Audit;
import io.github.timefoldda.internal.score.audit.BondSearch;
import io.github.timefoldda.internal.score.audit.Correction;
import io.github.timefoldda.internal.score.audit.Evidence;
import io.github.timefoldda.internal.score.audit.Objective;
import io.github.timefoldda.internal.score.audit.PlanCheck;
import io.github.timefoldda.internal.score.audit.Worth;
import io.github.timefoldda.internal.score.draft.Bond;
import io.github.timefoldda.internal.score.draft.Candidate;
import io.github.timefoldda.internal.score.draft.Draft;
import io.github.timefoldda.internal.score.draft.Groups;
import io.github.timefoldda.internal.score.draft.Levels;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The user's description of the model, with all that the score has shown of it so far. */
final class Description {

    private final Draft draft;
    private final Levels empty;
    private final Groups groups;
    private final Explanation explanation;
    private Audit.Result audit;
    private boolean isAudited;
    private Problem problem;
    private @Nullable Worth worth;
    private boolean isWeighed;
    private @Nullable BondSearch bondSearch;
    private List<Bond> bonds = List.of();

    /** @param empty the score with only the fixed visits */
    Description(Reading given, Draft draft, Levels empty, Explanation explanation) {
        this.draft = draft;
        this.empty = empty;
        this.explanation = explanation;
        problem = given.problem();
        groups = Groups.of(problem);
        audit = Audit.Result.assumed(given, empty);
    }

    /** What the engine should plan. */
    Problem problem() {
        return problem;
    }

    void adopt(Problem better) {
        problem = better;
    }

    Groups groups() {
        return groups;
    }

    Objective objective() {
        return audit.objective();
    }

    Audit.Result audit() {
        return audit;
    }

    boolean isAudited() {
        return isAudited;
    }

    /** Tests the description on trial routes, and makes the corrections that are proven. */
    void runAudit() {
        audit = Audit.run(draft, groups, audit.given(), draft.stop());
        audit.proven().forEach(explanation::corrected);
        problem = audit.reading().problem();
        isAudited = true;
    }

    /** Whether the score finds no fault with the plan, apart from its cost and the visits that it lacks. */
    boolean accepts(Candidate plan) {
        return check().isAccepted(plan);
    }

    boolean costsAsDescribed(Candidate plan) {
        return check().costsAsDescribed(plan, problem);
    }

    /** Whether, as far as the audit and this plan of the engine show, the description is the score's. */
    boolean agreesOn(Candidate plan) {
        return audit.doubtful().isEmpty() && accepts(plan) && costsAsDescribed(plan);
    }

    private PlanCheck check() {
        return new PlanCheck(audit.reading().roster(), empty, audit.objective(), worth);
    }

    boolean isWeighed() {
        return isWeighed;
    }

    /** Asks what each visit is worth, if that could explain the plan's score or choose among visits. */
    void weigh(Candidate plan, Engine engine) {
        Levels score = plan.score();
        boolean isUnexplained = objective().isDescribed() && !costsAsDescribed(plan);
        boolean mayHidePenalty = !score.isFeasible() && score.compareHard(empty) > 0;
        if (isUnexplained || (draft.allowsUnassigned() && (mayHidePenalty || isOverbooked(engine)))) {
            worth = Worth.measure(draft, groups, problem, objective());
            Problem weighed = withWorth(problem);
            if (weighed != problem) {
                explanation.reweighed();
                problem = weighed;
            }
        }
        isWeighed = true;
    }

    private static boolean isOverbooked(Engine engine) {
        return engine.plan().unplaced().stream().anyMatch(left -> left.reason() != Plan.Reason.NOT_WORTH_IT);
    }

    /** Whether the score refuses the plan, and no refusal has been looked into yet. */
    boolean isPuzzledBy(Proposal proposal) {
        return !explanation.hasRefusal()
                && proposal.wasMended()
                && !accepts(proposal.raw())
                && (proposal.offenders().length > 0
                        || (worth != null && !proposal.raw().score().isFeasible()));
    }

    /** Looks into a refusal for about this many scores. If the score wants visits together, the problem gets pairs. */
    void explain(Proposal refused, long work) {
        int[] offenders = refused.offenders();
        BondSearch search = bondSearch != null
                ? bondSearch
                : new BondSearch(
                        draft, groups, problem, audit.reading().roster().visits(), offenders);
        bondSearch = search;
        search.advance(work);
        if (!search.isOver()) {
            return;
        }
        List<Bond> all = groups.bonds();
        bonds = all.subList(audit.given().problem().pairs().size(), all.size());
        Evidence evidence = bonds.isEmpty() ? Evidence.NONE : Evidence.of(problem, bonds);
        if (bonds.isEmpty() && offenders.length > 0) {
            evidence = Evidence.of(draft, groups, audit.reading().problem(), refused.routes(), offenders);
        }
        explanation.refused(refused.raw().score(), evidence);
        problem = withBonds(problem);
    }

    /** The problem with these doubtful corrections made too. */
    Problem relaxed(List<Correction> corrections) {
        return withBonds(withWorth(audit.rereadWith(corrections, draft.stop()).problem()));
    }

    private Problem withWorth(Problem given) {
        return Objects.requireNonNullElse(
                worth == null || !draft.allowsUnassigned() ? null : worth.applyTo(given), given);
    }

    /** With the bonds that the engine can plan: those of two visits. */
    private Problem withBonds(Problem given) {
        List<PairSpec> pairs = new ArrayList<>(given.pairs());
        for (Bond bond : bonds) {
            boolean isTurned = !bond.isOrdered()
                    && given.visit(bond.second()).latestStart()
                            < given.visit(bond.first()).latestStart();
            if (groups.of(bond.first()).length == 2 && !given.isKept(bond.first()) && !given.isKept(bond.second())) {
                double[] noLoad = new double[given.dimensionCount()];
                pairs.add(
                        isTurned
                                ? PairSpec.of(bond.second(), bond.first(), noLoad)
                                : PairSpec.of(bond.first(), bond.second(), noLoad));
            }
        }
        return pairs.size() == given.pairs().size()
                ? given
                : given.toBuilder().pairs(pairs).build();
    }
}
