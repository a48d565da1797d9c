package io.github.timefoldda.demo.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.github.timefoldda.DaInitializer;
import io.github.timefoldda.DaResult;
import io.github.timefoldda.DaSettings;
import io.github.timefoldda.demo.domain.RoutePlan;
import io.github.timefoldda.demo.domain.Vehicle;
import io.github.timefoldda.demo.domain.Visit;
import io.github.timefoldda.demo.instance.Instance;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The engine, the constraint streams and an oracle must agree. Run with -Dseeds=N for more cases. */
class PlanPropertiesTest {

    static Stream<Instance> instances() {
        return LongStream.range(0, Long.getLong("seeds", 150))
                .boxed()
                .flatMap(seed -> Stream.of(RandomInstances.of(seed), RandomInstances.withRunningLoads(seed)));
    }

    @ParameterizedTest
    @MethodSource("instances")
    void theEngineAccountsForEveryVisitAndScoresAsTheStreamsDo(Instance instance) {
        RoutePlan plan = instance.newPlan();
        DaResult<Vehicle, Visit> result = DaInitializer.of(new RoutePlanAdapter())
                .withSettings(DaSettings.defaults().withPolishEffort(0.05))
                .initialize(plan);

        List<Visit> accounted = new ArrayList<>();
        plan.getVehicles().forEach(vehicle -> accounted.addAll(vehicle.getVisits()));
        result.unplaced().forEach(unplaced -> accounted.add(unplaced.visit()));
        assertThat(accounted).containsExactlyInAnyOrderElementsOf(plan.getVisits());

        Evaluation streams = Scorer.evaluate(instance, plan.routes());
        assertThat(streams.score().hardScore()).isZero();
        assertThat(streams.feasible())
                .isEqualTo(result.unplaced().stream()
                        .noneMatch(unplaced -> unplaced.visit().isRequired()));
        // The streams round each vehicle's travel cost to a whole point.
        assertThat(result.cost())
                .isCloseTo((double) -streams.score().softScore(), within(0.5 * streams.vehicles() + 1e-3));

        PlanOracle oracle = new PlanOracle(instance, plan.routes());
        assertThat(oracle.breaksNoRule()).isTrue();
        assertThat(streams.cost()).isCloseTo(oracle.cost(), within(1e-4));
    }

    @Test
    void theStreamsJudgeAnyRoutesAsTheOracleDoes() {
        Random random = new Random(1);
        List<Boolean> verdicts = instances()
                .map(instance -> {
                    PlanOracle oracle = new PlanOracle(instance, fewRandomStops(instance, random));
                    Evaluation streams = Scorer.evaluate(instance, oracle.routes());
                    assertThat(streams.score().hardScore() == 0)
                            .as(instance.name())
                            .isEqualTo(oracle.breaksNoRule());
                    if (Double.isFinite(oracle.cost())) {
                        assertThat(streams.cost()).as(instance.name()).isCloseTo(oracle.cost(), within(1e-4));
                    }
                    return oracle.breaksNoRule();
                })
                .toList();
        assertThat(verdicts).contains(true, false);
    }

    private static List<List<Integer>> fewRandomStops(Instance instance, Random random) {
        List<List<Integer>> routes = new ArrayList<>();
        instance.fleet().forEach(truck -> routes.add(new ArrayList<>()));
        for (int visit = 0; visit < instance.customers().size(); visit++) {
            if (random.nextInt(4) == 0) {
                routes.get(random.nextInt(routes.size())).add(visit);
            }
        }
        return routes;
    }
}
