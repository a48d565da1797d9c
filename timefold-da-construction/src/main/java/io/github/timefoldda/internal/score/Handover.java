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
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Builds the phase's plan, with the user's score in the lead. It audits the description, and shows the score a rough plan before
 * any time goes into the polish. Where the two differ, it tries other descriptions, mends each plan, and searches by score.
 */
public final class Handover {

    /** Starts the engine on a problem. */
    public interface Engine extends BiFunction<Problem, Options, Pipeline> {}

    /** A description that the engine has been started on. */
    private record Attempt(Problem problem, Pipeline pipeline, Plan rough) {}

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
    private @Nullable Attempt chosen;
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
        Plan plan = polished != null
                ? polished
                : chosen != null
                        ? chosen.pipeline().polishedPlan()
                        : start(audit.reading().problem(), options).rough();
        wasTerminated |= plan.terminatedEarly();
        if (wasTerminated && !agrees) {
            keeper.salvage(plan.routes());
        }
        draft.load(keeper.best().routes());
        Findings findings = new Findings(audit.proven(), audit.objective(), isReweighed ? worth : null, bonds, agrees);
        return new Result(
                audit.reading(), plan, keeper.empty(), keeper.best(), findings, account, writeTime, wasTerminated);
    }

    /**
     * @param reading with the proven corrections
     * @param described the engine's last plan, which has its reasons for what did not fit
     * @param start the plan with only the roster's routes
     */
    public record Result(
            Reading reading,
            Plan described,
            Candidate start,
            Candidate best,
            Findings findings,
            Account account,
            Duration writeTime,
            boolean wasTerminated) {}

    private void build() {
        audit = Audit.run(draft, groups, audit.reading(), checkpoint);
        audit.proven().forEach(account::corrected);
        Attempt attempt = start(audit.reading().problem(), options);
        chosen = attempt;
        keeper.describe(attempt.problem(), audit.objective().level());
        Candidate rough = keeper.offer(attempt.rough().routes());
        Problem reweighed = reweigh(attempt, rough);
        if (reweighed != null) {
            attempt = start(reweighed, options);
            chosen = attempt;
            keeper.describe(reweighed, audit.objective().level());
            rough = keeper.offer(attempt.rough().routes());
        }
        boolean agreesSoFar = audit.doubtful().isEmpty() && isAsDescribed(rough, attempt.problem());
        if (!agreesSoFar) {
            attempt = bestDescription(attempt, rough);
        }
        Plan plan = attempt.pipeline().polishedPlan();
        polished = plan;
        long writeStart = System.nanoTime();
        Candidate result = keeper.offerPreferred(plan.routes());
        writeTime = Duration.ofNanos(System.nanoTime() - writeStart);
        agrees = audit.doubtful().isEmpty()
                && (agreesSoFar || !bonds.isEmpty())
                && result.gapCount() == 0
                && isAsDescribed(result, attempt.problem());
        if (!agrees) {
            keeper.mend(plan.routes(), offenders -> explain(result, offenders));
            if (!result.score().isFeasible() && !check().isAccepted(result)) {
                explain(result, new int[0]);
            }
            keeper.search(options);
        }
    }

    private Attempt start(Problem problem, Options effort) {
        Pipeline pipeline = engine.apply(problem, effort);
        return new Attempt(problem, pipeline, pipeline.roughPlan());
    }

    private PlanCheck check() {
        return new PlanCheck(audit.reading().roster(), keeper.empty().score(), audit.objective(), worth);
    }

    private boolean isAsDescribed(Candidate plan, Problem problem) {
        return check().isAccepted(plan) && check().costsAsDescribed(plan, problem);
    }

    /** Asks what each visit is worth, if that could explain the score or choose among visits. Returns a better problem, or null. */
    private @Nullable Problem reweigh(Attempt attempt, Candidate rough) {
        boolean isOverbooked =
                attempt.rough().unplaced().stream().anyMatch(left -> left.reason() != Plan.Reason.NOT_WORTH_IT);
        boolean isUnexplained = audit.objective().isDescribed() && !check().costsAsDescribed(rough, attempt.problem());
        if (!isUnexplained && !(draft.allowsUnassigned() && isOverbooked)) {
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

    /** Mends the rough plan of each description that the findings suggest, and returns the attempt whose plan scores best. */
    private Attempt bestDescription(Attempt given, Candidate rough) {
        Options brief = new Options(
                false,
                POLISH_SHARE * options.polishEffort(),
                null,
                options.threadCount(),
                options.velocity(),
                options.distanceToWindow(),
                options.clusterCount());
        if (!check().costsAsDescribed(rough, given.problem())) {
            account.hasOtherObjective();
        }
        Problem best = given.problem();
        Candidate bestPlan = keeper.mend(rough.routes(), offenders -> {
            findBonds(given.problem(), offenders);
            explain(rough, offenders);
        });
        if (!bonds.isEmpty()) {
            best = Findings.withPairs(best, groups, bonds);
            bestPlan = tryOut(best, brief);
        }
        Findings findings = new Findings(List.of(), audit.objective(), isReweighed ? worth : null, bonds, false);
        List<Correction> adopted = new ArrayList<>();
        for (Correction doubt : audit.doubtful()) {
            adopted.add(doubt);
            Problem looser =
                    findings.applyTo(audit.rereadWith(adopted, checkpoint).problem(), groups);
            Candidate plan = tryOut(looser, brief);
            if (plan.isBetterThan(bestPlan)) {
                best = looser;
                bestPlan = plan;
                account.relaxed(doubt);
            } else {
                adopted.remove(doubt);
            }
        }
        if (!audit.objective().isDescribed()) {
            Problem even = evenlyShared(best);
            best = tryOut(even, brief).isBetterThan(bestPlan) ? even : best;
        }
        Attempt attempt = start(best, brief);
        chosen = attempt;
        return attempt;
    }

    private Candidate tryOut(Problem problem, Options effort) {
        return keeper.mend(start(problem, effort).rough().routes(), offenders -> {});
    }

    /** A score that is not about cost is often about the longest route or the busiest driver. */
    private Problem evenlyShared(Problem problem) {
        int stops = (problem.visitCount() + problem.vehicleCount() - 1) / problem.vehicleCount() + 1;
        return problem.toBuilder()
                .mapVehicles(vehicle -> vehicle.toBuilder()
                        .maxStops(Math.min(vehicle.maxStops(), stops))
                        .build())
                .build();
    }

    private void findBonds(Problem problem, int[] offenders) {
        int describedCount = groups.bonds().size();
        BondSearch search =
                new BondSearch(draft, groups, problem, audit.reading().roster().visits(), offenders);
        search.advance(Long.MAX_VALUE);
        List<Bond> all = groups.bonds();
        bonds = all.subList(describedCount, all.size());
        account.found(bonds);
    }

    private void explain(Candidate refused, int[] offenders) {
        if (!account.hasRefusal()) {
            account.refused(
                    refused.score(),
                    bonds.isEmpty() && offenders.length > 0
                            ? Evidence.of(draft, groups, audit.reading().problem(), refused.routes(), offenders)
                            : "");
        }
    }
}
