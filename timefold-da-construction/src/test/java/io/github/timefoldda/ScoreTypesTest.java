package io.github.timefoldda;

import static org.assertj.core.api.Assertions.assertThat;

import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.solution.ProblemFactCollectionProperty;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.score.buildin.hardsoftbigdecimal.HardSoftBigDecimalScore;
import ai.timefold.solver.core.api.score.buildin.simplelong.SimpleLongScore;
import ai.timefold.solver.core.api.score.calculator.EasyScoreCalculator;
import ai.timefold.solver.core.config.solver.SolverConfig;
import io.github.timefoldda.fixture.Day;
import io.github.timefoldda.fixture.DayAdapter;
import io.github.timefoldda.fixture.Job;
import io.github.timefoldda.fixture.Solvers;
import io.github.timefoldda.fixture.Van;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Scores whose levels are decimal, or that have no hard level. */
class ScoreTypesTest {

    @PlanningSolution
    public static class Decimal {
        @PlanningEntityCollectionProperty
        public List<Van.Loose> vans;

        @ProblemFactCollectionProperty
        @ValueRangeProvider
        public List<Job> jobs;

        public BigDecimal unassignedWeight;

        @PlanningScore
        public HardSoftBigDecimalScore score;
    }

    public static class DecimalCalculator implements EasyScoreCalculator<Decimal, HardSoftBigDecimalScore> {
        @Override
        public HardSoftBigDecimalScore calculateScore(Decimal plan) {
            long unassigned = plan.jobs.size()
                    - plan.vans.stream().mapToLong(van -> van.jobs().size()).sum();
            return HardSoftBigDecimalScore.of(
                    plan.unassignedWeight
                            .multiply(BigDecimal.valueOf(-unassigned))
                            .subtract(BigDecimal.valueOf(100
                                    * plan.vans.stream()
                                            .mapToLong(Van::overload)
                                            .sum())),
                    BigDecimal.valueOf(-plan.vans.stream().mapToLong(Van::cost).sum(), 3));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.1", "0.07", "0.0003", "12.345678"})
    void aDecimalWeightPlansAsAWholeOneDoes(String weight) {
        DaResult<Van, Job> whole = solveDecimal("1");
        DaResult<Van, Job> decimal = solveDecimal(weight);

        assertThat(decimal.warnings()).isEmpty();
        assertThat(decimal.unplaced()).hasSize(7);
        assertThat(decimal.cost()).isEqualTo(whole.cost());
    }

    @Test
    void whereLeavingAVisitOutIsWorseThanAnOverloadAllAreServed() {
        assertThat(solveDecimal("12345.678").unplaced()).isEmpty();
    }

    private static DaResult<Van, Job> solveDecimal(String weight) {
        Day.Loose day = Day.fill(new Day.Loose(), 1, 67, 6, 10);
        Decimal plan = new Decimal();
        plan.vans = day.vans;
        plan.jobs = day.jobs;
        plan.unassignedWeight = new BigDecimal(weight);
        List<DaResult<Van, Job>> results = new ArrayList<>();
        Solvers.solve(
                new SolverConfig()
                        .withSolutionClass(Decimal.class)
                        .withEntityClasses(Van.Loose.class)
                        .withEasyScoreCalculatorClass(DecimalCalculator.class)
                        .withPhases(Solvers.custom(new DaPhase<>(new DayAdapter<>())
                                .withSettings(Solvers.QUICK)
                                .withResultListener(results::add))),
                plan);
        return results.get(0);
    }

    @PlanningSolution
    public static class Simple {
        @PlanningEntityCollectionProperty
        public List<Van.Strict> vans;

        @ProblemFactCollectionProperty
        @ValueRangeProvider
        public List<Job> jobs;

        @PlanningScore
        public SimpleLongScore score;
    }

    public static class SimpleCalculator implements EasyScoreCalculator<Simple, SimpleLongScore> {
        @Override
        public SimpleLongScore calculateScore(Simple plan) {
            return SimpleLongScore.of(-plan.vans.stream()
                    .mapToLong(van -> 100_000 * (van.overload() + van.hiddenViolations()) + van.cost())
                    .sum());
        }
    }

    @Test
    void aScoreWithOneLevelLeadsToo() {
        Day.Strict day = Day.fill(new Day.Strict(), 2, 60, 8, 10);
        day.vans.forEach(van -> van.licences = van.id % 2 == 0 ? Set.of("gas") : Set.of());
        day.jobs.forEach(job -> job.skill = job.id % 4 == 0 ? "gas" : null);
        Simple plan = new Simple();
        plan.vans = day.vans;
        plan.jobs = day.jobs;

        Simple solved = Solvers.solve(
                new SolverConfig()
                        .withSolutionClass(Simple.class)
                        .withEntityClasses(Van.Strict.class)
                        .withEasyScoreCalculatorClass(SimpleCalculator.class)
                        .withPhases(Solvers.custom(new DaPhase<>(new DayAdapter<>())
                                .withSettings(DaSettings.defaults().withPolishEffort(0.3)))),
                plan);

        assertThat(solved.vans).allMatch(van -> van.overload() + van.hiddenViolations() == 0);
        assertThat(-solved.score.score())
                .isLessThan(-Solvers.byDefault(day).score.softScore());
    }
}
