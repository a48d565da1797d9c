package io.github.timefoldda.internal.score.audit;

import io.github.timefoldda.internal.model.Costs;
import io.github.timefoldda.internal.model.Roster;
import io.github.timefoldda.internal.problem.Problem;
import io.github.timefoldda.internal.score.audit.RouteProbe.Weight;
import io.github.timefoldda.internal.score.draft.Candidate;
import io.github.timefoldda.internal.score.draft.Levels;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Compares the score of a whole plan that keeps the described rules with what the description expects.
 *
 * @param empty the score with only the roster's routes
 * @param worth null while it has not been measured
 */
public record PlanCheck(
        Roster roster,
        Levels empty,
        Objective objective,
        @Nullable Worth worth) {

    /** Whether the plan has no penalty above the cost level but those that were there before, and those for its gaps. */
    public boolean isAccepted(Candidate plan) {
        Levels score = plan.score();
        if (score.hasNoPenaltyAbove(objective.level())) {
            return true;
        } else if (!score.isValid()) {
            return false;
        } else if (worth != null) {
            return !score.isBelow(empty.plus(1, worth.of(newVisits(plan), objective.level())), objective.level());
        }
        // Without the worth, a gain could hide a penalty. That matters where the gain is hard.
        return score.compare(empty, objective.level()) >= 0 && (score.isFeasible() || score.compareHard(empty) == 0);
    }

    /** Whether the cost level has lost what the plan is described to cost. */
    public boolean costsAsDescribed(Candidate plan, Problem problem) {
        if (!objective.isKnown()) {
            return objective.isDescribed();
        }
        BitSet none = new BitSet();
        double cost = Costs.of(problem, plan.routes(), none) - Costs.of(problem, roster.routes(), none);
        double surplus = objective.surplus(new Weight(plan.score().gainOver(empty), cost));
        int[] served = newVisits(plan);
        double expected = worth != null
                ? worth.of(served, empty.count())[objective.level()]
                : objective.scale()
                        * Arrays.stream(served)
                                .mapToDouble(visit -> problem.visit(visit).prize())
                                .filter(Double::isFinite)
                                .sum();
        return objective.isSmall(surplus - expected, cost);
    }

    private int[] newVisits(Candidate plan) {
        BitSet added = roster.unassigned();
        added.andNot(roster.missingFrom(plan.routes()));
        return added.stream().toArray();
    }
}
