package io.github.timefoldda.internal.judge;

import io.github.timefoldda.internal.model.Checkpoint;
import io.github.timefoldda.internal.model.Costs;
import io.github.timefoldda.internal.problem.Problem;
import io.github.timefoldda.internal.routing.Plan;
import java.time.Duration;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Reworks a written plan that breaks constraints which the model did not describe. Each round takes the offenders out, puts
 * them back where the score accepts them, and plans again if it has learned a rule. What finds no place stays unassigned.
 */
public final class ScoreJudge {

    /** Each plan after the first costs a run of the pipeline, and limits that differ by vehicle take a few to learn. */
    private static final int MAX_PLANS = 5;

    /** Below this share of offenders, putting them back costs less quality than planning again could win. */
    private static final double FEW_OFFENDERS = 0.02;

    /** While another plan is to come, many offenders are only put back within this many scores. */
    private static final long EARLY_INSERTION_BUDGET = 200_000;

    /** Screening costs about as much as writing the plan this many times, so a terminated run is given that long. */
    private static final int SALVAGE_WRITES = 4;

    @SuppressWarnings("ArrayRecordComponent") // A carrier that is never compared.
    private record Candidate(int[][] routes, int missingCount, Levels score) {}

    private final WorkingRoutes routes;
    private final boolean allowsUnassigned;
    private final Function<Problem, Plan> planner;
    private final Consumer<String> warn;
    private final Screen screen;
    private final HiddenRules rules;
    private final BitSet wanted = new BitSet();
    private @Nullable Candidate best;
    private int firstOffenderCount;

    public ScoreJudge(
            WorkingRoutes routes, boolean allowsUnassigned, Function<Problem, Plan> planner, Consumer<String> warn) {
        this.routes = routes;
        this.allowsUnassigned = allowsUnassigned;
        this.planner = planner;
        this.warn = warn;
        screen = new Screen(routes);
        rules = new HiddenRules(routes, screen);
    }

    /** Violations that were there from the start are not ours. */
    public static boolean isUnexpected(Levels before, Levels after) {
        return !after.isFeasible() && after.compareHard(before) != 0;
    }

    /**
     * Leaves the best plan that it finds written, and returns it.
     *
     * @param before the score without the plan
     * @param after the score with it
     * @param writeTime how long it took to write
     */
    public Plan rework(Plan first, Levels before, Levels after, Duration writeTime) {
        BitSet leftOut = routes.missing();
        wanted.set(0, routes.problem().visitCount());
        wanted.andNot(leftOut);
        Candidate original = new Candidate(first.routes(), leftOut.cardinality(), after);
        boolean terminated = false;
        boolean usedDefault = false;
        try {
            if (allowsUnassigned && !before.isFeasible()) {
                screen.learnRewards(first.routes());
            }
            search(first.routes());
            usedDefault = tryDefault(before);
        } catch (Checkpoint.Terminated e) {
            terminated = true;
            if (!isFitToEndOn(best, original)) {
                salvage(first.routes(), Checkpoint.GRACE.plus(writeTime.multipliedBy(SALVAGE_WRITES)));
            }
        }
        Candidate chosen = (best == null || (terminated && !isFitToEndOn(best, original))) ? original : best;
        routes.write(chosen.routes());
        String finding = "The plan broke hard constraints (" + after + ") that it was not told of. ";
        if (terminated && chosen.score().compareTo(after) == 0) {
            warn.accept(finding + "The phase was terminated before it could rework it.\nMaybe allow more time.");
        } else if (terminated) {
            warn.accept(finding + "The phase was terminated, so the plan was reworked in haste (" + chosen.score()
                    + ").\nMaybe allow more time, or describe those constraints.");
        } else if (firstOffenderCount > 0 || usedDefault) {
            warn.accept(finding + firstOffenderCount + " offending visits were unassigned, and "
                    + (usedDefault ? "the plan was rebuilt as Timefold's default would" : "the plan was reworked")
                    + " (" + chosen.score() + "). " + refused().cardinality() + " stay unassigned for the next phase.\n"
                    + rules.likelyCause());
        }
        double cost = Costs.of(routes.problem(), chosen.routes(), routes.missing());
        return new Plan(chosen.routes(), cost, unplaced(first), first.times(), terminated);
    }

