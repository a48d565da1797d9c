package org.acme.waste;

import static org.assertj.core.api.Assertions.assertThat;

import ai.timefold.solver.benchmark.config.PlannerBenchmarkConfig;
import ai.timefold.solver.core.config.solver.SolverConfig;
import io.quarkus.test.junit.QuarkusTest;
import io.quarkus.test.junit.QuarkusTestProfile;
import io.quarkus.test.junit.TestProfile;
import jakarta.inject.Inject;
import java.util.Map;
import org.junit.jupiter.api.Test;

@QuarkusTest
@TestProfile(BenchmarkTest.Blueprint.class)
class BenchmarkTest {

    public static class Blueprint implements QuarkusTestProfile {
        @Override
        public Map<String, String> getConfigOverrides() {
            return Map.of("quarkus.timefold.benchmark.solver-benchmark-config-xml", "blueprint.xml");
        }
    }

    @Inject
    SolverConfig config;

    @Inject
    PlannerBenchmarkConfig benchmark;

    @Test
    void theEntriesOfABenchmarkDoNotInheritOurPhases() {
        assertThat(config.getPhaseConfigList()).hasSize(3);
        assertThat(benchmark
                        .getInheritedSolverBenchmarkConfig()
                        .getSolverConfig()
                        .getPhaseConfigList())
                .isNull();
    }
}
