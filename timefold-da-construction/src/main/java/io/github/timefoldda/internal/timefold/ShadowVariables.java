package io.github.timefoldda.internal.timefold;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.score.Score;
import ai.timefold.solver.core.api.score.calculator.EasyScoreCalculator;
import ai.timefold.solver.core.api.solver.SolutionManager;
import ai.timefold.solver.core.api.solver.SolutionUpdatePolicy;
import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.solver.SolverConfig;
import io.github.timefoldda.internal.binding.Members;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Has Timefold compute a solution's shadow variables, without the user's solver configuration. */
public final class ShadowVariables {

    /** A solver factory needs a score calculator, even if no score is asked for. */
    public static final class NoScore<Score_ extends Score<Score_>> implements EasyScoreCalculator<Object, Score_> {
        @Override
        public Score_ calculateScore(Object solution) {
            throw new IllegalStateException("Impossible state: a score was asked for.");
        }
    }

    private ShadowVariables() {}

    /** @param types the classes of the solution's entities and visits */
    static void update(Object solution, Collection<Class<?>> types) {
        List<Class<?>> entityClasses = types.stream()
                .flatMap(type -> annotated(type, PlanningEntity.class))
                .distinct()
                // Timefold wants a class after those that it extends.
                .sorted(Comparator.comparingInt(type -> Members.hierarchy(type).size()))
                .toList();
        if (entityClasses.stream().noneMatch(ShadowVariables::hasShadowVariable)) {
            return;
        }
        Class<?> solutionClass = annotated(solution.getClass(), PlanningSolution.class)
                .findFirst()
                .orElse(solution.getClass());
        SolverConfig config = new SolverConfig(solutionClass.getClassLoader())
                .withSolutionClass(solutionClass)
                .withEntityClassList(new ArrayList<>(entityClasses))
                .withEasyScoreCalculatorClass(NoScore.class);
        SolutionManager.create(SolverFactory.create(config))
                .update(solution, SolutionUpdatePolicy.UPDATE_SHADOW_VARIABLES_ONLY);
    }

    private static Stream<Class<?>> annotated(Class<?> type, Class<? extends Annotation> annotation) {
        return Members.hierarchy(type).stream().filter(each -> each.getDeclaredAnnotation(annotation) != null);
    }

    private static boolean hasShadowVariable(Class<?> type) {
        return Members.of(type).stream()
                .flatMap(member -> Members.timefoldAnnotations(member).stream())
                .anyMatch(name -> name.contains("ShadowVariable"));
    }
}
