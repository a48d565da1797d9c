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
import io.github.timefoldda.internal.score.draft.Incumbent;
import io.github.timefoldda.internal.score.draft.Levels;
import io.github.timefoldda.internal.score.search.Guidance;
import io.github.timefoldda.internal.score.tie.Findings;
import io.github.timefoldda.internal.score.tie.TieStudy;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The user's description of the model, with all that the score has shown of it so far. */
final class Description {

    private final Draft draft;
    private final Incumbent incumbent;
    private final Levels empty;
    private final Explanation explanation;
    private Audit.Result audit;
    private boolean isAudited;
    private @Nullable TieStudy study;
    private Lessons lessons;
    private boolean isStudied;
    private boolean isWeighed;
    /** The last proposal that raised no question. Checking one asks for all its legs. */
    private @Nullable Proposal lastPlain;

    /** With the proven corrections, and what each visit is worth. */
    private Problem plain;

    private Problem problem;

    Description(Reading given, Draft draft, Incumbent incumbent, Explanation explanation) {
        this.draft = draft;
        this.incumbent = incumbent;
        empty = incumbent.empty().score();
        this.explanation = explanation;
        plain = given.problem();
        problem = plain;
        lessons = new Lessons(Findings.none(plain), null);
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
        int level = objective().level();
        return new Guidance(
                plain,
                lessons.findings().groups(),
                lessons.rules(),
                () -> lessons.findings().ties(),
                lessons.rewards(level),
                level);
    }

    Lessons lessons() {
        return lessons;
    }

    Objective objective() {
        return audit.objective();
    }

    Audit.Result audit() {
        return audit;
    }

    /** Whether the score might find room for visits that the engine leaves out. */
    boolean mayBeTooStrict() {
        return !audit.doubtful().isEmpty() || !lessons.rules().helpers().isEmpty();
    }

    boolean isAudited() {
        return isAudited;
    }

    /** Tests the description on trial routes, and makes the corrections that are proven. */
    void runAudit() {
        audit = Audit.run(draft, lessons.findings().groups(), audit.given(), draft.stop());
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
                && !lessons.hasAlternatives()
                && (lessons.foresees(plan.routes()) || accepts(plan))
                && costsAsDescribed(plan);
    }

    /** False where the score has a rule that the engine has no terms for, so that most of its work would be undone. */
    boolean suitsEngine() {
        return lessons.letsEnginePlan(incumbent.best().routes());
    }

    private PlanCheck check() {
        return new PlanCheck(audit.reading().roster(), empty, audit.objective(), lessons.worth());
    }

    /** Whether the plan's score raises a question that has not been asked yet. */
    boolean isPuzzledBy(Proposal proposal) {
        if (isWeighed && !isStudied && proposal != lastPlain && !differsOn(proposal.raw())) {
            lastPlain = proposal;
        }
        return !isWeighed || (!isStudied && proposal != lastPlain);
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
        Lessons studied = study == null ? lessons : lessons.with(study.findings());
        Findings found = studied.findings();
        boolean weighs = needsWorth(plan, engine, found)
                && (lessons.worth() == null || !found.notes().isEmpty());
        lessons = weighs ? studied.weighed(draft, audit.reading().problem(), objective()) : studied;
        isStudied = study != null;
        isWeighed = true;
        if (!weighs && found.notes().isEmpty()) {
            return false;
        }
        tell(found, plan);
        plain = withWorth(audit.reading().problem());
        problem = lessons.forEngine(plain, draft.fixedRoutes());
        return true;
    }

    private void tell(Findings found, Candidate plan) {
        Problem described = audit.reading().problem();
        if (plain == described && withWorth(described) != described) {
            explanation.reweighed();
        }
        found.notes().forEach(explanation::found);
        if (!found.hardNote().isEmpty() && !accepts(plan)) {
            explanation.refused(plan.score(), new Evidence(Evidence.Cause.TIES, "It " + found.hardNote() + "."));
        }
    }

    /** Whether what each visit is worth could explain the plan's score, hide a penalty, or choose among visits. */
    private boolean needsWorth(Candidate plan, Engine engine, Findings found) {
        Levels score = plan.score();
        boolean isUnexplained =
                objective().isDescribed() && found.rules().lags().isEmpty() && !costsAsDescribed(plan);
        boolean mayHidePenalty = !empty.isFeasible() && !score.isFeasible() && score.compareHard(empty) != 0;
        return isUnexplained
                || mayHidePenalty
                || (draft.allowsUnassigned() && (differsOn(plan) || isOverbooked(engine)));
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
                        || (lessons.worth() != null && !proposal.raw().score().isFeasible()));
    }

    void explain(Proposal refused) {
        int[] offenders = refused.offenders();
        explanation.refused(
                refused.raw().score(),
                offenders.length == 0
                        ? Evidence.NONE
                        : Evidence.of(
                                draft,
                                lessons.findings().groups(),
                                audit.reading().problem(),
                                refused.routes(),
                                offenders));
    }

    /** The problem with these doubtful corrections made too. */
    Problem relaxed(List<Correction> corrections) {
        Problem reread = audit.rereadWith(corrections, draft.stop()).problem();
        return lessons.forEngine(withWorth(reread), draft.fixedRoutes());
    }

    /** The problem without the rules about ties, or null if that is no other. */
    @Nullable
    Problem untied() {
        return TiedProblems.withRules(plain, lessons.findings()) == plain ? null : plain;
    }

    /** Where visits have alternatives, the problem with those that a plan has chosen. Otherwise null. */
    @Nullable
    Problem choicesOf(int[][] plan) {
        return lessons.hasAlternatives() ? lessons.forEngine(plain, plan) : null;
    }

    private Problem withWorth(Problem given) {
        Worth worth = lessons.worth();
        return Objects.requireNonNullElse(
                worth == null || !draft.allowsUnassigned() ? null : worth.applyTo(given), given);
    }
}