    /** The visits that the first plan had placed and the last has not. */
    public BitSet refused() {
        BitSet refused = routes.missing();
        refused.and(wanted);
        return refused;
    }

    private void search(int[][] first) {
        ScoreInsertion insertion = new ScoreInsertion(routes, screen, rules);
        int visitCount = routes.problem().visitCount();
        int[][] plan = first;
        for (int count = 1; ; count++) {
            BitSet offenders = screen.apply(plan);
            firstOffenderCount = count == 1 ? offenders.cardinality() : firstOffenderCount;
            boolean areFew = offenders.cardinality() <= FEW_OFFENDERS * visitCount;
            int[][] screened = routes.snapshot();
            consider();
            boolean learned = !offenders.isEmpty() && rules.learn(plan, offenders);
            boolean isLast = !learned || count == MAX_PLANS;
            routes.write(screened);
            if (isLast || areFew || (long) refused().cardinality() * visitCount <= EARLY_INSERTION_BUDGET) {
                // The score may accept what the model left out, as where it takes a window as soft.
                insertion.placeAll(allowsUnassigned ? refused() : routes.missing());
                consider();
            }
            if (isLast || (areFew && refused().isEmpty())) {
                return;
            }
            plan = planner.apply(rules.tightenedProblem()).routes();
        }
    }

    /** No phase follows a termination, so a plan with gaps would stay incomplete. */
    private boolean isFitToEndOn(@Nullable Candidate candidate, Candidate original) {
        return candidate != null
                && (allowsUnassigned
                        ? candidate.score().compareTo(original.score()) > 0
                        : candidate.missingCount() <= original.missingCount());
    }

    /** One round with no new plan. Without it, Timefold would end on the violations, or discard the whole plan. */
    private void salvage(int[][] plan, Duration time) {
        routes.allow(time);
        try {
            screen.apply(plan);
            consider();
            new ScoreInsertion(routes, screen, rules).placeAll(refused());
        } catch (Checkpoint.Terminated outOfTime) {
            // What stands is weighed like a finished round.
        }
        consider();
    }

    /** Takes Timefold's way if ours leaves violations or offenders and that one does better. Returns whether it did. */
    private boolean tryDefault(Levels before) {
        Candidate ours = best;
        if (ours == null || !DefaultConstruction.isAffordable(routes.problem())) {
            return false;
        }
        routes.write(ours.routes());
        boolean hasGaps = allowsUnassigned ? !refused().isEmpty() : ours.missingCount() > 0;
        if ((!hasGaps && !isUnexpected(before, ours.score()))
                || !DefaultConstruction.rebuild(routes, allowsUnassigned, ours.score())) {
            return false;
        }
        Candidate theirs = candidate();
        int comparison = allowsUnassigned
                ? theirs.score().compareTo(ours.score())
                : theirs.score().compareHard(ours.score());
        boolean isBetter = (hasGaps && !allowsUnassigned) ? comparison >= 0 : comparison > 0;
        best = isBetter ? theirs : ours;
        return isBetter;
    }

    private void consider() {
        Candidate candidate = candidate();
        if (best == null || isBetter(candidate, best)) {
            best = candidate;
        }
    }

    /** As Timefold compares: where all visits must be placed, placing more comes first. */
    private boolean isBetter(Candidate candidate, Candidate other) {
        return (allowsUnassigned || candidate.missingCount() == other.missingCount())
                ? candidate.score().compareTo(other.score()) > 0
                : candidate.missingCount() < other.missingCount();
    }

    private Candidate candidate() {
        return new Candidate(routes.snapshot(), routes.missing().cardinality(), routes.finalScore());
    }

    private List<Plan.Unplaced> unplaced(Plan first) {
        Map<Integer, Plan.Reason> reasons = new HashMap<>();
        first.unplaced().forEach(left -> reasons.put(left.visit(), left.reason()));
        return routes.missing().stream()
                .mapToObj(visit -> new Plan.Unplaced(visit, reasons.getOrDefault(visit, Plan.Reason.FLEET_FULL)))
                .toList();
    }
}
