package io.github.timefoldda.internal.score;

import io.github.timefoldda.internal.problem.Problem;
import io.github.timefoldda.internal.score.audit.Objective;
import io.github.timefoldda.internal.score.audit.Worth;
import io.github.timefoldda.internal.score.draft.Draft;
import io.github.timefoldda.internal.score.draft.Groups;
import io.github.timefoldda.internal.score.draft.Stops;
import io.github.timefoldda.internal.score.forecast.Sharing;
import io.github.timefoldda.internal.score.forecast.TieRules;
import io.github.timefoldda.internal.score.tie.Findings;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * What trials have taught beyond the description: which visits are tied, and what each is worth.
 *
 * @param worth null while it has not been measured
 */
record Lessons(Findings findings, @Nullable Worth worth) {

    /** With what each visit is worth, which shows the helpers. Leaves the draft cleared. */
    Lessons weighed(Draft draft, Problem problem, Objective objective) {
        Groups groups = findings.groups();
        Worth measured = Worth.measure(draft, groups, problem, objective);
        int[] optional = draft.allowsUnassigned() ? draft.freeVisits() : new int[0];
        int[] worthless =
                Stops.filtered(optional, visit -> groups.of(visit).length == 1 && measured.isWorthless(visit));
        BitSet helpers = new BitSet();
        // Where nothing is worth anything, nothing needs help.
        if (worthless.length < optional.length) {
            Arrays.stream(worthless).forEach(helpers::set);
        }
        return new Lessons(findings.withHelpers(helpers), measured);
    }

    /** With what a study has found. The helpers stay as they are. */
    Lessons with(Findings found) {
        return new Lessons(found.withHelpers(rules().helpers()), worth);
    }

    TieRules rules() {
        return findings.rules();
    }

    /** What serving a visit is known to gain on the first levels. */
    IntFunction<double[]> rewards(int levelCount) {
        Worth known = worth;
        double[] none = new double[levelCount];
        return visit -> known == null ? none : known.rewardOf(visit);
    }

    /** Whether it is in order for the visit to stay out, because it is a helper or has alternatives. */
    boolean isSpare(int visit) {
        return rules().helpers().get(visit) || findings.groups().kindOf(visit) == Groups.Kind.ONE_SERVED;
    }

    boolean hasAlternatives() {
        return findings.groups().has(Groups.Kind.ONE_SERVED);
    }

    /** Whether a rule on the cost level was found, which would explain a plan that costs more than described. */
    boolean hasFees() {
        return rules().pricedLegs() != null || rules().sharings().stream().anyMatch(sharing -> !sharing.isHard());
    }

    /** False for a plan that rests on rules which the engine has no terms for: lags between routes, or helpers. */
    boolean letsEnginePlan(int[][] routes) {
        return rules().lags().isEmpty()
                && Arrays.stream(routes).flatMapToInt(Arrays::stream).noneMatch(rules().helpers()::get);
    }

    /** Whether the plan breaks a hard rule that the engine knows as a fee, and may yet mend. */
    boolean foresees(int[][] routes) {
        return rules().sharings().stream().allMatch(Sharing::wantsMates)
                && Arrays.stream(routes).anyMatch(route -> rules().breachesOf(route) > 0);
    }

    /** The problem in the engine's terms. Of alternatives, it has those that the plan serves. */
    Problem forEngine(Problem problem, int[][] plan) {
        BitSet spares = TiedProblems.spares(problem, findings.groups(), rules().helpers(), plan);
        return TiedProblems.withRules(TiedProblems.without(problem, spares), findings);
    }
}
