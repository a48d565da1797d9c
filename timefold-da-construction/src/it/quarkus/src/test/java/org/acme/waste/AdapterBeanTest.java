package org.acme.waste;

import static org.assertj.core.api.Assertions.assertThat;

import ai.timefold.solver.core.api.solver.SolverManager;
import io.github.timefoldda.DueTimeBounds;
import io.github.timefoldda.RoutingAdapter;
import io.github.timefoldda.RoutingModel;
import io.quarkus.test.junit.QuarkusTest;
import io.quarkus.test.junit.QuarkusTestProfile;
import io.quarkus.test.junit.TestProfile;
import jakarta.enterprise.inject.Alternative;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@QuarkusTest
@TestProfile(AdapterBeanTest.WithoutPaths.class)
class AdapterBeanTest {

    private static final AtomicInteger DESCRIPTIONS = new AtomicInteger();

    public static class WithoutPaths implements QuarkusTestProfile {
        @Override
        public Map<String, String> getConfigOverrides() {
            String paths = "location travel travel-time depot demand capacity ready-time due-time due-time-bounds"
                    + " service-time shift-start";
            return Stream.of(paths.split(" ")).collect(Collectors.toMap(name -> "timefold-da." + name, name -> ""));
        }

        @Override
        public Set<Class<?>> getEnabledAlternatives() {
            return Set.of(SweepAdapter.class);
        }
    }

    /** Nothing of the application injects it, and it depends on the solver that it serves. */
    @Alternative
    @Singleton
    public static class SweepAdapter implements RoutingAdapter<Sweep, Lorry, Bin, Kerb> {

        @Inject
        SolverManager<Sweep, String> manager;

        @Override
        public void describe(Sweep sweep, RoutingModel<Lorry, Bin, Kerb> model) {
            DESCRIPTIONS.incrementAndGet();
            model.location(bin -> bin.getOrder().kerb())
                    .travel((from, to) -> from.legTo(to).duration().toSeconds())
                    .timeUnit(ChronoUnit.SECONDS)
                    .depot(lorry -> SweepTest.YARD)
                    .shiftStart(lorry -> SweepTest.DAWN)
                    .window(
                            bin -> bin.getOrder().outFrom(),
                            bin -> bin.getOrder().clearBy(),
                            DueTimeBounds.SERVICE_END)
                    .serviceTime(bin -> bin.getOrder().lifting());
        }
    }

    @Inject
    SolverManager<Sweep, String> manager;

    @Test
    void theBeanDescribesTheModel() throws Exception {
        Sweep solved = manager.solve("monday", SweepTest.sweep()).getFinalBestSolution();

        assertThat(solved.score.isFeasible()).isTrue();
        assertThat(DESCRIPTIONS).hasPositiveValue();
    }
}
