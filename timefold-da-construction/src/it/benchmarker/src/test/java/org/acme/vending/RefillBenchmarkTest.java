package org.acme.vending;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import ai.timefold.solver.benchmark.api.PlannerBenchmark;
import ai.timefold.solver.benchmark.api.PlannerBenchmarkFactory;
import ai.timefold.solver.benchmark.config.PlannerBenchmarkConfig;
import ai.timefold.solver.benchmark.impl.DefaultPlannerBenchmark;
import ai.timefold.solver.benchmark.impl.result.SolverBenchmarkResult;
import ai.timefold.solver.core.config.phase.custom.CustomPhaseConfig;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RefillBenchmarkTest {

    /** An hour of polish leaves the later phases no time, and the report must cope with that. */
    @ParameterizedTest
    @ValueSource(strings = {"none", "1h"})
    void theBenchmarkerRanksTheAnnealingFirst(String polishTime) {
        PlannerBenchmarkConfig config = PlannerBenchmarkConfig.createFromXmlResource("benchmarkConfig.xml");
        var phases =
                config.getSolverBenchmarkConfigList().get(1).getSolverConfig().getPhaseConfigList();
        ((CustomPhaseConfig) phases.get(1)).setCustomProperties(Map.of("polishTime", polishTime));
        PlannerBenchmark benchmark = PlannerBenchmarkFactory.create(config).buildPlannerBenchmark(refill(500));

        Path report = benchmark.benchmark().toPath();

        List<SolverBenchmarkResult> results = ((DefaultPlannerBenchmark) benchmark)
                .getPlannerBenchmarkResult()
                .getSolverBenchmarkResultList();
        assertThat(report).isDirectoryRecursivelyContaining("glob:**/index.html");
        assertThat(results)
                .extracting(SolverBenchmarkResult::getName, SolverBenchmarkResult::getRanking)
                .containsExactly(tuple("Default", 1), tuple("Deterministic annealing", 0));
        assertThat(results.get(1).getTotalScore().isFeasible()).isTrue();
    }

    private static Refill refill(int machineCount) {
        Random random = new Random(11);
        int[] x = random.ints(machineCount + 1, 0, 20_000).toArray();
        int[] y = random.ints(machineCount + 1, 0, 20_000).toArray();
        List<Site> sites = new ArrayList<>();
        for (int from = 0; from < x.length; from++) {
            int[] metres = new int[x.length];
            for (int to = 0; to < x.length; to++) {
                metres[to] = (int) (Math.hypot(x[from] - x[to], y[from] - y[to]) * (1.2 + 0.2 * random.nextDouble()));
            }
            sites.add(new Site(from, metres));
        }
        Refill refill = new Refill();
        for (int i = 1; i <= machineCount; i++) {
            refill.machines.add(new Machine("M" + i, sites.get(i), BigDecimal.valueOf(5 + random.nextInt(40), 1)));
        }
        for (int i = 0; i < machineCount / 12; i++) {
            Van van = new Van();
            van.depot = sites.get(0);
            van.capacity = BigDecimal.valueOf(40);
            refill.vans.add(van);
        }
        return refill;
    }
}
