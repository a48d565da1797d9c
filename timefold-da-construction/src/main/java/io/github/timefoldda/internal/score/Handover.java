package io.github.timefoldda.internal.score;

import io.github.timefoldda.internal.model.Checkpoint;
import io.github.timefoldda.internal.model.Reading;
import io.github.timefoldda.internal.problem.Problem;
import io.github.timefoldda.internal.routing.Options;
import io.github.timefoldda.internal.routing.Pipeline;
import io.github.timefoldda.internal.routing.Plan;
import io.github.timefoldda.internal.score.audit.Audit;
import io.github.timefoldda.internal.score.audit.BondSearch;
import io.github.timefoldda.internal.score.audit.Correction;
import io.github.timefoldda.internal.score.audit.Evidence;
import io.github.timefoldda.internal.score.audit.PlanCheck;
import io.github.timefoldda.internal.score.audit.Worth;
import io.github.timefoldda.internal.score.draft.Bond;
import io.github.timefoldda.internal.score.draft.Candidate;
import io.github.timefoldda.internal.score.draft.Draft;
import io.github.timefoldda.internal.score.draft.Groups;
import io.github.timefoldda.internal.score.draft.Levels;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Builds the phase's plan, with the user's score in the lead. It audits the description, and shows the score a rough plan before
 * any time goes into the polish. Where the two differ, it tries other descriptions, mends each plan, and searches by score.
 */
public final class Handover {

    /** Starts the engine on a problem. */
    public interface Engine extends BiFunction<Problem, Options, Pipeline> {}

    /** A description that the engine has been started on. */
    private record Attempt(Problem problem, Pipeline pipeline, Plan rough, Candidate scored) {}

    /** Where the score differs, most of a polish would be undone, so it gets this share of its effort. */
    private static final double POLISH_SHARE = 0.25;

    private final Draft draft;
    private final Engine engine;
    private final Options options;
    private final Checkpoint checkpoint;
    private final Groups groups;
    private final Keeper keeper;
    private final Account account;
    private Audit.Result audit;
    private @Nullable Worth worth;
    private boolean isReweighed;
    private List<Bond> bonds = List.of();
    private @Nullable Pipeline chosen;
    private boolean isCapped;
    private @Nullable Plan polished;
    private boolean agrees;
    private Duration writeTime = Duration.ZERO;

    /** The reading must have a free visit and a vehicle, and the draft must be that of its roster. */
    public Handover(Reading reading, Draft draft, Engine engine, Options options, Checkpoint checkpoint) {
        this.draft = draft;
        this.engine = engine;
        this.options = options;
        this.checkpoint = checkpoint;
        groups = Groups.of(reading.problem());
        keeper = new Keeper(draft, groups, reading.problem(), checkpoint);
        account = new Account(reading);
        audit = Audit.Result.assumed(reading, keeper.empty().score());
    }

    /** Counts a plan that exists already among those to choose from. */
    public void consider(int[][] routes) {
        keeper.offer(routes);
    }

    /** Leaves the best plan in the draft, also when it is terminated. */
    public Result run() {
        boolean wasTerminated = false;
        try {
            build();
        } catch (Checkpoint.Terminated e) {
            wasTerminated = true;
        }
        Plan plan = polished;
        if (plan == null) {
            // Being terminated, the engine hands over what it has.
            plan = (chosen != null ? chosen : engine.apply(audit.reading().problem(), options)).polishedPlan();
        }
        wasTerminated |= plan.terminatedEarly();
        if (wasTerminated && !agrees) {
            keeper.salvage(plan.routes());
        }
        draft.load(keeper.best().routes());
        return new Result(audit.reading(), plan, keeper.best(), findings(), account, writeTime, wasTerminated);
    }

    /**
     * What the phase hands over.
     *
     * @param reading with the proven corrections
     * @param described the engine's last plan, which has its reasons for what did not fit
     */
    public record Result(
            Reading reading,
            Plan described,
            Candidate best,
            Findings findings,
            Account account,
            Duration writeTime,
            boolean wasTerminated) {}

    private void build() {
        audit = Audit.run(draft, groups, audit.reading(), checkpoint);
        audit.proven().forEach(account::corrected);
        Attempt attempt = choose(audit.reading().problem(), options);
        Problem reweighed = reweigh(attempt);
        attempt = reweighed == null ? attempt : choose(reweighed, options);
        keeper.describe(attempt.problem(), audit.objective().level());
        attempt = check().isAccepted(attempt.scored()) ? attempt : withBonds(attempt);
        boolean agreesSoFar = audit.doubtful().isEmpty() && isAsDescribed(attempt.scored(), attempt.problem());
        Attempt last = agreesSoFar ? attempt : bestDescription(attempt);

        Plan plan = last.pipeline().polishedPlan();
        polished = isCapped ? withReasonsOf(attempt.rough(), plan) : plan;
        long writeStart = System.nanoTime();
        Candidate result = keeper.offerPreferred(plan.routes());
        writeTime = Duration.ofNanos(System.nanoTime() - writeStart);
        agrees = agreesSoFar && result.gapCount() == 0 && isAsDescribed(result, last.problem());
        if (!agrees) {
            if (!account.hasRefusal() && !result.score().isFeasible() && !check().isAccepted(result)) {
                int[] offenders = keeper.screen(plan.routes());
                if (offenders.length > 0 || worth != null) {
                    explain(result, offenders);
                }
            }
            keeper.mend(plan.routes());
            keeper.search(options);
        }
    }

