package io.github.timefoldda.demo.run;

import ai.timefold.solver.core.api.score.analysis.ConstraintAnalysis;
import ai.timefold.solver.core.api.score.analysis.ScoreAnalysis;
import ai.timefold.solver.core.api.score.buildin.hardmediumsoftlong.HardMediumSoftLongScore;
import ai.timefold.solver.core.api.solver.ScoreAnalysisFetchPolicy;
import ai.timefold.solver.core.api.solver.SolutionManager;
import ai.timefold.solver.core.api.solver.SolverFactory;
import io.github.timefoldda.demo.domain.RoutePlan;
import io.github.timefoldda.demo.domain.Rule;
import io.github.timefoldda.demo.instance.Instance;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Scores any routes with the constraint streams. */
public final class Scorer {

    /**
     * One constraint's part of a score.
     *
     * @param matches how many vehicles or visits it penalizes
     * @param amount the penalty, as a count or in the file's units
     */
    public record Penalty(Rule rule, int matches, double amount) {}

    private static final SolutionManager<RoutePlan, HardMediumSoftLongScore> MANAGER =
            SolutionManager.create(SolverFactory.<RoutePlan>create(Runner.modelConfig()));

    private Scorer() {}

    /** Where the instance leaves the size of the fleet open, there may be any number of routes. */
    public static Evaluation evaluate(Instance instance, List<List<Integer>> routes) {
        RoutePlan plan = planOf(instance, routes);
        MANAGER.update(plan);
        return Evaluation.of(instance, plan);
    }

    /** One penalty for each of the instance's rules. */
    public static List<Penalty> penalties(Instance instance, List<List<Integer>> routes) {
        ScoreAnalysis<HardMediumSoftLongScore> analysis =
                MANAGER.analyze(planOf(instance, routes), ScoreAnalysisFetchPolicy.FETCH_MATCH_COUNT);
        List<Penalty> penalties = new ArrayList<>();
        for (Rule rule : instance.rules()) {
            ConstraintAnalysis<HardMediumSoftLongScore> constraint =
                    Objects.requireNonNull(analysis.getConstraintAnalysis(rule.title()), rule.title());
            HardMediumSoftLongScore score = constraint.score();
            long parts = -(score.hardScore() + score.mediumScore() + score.softScore());
            double amount = rule.isCount() ? (double) parts : instance.units().toFile(parts);
            penalties.add(new Penalty(rule, constraint.matchCount(), amount));
        }
        return penalties;
    }

    private static RoutePlan planOf(Instance instance, List<List<Integer>> routes) {
        boolean grow =
                instance.fleetIsOpen() && routes.size() > instance.fleet().size();
        return (grow ? instance.withCopiesOfFirstTruck(routes.size()) : instance).newPlan(routes, instance.rules());
    }
}
