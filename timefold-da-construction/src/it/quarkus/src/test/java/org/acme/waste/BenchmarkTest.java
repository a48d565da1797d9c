package org.acme.waste;

import static org.assertj.core.api.Assertions.assertThat;

import ai.timefold.solver.benchmark.config.PlannerBenchmarkConfig;
import ai.timefold.solver.benchmark.config.SolverBenchmarkConfig;
import ai.timefold.solver.core.config.solver.SolverConfig;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.List;
import org.junit.jupiter.api.Test;

@QuarkusTest
class BenchmarkTest {

    /** Stands in for Timefold's benchmark extension, whose bean inherits from a copy of the application's solver. */
    @Singleton
    public static class Extension {
        @Produces
        @Singleton
        PlannerBenchmarkConfig benchmark(SolverConfig config) {
            PlannerBenchmarkConfig benchmark = PlannerBenchmarkConfig.createFromSolverConfig(config);
            benchmark.setSolverBenchmarkConfigList(List.of(new SolverBenchmarkConfig().withName("Default")));
            return benchmark;
        }
    }

    @Inject
    SolverConfig config;

    @Inject
    PlannerBenchmarkConfig benchmark;

    @Test
    void theEntriesOfABenchmarkDoNotInheritOurPhases() {
        SolverConfig inherited = benchmark.getInheritedSolverBenchmarkConfig().getSolverConfig();

        assertThat(config.getPhaseConfigList()).hasSize(3);
        assertThat(inherited.getPhaseConfigList()).isNull();
    }
}
