package io.github.timefoldda.internal.score;

import io.github.timefoldda.internal.model.Reading;
import io.github.timefoldda.internal.problem.Problem;
import io.github.timefoldda.internal.routing.Engine;
import io.github.timefoldda.internal.routing.Plan;
import io.github.timefoldda.internal.score.audit.Audit;
import io.github.timefoldda.internal.score.audit.Correction;
import io.github.timefoldda.internal.score.audit.Evidence;
import io.github.timefoldda.internal.score.audit.Objective;
import io.github.timefoldda.internal.score.audit.PlanCheck;
import io.github.timefoldda.internal.score.audit.Worth;
import io.github.timefoldda.internal.score.draft.Candidate;
import io.github.timefoldda.internal.score.draft.Draft;
import io.github.timefoldda.internal.score.draft.Groups;
import io.github.timefoldda.internal.score.draft.Levels;
import io.github.timefoldda.internal.score.forecast.Sharing;
import io.github.timefoldda.internal.score.forecast.TieRules;
import io.github.timefoldda.internal.score.search.Guidance;
import io.github.timefoldda.internal.score.tie.Findings;
import io.github.timefoldda.internal.score.tie.TieStudy;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The user's description of the model, with all that the score has shown of it so far. */
final class Description {

    private final Draft draft;
    private final Levels empty;
    private final Explanation explanation;
    private Audit.Result audit;
    private boolean isAudited;
    private @Nullable TieStudy study;
    private Findings findings;
    private boolean isStudied;
    private @Nullable Worth worth;
    private boolean isWeighed;
    private BitSet helpers = new BitSet();
    /** With the proven corrections, and what each visit is worth. */
    private Problem plain;

    private Problem problem;

    /** @param empty the score with only the fixed visits */
    Description(Reading given, Draft draft, Levels empty, Explanation explanation) {
        this.draft = draft;
        this.empty = empty;
        this.explanation = explanation;
        plain = given.problem();
        problem = plain;
        findings = Findings.none(plain);
        audit = Audit.Result.assumed(given, empty);
    }

    /** What the engine should plan. */
    Problem problem() {
        return problem;
    }

    void adopt(Problem better) {
        problem = better;
    }

    /** What the search by score should go by. */
    Guidance guidance() {
        Worth known = worth;
        double[] none = new double[objective().level()];
        return new Guidance(
                plain,
                findings.groups(),
                findings.rules().withHelpers(helpers),
                () -> findings.ties(),
                visit -> known == null ? none : known.rewardOf(visit),
                objective().level());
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
        audit = Audit.run(draft, findings.groups(), audit.given(), draft.stop());
        audit.proven().forEach(explanation::corrected);
        plain = audit.reading().problem();
        problem = plain;
        isAudited = true;
    }

    /** Whether the score finds no fault with the plan, apart from its cost and the visits that it lacks. */
    boolean accepts(Candidate plan) {
        return check().isAccepted(plan);
    }

    boolean costsAsDescribed(Candidate plan) {
        return check().costsAsDescribed(plan, plain);
    }

    /** Whether, as far as the audit and this plan of the engine show, the description is the score's. */
    boolean agreesOn(Candidate plan) {
        return audit.doubtful().isEmpty()
                && suitsEngine()
                && (foresees(plan) || accepts(plan))
                && costsAsDescribed(plan);
    }

    /** False where the score has a rule that the engine has no terms for, so that most of its work would be undone. */
    boolean suitsEngine() {
        return helpers.isEmpty() && findings.rules().lags().isEmpty() && !hasAlternatives();
    }

    /** Whether a rule on the cost level was found, which would explain a plan that costs more than described. */
    boolean hasFees() {
        TieRules rules = findings.rules();
        return rules.pricedLegs() != null || rules.sharings().stream().anyMatch(sharing -> !sharing.isHard());
    }

    private boolean hasAlternatives() {
        return IntStream.range(0, draft.visitCount())
                .anyMatch(visit -> findings.groups().kindOf(visit) == Groups.Kind.ONE_SERVED);
    }

    /** Whether the plan breaks a hard rule that the engine knows as a fee, and may yet mend. */
    boolean foresees(Candidate plan) {
        TieRules rules = findings.rules();
        return rules.sharings().stream().allMatch(Sharing::wantsMates)
                && Arrays.stream(plan.routes()).anyMatch(route -> rules.breachesOf(route) > 0);
    }

    private PlanCheck check() {
        return new PlanCheck(audit.reading().roster(), empty, audit.objective(), worth);
    }

    /** Whether the plan's score raises a question that has not been asked yet. */
    boolean isPuzzledBy(Proposal proposal) {
        return !isWeighed || (!isStudied && differsOn(proposal.raw()));
    }

    private boolean differsOn(Candidate plan) {
        return !accepts(plan) || !costsAsDescribed(plan);
    }

