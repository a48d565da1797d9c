package org.acme.routing;

import static org.assertj.core.api.Assertions.assertThat;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.domain.variable.PlanningListVariable;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;
import ai.timefold.solver.core.api.score.SimpleScore;
import ai.timefold.solver.core.api.score.calculator.EasyScoreCalculator;
import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.solver.EnvironmentMode;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import io.github.timefoldda.DaSetup;
import io.github.timefoldda.RoutingAdapter;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Houses along one street, each with a basic variable. Only the adapter knows the travel, so the moves must get it. */
public class BasicVariableTest {

    @PlanningEntity
    public static class House {
        int number;

        @PlanningVariable(valueRangeProviderRefs = "doors")
        public String door;
    }

    @PlanningEntity
    public static class Walker {
        @PlanningListVariable(valueRangeProviderRefs = "houses")
        public List<House> houses = new ArrayList<>();
    }

    @PlanningSolution
    public static class Street {
        @PlanningEntityCollectionProperty
        public List<Walker> walkers = new ArrayList<>(List.of(new Walker(), new Walker()));

        @PlanningEntityCollectionProperty
        @ValueRangeProvider(id = "houses")
        public List<House> houses = new ArrayList<>();

        @ValueRangeProvider(id = "doors")
        public List<String> doors = List.of("back", "front");

        @PlanningScore
        public SimpleScore score;
    }

    public static class Steps implements EasyScoreCalculator<Street, SimpleScore> {
        @Override
        public SimpleScore calculateScore(Street street) {
            int steps = 0;
            for (Walker walker : street.walkers) {
                int here = 0;
                for (House house : walker.houses) {
                    steps += Math.abs(house.number - here) + ("back".equals(house.door) ? 1 : 0);
                    here = house.number;
                }
                steps += here;
            }
            return SimpleScore.of(-steps);
        }
    }

    @Test
    void bothKindsOfVariableAreFilledAndSearched() {
        Street street = new Street();
        for (int i = 1; i <= 10; i++) {
            House house = new House();
            house.number = i * 7 % 11;
            street.houses.add(house);
        }
        RoutingAdapter<Street, Walker, House, Integer> adapter =
                (solution, model) -> model.location(house -> house.number)
                        .travel((a, b) -> Math.abs(a - b))
                        .depot(walker -> 0);
        SolverConfig config = new SolverConfig()
                .withSolutionClass(Street.class)
                .withEntityClasses(Walker.class, House.class)
                .withEasyScoreCalculatorClass(Steps.class)
                .withEnvironmentMode(EnvironmentMode.FULL_ASSERT);
        DaSetup.recommended().withAdapter(adapter).applyTo(config);
        config.getPhaseConfigList().get(2).setTerminationConfig(new TerminationConfig().withMoveCountLimit(2000L));

        Street solved = SolverFactory.<Street>create(config).buildSolver().solve(street);

        assertThat(solved.walkers).flatMap(walker -> walker.houses).hasSize(10).allMatch(house -> house.door != null);
        // The shortest walk is 20, and the construction takes the 10 back doors.
        assertThat(solved.score).isGreaterThan(SimpleScore.of(-30));
    }
}
