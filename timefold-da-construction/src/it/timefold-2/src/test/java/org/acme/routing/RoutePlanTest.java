package org.acme.routing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ai.timefold.solver.core.api.score.HardMediumSoftScore;
import ai.timefold.solver.core.api.solver.SolutionManager;
import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.phase.custom.CustomPhaseConfig;
import ai.timefold.solver.core.config.solver.EnvironmentMode;
import ai.timefold.solver.core.config.solver.SolverConfig;
import io.github.timefoldda.DaInitializer;
import io.github.timefoldda.DaPhase;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RoutePlanTest {

    private static final LocalDateTime MORNING = LocalDateTime.of(2027, 5, 3, 8, 0);

    private final SolverConfig config = SolverConfig.createFromXmlResource("solverConfig.xml");

    @ParameterizedTest
    @ValueSource(ints = {1000, 7})
    void beatsTheDefault(int maxStops) {
        SolverConfig plain =
                config.copyConfig().withPhaseList(config.getPhaseConfigList().subList(1, 3));

        HardMediumSoftScore ours = solve(config, plan(120, maxStops)).getScore();

        assertThat(ours.hardScore()).isZero();
        assertThat(ours.mediumScore()).isZero();
        assertThat(ours).isGreaterThan(solve(plain, plan(120, maxStops)).getScore());
    }

    @Test
    void reworkingThePlanKeepsThePinsAndCorruptsNothing() {
        RoutePlan plan = plan(40, 6);
        Visit served = plan.getVisits().get(0);
        plan.getVehicles().get(0).getVisits().add(served);
        plan.getVehicles().get(0).setServedCount(1);
        config.withEnvironmentMode(EnvironmentMode.FULL_ASSERT)
                .withPhaseList(config.getPhaseConfigList().subList(0, 1));

        RoutePlan solved = solve(config, plan);

        assertThat(solved.getScore().hardScore()).isZero();
        assertThat(solved.getScore().mediumScore()).isZero();
        assertThat(solved.getVehicles().get(0).getVisits().get(0).location).isSameAs(served.location);
    }

    @Test
    void theInitializerFillsThePlan() {
        RoutePlan plan = plan(40, 1000);

        DaInitializer.byConvention(Map.of()).initialize(plan);

        HardMediumSoftScore score = SolutionManager.<RoutePlan, HardMediumSoftScore>create(SolverFactory.create(config))
                .update(plan);
        assertThat(score.hardScore()).isZero();
        assertThat(score.mediumScore()).isZero();
    }

    @Test
    void thePhaseForTimefold1SaysWhichToUse() {
        config.withPhases(new CustomPhaseConfig().withCustomPhaseCommandClassList(List.of(DaPhase.class)));

        assertThatThrownBy(() -> solve(config, plan(10, 1000)))
                .hasStackTraceContaining("Maybe use io.github.timefoldda.DaPhaseV2");
    }

    private static RoutePlan solve(SolverConfig config, RoutePlan plan) {
        return SolverFactory.<RoutePlan>create(config).buildSolver().solve(plan);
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
