package org.acme.courier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ai.timefold.solver.benchmark.config.PlannerBenchmarkConfig;
import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.api.solver.SolverManager;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.context.ConfigurableApplicationContext;

@ExtendWith(OutputCaptureExtension.class)
class DispatchTest {

    @Test
    void optingInBeatsTheDefault() throws Exception {
        try (var ours = start();
                var theirs = start("timefold-da.enabled=false")) {
            Dispatch solved = solve(ours);

            assertThat(solved.score.isFeasible()).isTrue();
            assertThat(solved.score).isGreaterThan(solve(theirs).score);
        }
    }

    @Test
    void theSearchGoesOnFromThere() throws Exception {
        try (var context = start("timefold-da.polishEffort=0")) {
            SolverConfig config = context.getBean(SolverConfig.class).copyConfig();
            config.setTerminationConfig(null);
            config.getPhaseConfigList().get(2).setTerminationConfig(new TerminationConfig().withMoveCountLimit(5000L));

            Dispatch searched =
                    SolverFactory.<Dispatch>create(config).buildSolver().solve(dispatch());

            assertThat(searched.score).isGreaterThan(solve(context).score);
        }
    }

    @Test
    void theJarAloneChangesNothing(CapturedOutput log) {
        try (var context = start("spring.config.name=none")) {
            assertThat(context.getBean(SolverConfig.class).getPhaseConfigList()).isNull();
            assertThat(context.getBeanDefinitionNames()).noneMatch(name -> name.matches("(?i).*timefoldda.*"));
            assertThat(log).doesNotContain("WARN", "timefold-da.");
        }
    }

    @Test
    void theUsersOwnPhasesStay(CapturedOutput log) {
        try (var context = start("timefold.solver-config-xml=ownPhases.xml")) {
            assertThat(context.getBean(SolverConfig.class).getPhaseConfigList()).hasSize(2);
            assertThat(log).contains("phases of its own");
        }
    }

    @Test
    void eachEntryOfABenchmarkRunsWhatItSays() {
        try (var context = start(
                "timefold.benchmark.solver-benchmark-config-xml=twoEntries.xml",
                "timefold.benchmark.solver.termination.spent-limit=1s")) {
            PlannerBenchmarkConfig benchmark = context.getBean(PlannerBenchmarkConfig.class);
            var entries = benchmark.getSolverBenchmarkConfigList();
            entries.forEach(entry -> entry.inherit(benchmark.getInheritedSolverBenchmarkConfig()));

            assertThat(entries.get(0).getSolverConfig().getPhaseConfigList()).isNull();
            assertThat(entries.get(1).getSolverConfig().getPhaseConfigList()).hasSize(1);
            assertThat(context.getBean(SolverConfig.class).getPhaseConfigList()).hasSize(3);
        }
    }

    @Test
    void namedSolversAreReported(CapturedOutput log) {
        start(
                        "spring.config.name=none",
                        "timefold-da.enabled=true",
                        "timefold.solver.fast.termination.spent-limit=1s",
                        "timefold.solver.slow.termination.spent-limit=9s")
                .close();

        assertThat(log).contains("The named solvers [fast, slow] keep their phases");
    }

    @Test
    void aMistakeStopsTheStart() {
        assertThatThrownBy(() -> start("timefold-da.polish-efort=2"))
                .hasStackTraceContaining("(timefold-da.polish-efort) is unknown");
        assertThatThrownBy(() -> start("timefold-da.polish-effort=much"))
                .hasStackTraceContaining("(much) is not a number");
    }

    private static ConfigurableApplicationContext start(String... properties) {
        return SpringApplication.run(
                CourierApplication.class,
                Arrays.stream(properties).map(property -> "--" + property).toArray(String[]::new));
    }

    @SuppressWarnings("unchecked")
    private static Dispatch solve(ConfigurableApplicationContext context) throws Exception {
        SolverManager<Dispatch, String> manager = context.getBean(SolverManager.class);
        return manager.solve("today", dispatch()).getFinalBestSolution();
    }

    private static Dispatch dispatch() {
        Random random = new Random(3);
        Dispatch dispatch = new Dispatch();
        for (int i = 0; i < 150; i++) {
            Parcel parcel = new Parcel();
            parcel.corner = new Corner(random.nextInt(30), random.nextInt(40));
            parcel.grams = 200 + random.nextInt(1500);
            parcel.promisedBy = i % 3 == 0 ? null : 660 + 60 * random.nextInt(4);
            dispatch.parcels.add(parcel);
        }
        for (int i = 0; i < 16; i++) {
            Courier courier = new Courier();
            courier.hub = new Corner(15, i % 2 == 0 ? 10 : 30);
            courier.home = new Corner(random.nextInt(30), random.nextInt(40));
            courier.maxGrams = i % 4 == 0 ? 30_000 : 12_000;
            courier.startsAt = 540;
            courier.callOutFee = i % 4 == 0 ? 60 : 20;
            dispatch.couriers.add(courier);
        }
        return dispatch;
    }
}