    /** Makes a rough plan, and takes its description as the one to polish. */
    private Attempt choose(Problem problem, Options effort) {
        Pipeline pipeline = engine.apply(problem, effort);
        Plan rough = pipeline.roughPlan();
        chosen = pipeline;
        return new Attempt(problem, pipeline, rough, keeper.offer(rough.routes()));
    }

    /** A visit that only our own cap has kept out did fit the user's description. */
    private static Plan withReasonsOf(Plan uncapped, Plan plan) {
        Set<Integer> missing =
                plan.unplaced().stream().map(Plan.Unplaced::visit).collect(Collectors.toSet());
        List<Plan.Unplaced> unplaced = uncapped.unplaced().stream()
                .filter(left -> missing.contains(left.visit()))
                .toList();
        return new Plan(plan.routes(), plan.cost(), unplaced, plan.times(), plan.terminatedEarly());
    }

    private PlanCheck check() {
        return new PlanCheck(audit.reading().roster(), keeper.empty().score(), audit.objective(), worth);
    }

    private boolean isAsDescribed(Candidate plan, Problem problem) {
        return check().isAccepted(plan) && check().costsAsDescribed(plan, problem);
    }

    /** Asks what each visit is worth, if that could explain the score or choose among visits. Returns a better problem, or null. */
    private @Nullable Problem reweigh(Attempt attempt) {
        boolean isOverbooked =
                attempt.rough().unplaced().stream().anyMatch(left -> left.reason() != Plan.Reason.NOT_WORTH_IT);
        boolean isUnexplained =
                audit.objective().isDescribed() && !check().costsAsDescribed(attempt.scored(), attempt.problem());
        Levels score = attempt.scored().score();
        boolean mayHidePenalty =
                !score.isFeasible() && score.compareHard(keeper.empty().score()) > 0;
        if (!isUnexplained && !(draft.allowsUnassigned() && (isOverbooked || mayHidePenalty))) {
            return null;
        }
        Worth measured = Worth.measure(draft, groups, attempt.problem(), audit.objective());
        worth = measured;
        Problem reweighed = draft.allowsUnassigned() ? measured.applyTo(attempt.problem()) : null;
        isReweighed = reweighed != null;
        if (isReweighed) {
            account.reweighed();
        }
        return reweighed;
    }

    /** Looks into why the score refuses a plan. If it wants visits together, the engine is told and plans again. */
    private Attempt withBonds(Attempt refused) {
        int[] offenders = keeper.screen(refused.rough().routes());
        if (offenders.length == 0) {
            return refused;
        }
        int describedCount = groups.bonds().size();
        new BondSearch(
                        draft,
                        groups,
                        refused.problem(),
                        audit.reading().roster().visits(),
                        offenders)
                .advance(Long.MAX_VALUE);
        bonds = groups.bonds().subList(describedCount, groups.bonds().size());
        explain(refused.scored(), offenders);
        Problem bonded = Findings.withPairs(refused.problem(), groups, bonds);
        return bonded.pairs().size() == refused.problem().pairs().size() ? refused : choose(bonded, options);
    }

    /** Mends the rough plan of each description that the findings suggest, and returns the attempt whose plan scores best. */
    private Attempt bestDescription(Attempt given) {
        Options brief = new Options(
                false,
                POLISH_SHARE * options.polishEffort(),
                null,
                options.threadCount(),
                options.velocity(),
                options.distanceToWindow(),
                options.clusterCount());
        if (!check().costsAsDescribed(given.scored(), given.problem())) {
            account.hasOtherObjective();
            // The description may mislead altogether, so one plan is built by the score alone.
            keeper.mend(keeper.empty().routes());
        }
        Descriptions descriptions = new Descriptions(
                given.problem(),
                keeper.mend(given.rough().routes()),
                problem -> keeper.mend(engine.apply(problem, brief).roughPlan().routes()));
        List<Correction> adopted = new ArrayList<>();
        for (Correction doubt : audit.doubtful()) {
            adopted.add(doubt);
            if (descriptions.tryOut(
                    findings().applyTo(audit.rereadWith(adopted, checkpoint).problem(), groups))) {
                account.relaxed(doubt);
            } else {
                adopted.remove(doubt);
            }
        }
        isCapped = !audit.objective().isDescribed()
                && (descriptions.tighten(Caps::onLength) || descriptions.tighten(Caps::onStops));
        return choose(descriptions.best(), brief);
    }

    private Findings findings() {
        return new Findings(audit.proven(), audit.objective(), isReweighed ? worth : null, bonds, agrees);
    }

    private void explain(Candidate refused, int[] offenders) {
        Problem problem = audit.reading().problem();
        if (!bonds.isEmpty()) {
            account.refused(refused.score(), Evidence.of(problem, bonds));
        } else {
            account.refused(
                    refused.score(),
                    offenders.length == 0
                            ? Evidence.NONE
                            : Evidence.of(draft, groups, problem, refused.routes(), offenders));
        }
    }
}
