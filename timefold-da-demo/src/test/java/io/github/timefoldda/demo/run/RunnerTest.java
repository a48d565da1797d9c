package io.github.timefoldda.demo.run;

import static org.assertj.core.api.Assertions.assertThat;

import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.phase.PhaseConfig;
import ai.timefold.solver.core.config.solver.EnvironmentMode;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import io.github.timefoldda.DaSettings;
import io.github.timefoldda.demo.Samples;
import io.github.timefoldda.demo.domain.RoutePlan;
import io.github.timefoldda.demo.instance.City;
import io.github.timefoldda.demo.instance.Customer;
import io.github.timefoldda.demo.instance.Instance;
import io.github.timefoldda.demo.instance.MetricDistances;
import io.github.timefoldda.demo.instance.Rounding;
import io.github.timefoldda.demo.instance.Truck;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class RunnerTest {

    private static final Runner CONSTRUCTOR = new Runner(Duration.ZERO, DaSettings.defaults());
    private static final Instance CITY = City.generate(120, 2);

    @ParameterizedTest
    @EnumSource(Construction.class)
    void everyArmSurvivesFullAssert(Construction construction) {
        for (Instance instance : List.of(
                City.generate(25, 1),
                RandomInstances.of(1),
                RandomInstances.of(2),
                RandomInstances.withRunningLoads(3),
                Samples.parse(Samples.text("pairs.txt")))) {
            Arm arm = new Arm(instance, construction, DaSettings.defaults(), false);
            SolverConfig config = arm.config(true).withEnvironmentMode(EnvironmentMode.FULL_ASSERT);
            List<PhaseConfig> phases = config.getPhaseConfigList();
            phases.get(phases.size() - 1).setTerminationConfig(new TerminationConfig().withMoveCountLimit(150L));
            RoutePlan solved =
                    SolverFactory.<RoutePlan>create(config).buildSolver().solve(arm.newPlan());

            assertThat(arm.evaluate(solved)).isEqualTo(Scorer.evaluate(instance, solved.routes()));
        }
    }

    @Test
    void aVisitThatNoVehicleCanCarryIsNotBlamedOnTheClock() {
        Instance heavy = Samples.parse(Samples.edited("orders.vrp", "\n6 5\n", "\n6 50\n"));
        Run run = new Runner(Duration.ZERO, DaSettings.defaults()).run(heavy, Construction.DA);

        assertThat(run.constructed().unassignedRequired()).isEqualTo(1);
        assertThat(run.ranOutOfTime(Duration.ofNanos(1))).isFalse();
    }

    @Test
    void halfOfAPairIsNeverLeftOnARoute() {
        Instance pairs = Samples.parse(Samples.text("pairs.txt"));
        Evaluation halved = Scorer.evaluate(pairs, List.of(List.of(0, 2, 3), List.of(5)));

        assertThat(Runner.withWholePairs(pairs, halved).routes()).containsExactly(List.of(0, 3), List.of(), List.of());
    }

    @Test
    void daIsFeasibleRepeatsAndBeatsTheDefault() {
        Run da = CONSTRUCTOR.run(CITY, Construction.DA);
        Run standard = CONSTRUCTOR.run(CITY, Construction.DEFAULT);
        Run single = new Runner(Duration.ZERO, DaSettings.defaults().withThreadCount(1)).run(CITY, Construction.DA);

        assertThat(List.of(da.best(), standard.best())).allMatch(Evaluation::feasible);
        assertThat(da.best().cost()).isLessThan(0.8 * standard.best().cost());
        assertThat(single.best()).isEqualTo(da.best());
        assertThat(da.daResult().cost()).isEqualTo(da.best().cost());
        assertThat(standard.daResult()).isNull();
    }

    @Test
    void theConstructionTimeHoldsTheWholePhase() {
        Run run = CONSTRUCTOR.run(CITY, Construction.DA);
        Duration stages = run.daResult().stageTimes().values().stream().reduce(Duration.ZERO, Duration::plus);

        assertThat(run.constructionMillis())
                .isGreaterThanOrEqualTo(stages.toNanos() / 1e6)
                .isEqualTo(run.totalMillis());
    }

    @Test
    void thePapersLateVisitsShowInTheScore() {
        Evaluation plan = CONSTRUCTOR.run(CITY, Construction.PAPER).best();

        assertThat(plan.unassigned()).isZero();
        assertThat(plan.late()).isPositive();
        assertThat(plan.score().hardScore()).isNegative();
    }

    @Test
    void theAnnealingIsRecordedOnlyOnRequestAndChangesNothing() {
        Run plain = CONSTRUCTOR.run(CITY, Construction.DA);
        Run recorded =
                new Runner(Duration.ZERO, DaSettings.defaults(), true, new StopSignal()).run(CITY, Construction.DA);

        assertThat(plain.annealing()).isEmpty();
        assertThat(recorded.annealing()).hasSizeGreaterThan(5);
        assertThat(recorded.best()).isEqualTo(plain.best());
    }

    @ParameterizedTest
    @EnumSource(names = {"DEFAULT", "MOVES"})
    void localSearchUsesTheRestOfTheBudget(Construction construction) {
        Run run = new Runner(Duration.ofSeconds(2), DaSettings.defaults()).run(City.generate(30, 1), construction);

        assertThat(run.constructed())
                .isEqualTo(CONSTRUCTOR
                        .run(City.generate(30, 1), Construction.DEFAULT)
                        .best());
        assertThat(run.totalMillis()).isGreaterThan(1900);
        assertThat(run.best().score()).isGreaterThan(run.constructed().score());
        assertThat(run.improvements())
                .extracting(Run.Improvement::score)
                .isSorted()
                .endsWith(run.best().score());
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "no visits,                 0,  2, 1, 5, 0",
        "one visit,                 1,  1, 1, 5, 0",
        "all visits at one point,   12, 4, 1, 0, 0",
        "more vehicles than visits, 3,  9, 1, 5, 0",
        "zero demand,               12, 1, 0, 5, 0",
        "a fleet that is too small, 12, 2, 1, 5, 4"
    })
    void everyArmCopesWith(String name, int visits, int vehicles, double demand, double spacing, int leftOut) {
        double[] x = IntStream.rangeClosed(0, visits)
                .mapToDouble(node -> node * spacing)
                .toArray();
        List<Customer> customers = IntStream.rangeClosed(1, visits)
                .mapToObj(node -> new Customer("c" + node, node, new double[] {demand}, 0, 1000, 1, null))
                .toList();
        List<Truck> fleet = Collections.nCopies(vehicles, Truck.plain("van", 0, new double[] {4}, 0, 2000));
        Instance instance = Instance.of(name, MetricDistances.euclidean(Rounding.NEAREST, x, x), customers, fleet);

        for (Construction construction : List.of(Construction.DA, Construction.DEFAULT)) {
            Evaluation plan = CONSTRUCTOR.run(instance, construction).best();
            assertThat(plan.unassigned()).isEqualTo(leftOut);
            assertThat(plan.feasible()).isEqualTo(leftOut == 0);
        }
        assertThat(CONSTRUCTOR.run(instance, Construction.PAPER).best().unassigned())
                .isZero();
    }
}