    /**
     * Looks into a puzzle for about this many scores: first which visits are tied, and then what each is worth.
     *
     * @return whether it has learned something
     */
    boolean learnFrom(Proposal proposal, Engine engine, long work) {
        Candidate plan = proposal.raw();
        boolean differs = differsOn(plan);
        if (differs && (study == null || !study.isOver())) {
            study = study == null ? new TieStudy(draft, plain, objective().level()) : study;
            study.advance(work);
            return false;
        }
        Findings found = study == null ? findings : study.findings();
        boolean isNew = !found.notes().isEmpty();
        if (needsWorth(plan, engine) && (worth == null || !found.notes().isEmpty())) {
            weigh(found.groups());
            isNew = true;
        }
        isStudied = study != null;
        isWeighed = true;
        findings = found.notes().isEmpty() ? findings.withTies(found.ties()) : found;
        if (isNew) {
            found.notes().forEach(explanation::found);
            if (!found.hardNote().isEmpty() && !accepts(plan)) {
                explanation.refused(plan.score(), new Evidence(Evidence.Cause.TIES, "It " + found.hardNote() + "."));
            }
            problem = forEngine(plain);
        }
        return isNew;
    }

    /** Whether what each visit is worth could explain the plan's score, hide a penalty, or choose among visits. */
    private boolean needsWorth(Candidate plan, Engine engine) {
        boolean isUnexplained = objective().isDescribed() && !costsAsDescribed(plan);
        boolean mayHidePenalty = !empty.isFeasible() && !plan.score().isFeasible();
        return (isUnexplained && findings.rules().lags().isEmpty() && (draft.allowsUnassigned() || hasCostAtStart()))
                || mayHidePenalty
                || (draft.allowsUnassigned() && (differsOn(plan) || isOverbooked(engine)));
    }

    private boolean hasCostAtStart() {
        return empty.get(objective().level()) != 0;
    }

    private void weigh(Groups groups) {
        Worth measured = Worth.measure(draft, groups, audit.reading().problem(), objective());
        worth = measured;
        helpers = new BitSet();
        for (int visit : draft.allowsUnassigned() ? draft.freeVisits() : new int[0]) {
            helpers.set(visit, groups.of(visit).length == 1 && measured.isWorthless(visit));
        }
        // Where nothing is worth anything, nothing needs help.
        helpers = helpers.cardinality() == draft.freeVisits().length ? new BitSet() : helpers;
        Problem weighed = withWorth(audit.reading().problem());
        if (weighed != audit.reading().problem() && plain == audit.reading().problem()) {
            explanation.reweighed();
        }
        plain = weighed;
    }

    private static boolean isOverbooked(Engine engine) {
        return engine.plan().unplaced().stream().anyMatch(left -> left.reason() != Plan.Reason.NOT_WORTH_IT);
    }

    /** Whether the score has refused a plan that is now mended, and no refusal has been looked into yet. */
    boolean owesExplanationOf(Proposal proposal) {
        return !explanation.hasRefusal()
                && proposal.wasMended()
                && !accepts(proposal.raw())
                && (proposal.offenders().length > 0
                        || (worth != null && !proposal.raw().score().isFeasible()));
    }

    void explain(Proposal refused) {
        int[] offenders = refused.offenders();
        explanation.refused(
                refused.raw().score(),
                offenders.length == 0
                        ? Evidence.NONE
                        : Evidence.of(
                                draft, findings.groups(), audit.reading().problem(), refused.routes(), offenders));
    }

    /** The problem with these doubtful corrections made too. */
    Problem relaxed(List<Correction> corrections) {
        return forEngine(withWorth(audit.rereadWith(corrections, draft.stop()).problem()));
    }

    private Problem forEngine(Problem given) {
        return TiedProblems.withRules(withChoicesOf(given, draft.fixedRoutes()), findings);
    }

    private Problem withChoicesOf(Problem given, int[][] plan) {
        return TiedProblems.without(given, TiedProblems.spares(given, findings.groups(), helpers, plan));
    }

    /** The problem without the rules about ties, or null if that is no other. */
    @Nullable
    Problem untied() {
        return TiedProblems.withRules(plain, findings) == plain ? null : plain;
    }

    /** Where visits have alternatives, the problem with those that a plan has chosen. Otherwise null. */
    @Nullable
    Problem choicesOf(int[][] plan) {
        return hasAlternatives() ? TiedProblems.withRules(withChoicesOf(plain, plan), findings) : null;
    }

    /** Whether it is in order for the visit to stay out, because it is a helper or has alternatives. */
    boolean isSpare(int visit) {
        return helpers.get(visit) || findings.groups().kindOf(visit) == Groups.Kind.ONE_SERVED;
    }

    private Problem withWorth(Problem given) {
        return Objects.requireNonNullElse(
                worth == null || !draft.allowsUnassigned() ? null : worth.applyTo(given), given);
    }
}
