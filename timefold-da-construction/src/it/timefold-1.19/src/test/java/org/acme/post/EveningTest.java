package org.acme.post;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.constructionheuristic.ConstructionHeuristicPhaseConfig;
import ai.timefold.solver.core.config.localsearch.LocalSearchPhaseConfig;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import io.github.timefoldda.DaInitializer;
import io.github.timefoldda.DaSetup;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class EveningTest {

    @Test
    void theInitializerBeatsTheDefault() {
        Evening evening = evening();

        var result = DaInitializer.byConvention(Map.of()).initialize(evening);
        Evening ours = solve(evening);

        assertThat(result.warnings()).isEmpty();
        assertThat(ours.score.isFeasible()).isTrue();
        assertThat(ours.score).isGreaterThan(solve(evening()).score);
    }

    /** This solver computes no shadow variable at its start, so without ours it would call the plan feasible. */
    @Test
    void theScoreOfALatePlanIsTrue() {
        Evening evening = evening();

        DaInitializer.byConvention(Map.of("dueTime", "none")).initialize(evening);
        Evening solved = solve(evening);

        long late = 0;
        for (Van van : solved.vans) {
            long time = 0;
            Location here = van.depot;
            for (Box box : van.boxes) {
                time += here.timeTo(box.location);
                late += Math.max(0, time - box.maxStartTime);
                here = box.location;
                assertThat(box.emptiedAt).isEqualTo(time);
            }
        }
        assertThat(solved.score.hardScore()).isNegative().isEqualTo(-late);
    }

    @Test
    void theOneLinerLeavesTheSolverAsItIsAndSaysThatTimefoldIsTooOld() {
        PrintStream console = System.err;
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        System.setErr(new PrintStream(log, true, StandardCharsets.UTF_8));
        try {
            SolverConfig config = config(new SolverConfig());
            var phases = config.getPhaseConfigList();

            assertThat(DaSetup.recommended().applyTo(config).getPhaseConfigList())
                    .isSameAs(phases);
        } finally {
            System.setErr(console);
        }
        assertThat(log.toString(StandardCharsets.UTF_8)).contains("timefold-da is not used", "1.20", "DaInitializer");
    }

    /** The troubleshooting page explains this error, which comes before any code of ours can run. */
    @Test
    void thePhaseCannotBeLoaded() {
        String xml = """
                <solver xmlns="https://timefold.ai/xsd/solver">
                  <customPhase>
                    <customPhaseCommandClass>io.github.timefoldda.DaPhase</customPhaseCommandClass>
                  </customPhase>
                </solver>
                """;

        assertThatThrownBy(() -> SolverFactory.create(config(SolverConfig.createFromXmlReader(new StringReader(xml))))
                        .buildSolver())
                .hasStackTraceContaining("NoClassDefFoundError: ai/timefold/solver/core/api/solver/phase/PhaseCommand");
    }

    private static SolverConfig config(SolverConfig config) {
        return config.withSolutionClass(Evening.class)
                .withEntityClasses(Van.class, Box.class)
                .withConstraintProviderClass(EveningConstraints.class);
    }

    private static Evening solve(Evening evening) {
        SolverConfig config = config(new SolverConfig())
                .withPhases(
                        new ConstructionHeuristicPhaseConfig(),
                        new LocalSearchPhaseConfig()
                                .withTerminationConfig(new TerminationConfig().withStepCountLimit(3)));
        return SolverFactory.<Evening>create(config).buildSolver().solve(evening);
    }

    private static Evening evening() {
        Random random = new Random(19);
        Evening evening = new Evening();
        for (int i = 0; i < 80; i++) {
            Box box = new Box();
            box.location = new Location(random.nextInt(100), random.nextInt(100));
            box.maxStartTime = 100 + random.nextInt(100);
            evening.boxes.add(box);
        }
        for (int i = 0; i < 12; i++) {
            Van van = new Van();
            van.depot = new Location(50, 50);
            evening.vans.add(van);
        }
        return evening;
    }
}
