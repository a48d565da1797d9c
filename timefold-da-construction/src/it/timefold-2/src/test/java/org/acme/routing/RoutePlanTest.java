package org.acme.routing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ai.timefold.solver.core.api.score.HardMediumSoftScore;
import ai.timefold.solver.core.api.solver.SolutionManager;
import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.constructionheuristic.ConstructionHeuristicPhaseConfig;
import ai.timefold.solver.core.config.heuristic.selector.move.composite.UnionMoveSelectorConfig;
import ai.timefold.solver.core.config.localsearch.LocalSearchPhaseConfig;
import ai.timefold.solver.core.config.localsearch.LocalSearchType;
import ai.timefold.solver.core.config.phase.custom.CustomPhaseConfig;
import ai.timefold.solver.core.config.solver.EnvironmentMode;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import io.github.timefoldda.DaInitializer;
import io.github.timefoldda.DaPhase;
import io.github.timefoldda.DaSettings;
import io.github.timefoldda.DaSetup;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RoutePlanTest {

    enum Way {
        XML,
        JAVA
    }

    private static final LocalDateTime MORNING = LocalDateTime.of(2027, 5, 3, 8, 0);

    @ParameterizedTest
    @CsvSource({"XML,1000", "XML,7", "JAVA,7"})
    void beatsTheDefault(Way way, int maxStops) {
        HardMediumSoftScore ours = solve(config(way), plan(120, maxStops)).getScore();

        assertThat(ours.hardScore()).isZero();
        assertThat(ours.mediumScore()).isZero();
        assertThat(ours).isGreaterThan(solve(byDefault(), plan(120, maxStops)).getScore());
    }

    @Test
    void ourMovesBeatTimefoldsAlone() {
        SolverConfig with = byOneLine(DaSettings.defaults().withPolishEffort(0));
        SolverConfig without = byOneLine(DaSettings.defaults().withPolishEffort(0));
        ((UnionMoveSelectorConfig) search(without).getMoveSelectorConfig())
                .getMoveSelectorList()
                .remove(0);

        assertThat(solve(with, plan(120, 1000)).getScore())
                .isGreaterThan(solve(without, plan(120, 1000)).getScore());
    }

    @ParameterizedTest
    @CsvSource({"XML,6", "JAVA,1000"})
    void thePinsHoldAndNothingIsCorrupted(Way way, int maxStops) {
        RoutePlan plan = plan(30, maxStops);
        Visit served = plan.getVisits().get(0);
        plan.getVehicles().get(0).getVisits().add(served);
        plan.getVehicles().get(0).setServedCount(1);

        RoutePlan solved = solve(config(way).withEnvironmentMode(EnvironmentMode.FULL_ASSERT), plan);

        assertThat(solved.getScore().hardScore()).isZero();
        assertThat(solved.getScore().mediumScore()).isZero();
        assertThat(solved.getVehicles().get(0).getVisits().get(0).location).isSameAs(served.location);
    }

    @Test
    void aPinIsReadThroughItsGetter() {
        RoutePlan plan = plan(30, 1000);
        plan.getVehicles().subList(0, 2).forEach(vehicle -> vehicle.inRepair = true);

        RoutePlan solved = solve(config(Way.JAVA), plan);

        assertThat(solved.getScore().mediumScore()).isZero();
        assertThat(solved.getVehicles().subList(0, 2))
                .allMatch(vehicle -> vehicle.getVisits().isEmpty());
    }

    @Test
    void tabuSearchTakesOurMoves() {
        SolverConfig config = config(Way.JAVA).withEnvironmentMode(EnvironmentMode.STEP_ASSERT);
        search(config).setLocalSearchType(LocalSearchType.TABU_SEARCH);

        assertThat(solve(config, plan(40, 1000)).getScore())
                .isGreaterThan(solve(byDefault(), plan(40, 1000)).getScore());
    }

    @Test
    @Timeout(60)
    void aSolveWithNothingToMoveEndsByItself() {
        RoutePlan plan = plan(10, 1000);
        plan.getVehicles().get(0).getVisits().addAll(plan.getVisits());
        plan.getVehicles().get(0).setServedCount(10);
        SolverConfig config = config(Way.JAVA);
        search(config).setTerminationConfig(null);

        assertThat(solve(config, plan).getVehicles().get(0).getVisits()).hasSize(10);
    }

    @Test
    void thePhaseSeesItsSolverAndPolishesOnlyWhereNoMovesFollow() {
        SolverConfig withMoves = config(Way.JAVA);
        search(withMoves).setTerminationConfig(new TerminationConfig().withStepCountLimit(0));
        SolverConfig alone = xml().withPhaseList(withMoves.getPhaseConfigList().subList(0, 2));

        assertThat(solve(alone, plan(60, 1000)).getScore())
                .isGreaterThan(solve(withMoves, plan(60, 1000)).getScore());
    }

    @Test
    void theInitializerFillsThePlan() {
        RoutePlan plan = plan(40, 1000);

        DaInitializer.byConvention(Map.of()).initialize(plan);

        HardMediumSoftScore score = SolutionManager.<RoutePlan, HardMediumSoftScore>create(SolverFactory.create(xml()))
                .update(plan);
        assertThat(score.hardScore()).isZero();
        assertThat(score.mediumScore()).isZero();
    }

    @Test
    void thePhaseForTimefold1SaysWhichToUse() {
        SolverConfig config =
                xml().withPhases(new CustomPhaseConfig().withCustomPhaseCommandClassList(List.of(DaPhase.class)));

        assertThatThrownBy(() -> solve(config, plan(10, 1000)))
                .hasStackTraceContaining("Maybe use io.github.timefoldda.DaPhaseV2");
    }

    private static SolverConfig xml() {
        return SolverConfig.createFromXmlResource("solverConfig.xml");
    }

    private static SolverConfig config(Way way) {
        return way == Way.XML ? xml() : byOneLine(DaSettings.defaults());
    }

    private static SolverConfig byOneLine(DaSettings settings) {
        SolverConfig config = xml().withPhaseList(null);
        DaSetup.recommended().withSettings(settings).applyTo(config);
        search(config).setTerminationConfig(new TerminationConfig().withMoveCountLimit(5000L));
        return config;
    }

    private static SolverConfig byDefault() {
        return xml().withPhases(
                        new ConstructionHeuristicPhaseConfig(),
                        new LocalSearchPhaseConfig()
                                .withTerminationConfig(new TerminationConfig().withMoveCountLimit(5000L)));
    }

    private static LocalSearchPhaseConfig search(SolverConfig config) {
        return (LocalSearchPhaseConfig) config.getPhaseConfigList().get(2);
    }

    private static RoutePlan solve(SolverConfig config, RoutePlan problem) {
        return SolverFactory.<RoutePlan>create(config).buildSolver().solve(problem);
    }

    /** An island on the date line. */
    private static RoutePlan plan(int visitCount, int maxStops) {
        Random random = new Random(22);
        RoutePlan plan = new RoutePlan();
        for (int i = 0; i < visitCount; i++) {
            Visit visit = new Visit();
            visit.location = new Location(
                    -17 + 0.3 * random.nextDouble(), Math.IEEEremainder(179.85 + 0.3 * random.nextDouble(), 360));
            visit.demand = 1 + random.nextInt(3);
            visit.minStartTime = MORNING.plusHours(random.nextInt(6));
            visit.maxEndTime = visit.minStartTime.plusHours(3);
            visit.serviceDuration = Duration.ofMinutes(10 + random.nextInt(15));
            plan.getVisits().add(visit);
        }
        for (int i = 0; i < visitCount / 5; i++) {
            Vehicle vehicle = new Vehicle();
            vehicle.homeLocation = new Location(-16.85, 179.95);
            vehicle.capacity = 25;
            vehicle.departureTime = MORNING;
            vehicle.maxStops = maxStops;
            plan.getVehicles().add(vehicle);
        }
        return plan;
    }
}
