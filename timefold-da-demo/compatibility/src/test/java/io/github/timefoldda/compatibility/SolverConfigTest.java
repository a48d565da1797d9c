package io.github.timefoldda.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.constructionheuristic.ConstructionHeuristicPhaseConfig;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The solver XML that a release documented still loads and solves. */
class SolverConfigTest {

    /** Far too few for the local search to make up for a phase that did nothing. */
    private static final int SEARCH_STEPS = 3;

    static Stream<Path> solverConfigs() {
        return Release.all().stream().flatMap(release -> release.solverConfigs().stream());
    }

    @ParameterizedTest
    @MethodSource("solverConfigs")
    void givesAFeasiblePlanFarCheaperThanTheDefault(Path xml) {
        SolverConfig config = SolverConfig.createFromXmlFile(xml.toFile());
        var phases = config.getPhaseConfigList();
        phases.get(phases.size() - 1).setTerminationConfig(new TerminationConfig().withStepCountLimit(SEARCH_STEPS));

        Round solved = solve(config);

        Round standard = solve(config.copyConfig().withPhases(new ConstructionHeuristicPhaseConfig()));
        assertThat(solved.vans.stream().flatMap(van -> van.stops.stream()))
                .containsExactlyInAnyOrderElementsOf(solved.stops);
        assertThat(solved.vans).allMatch(van -> van.overload() == 0 && van.delay() == 0);
        assertThat(driving(solved)).isLessThan(driving(standard) * 9 / 10);
    }

    private static Round solve(SolverConfig config) {
        return SolverFactory.<Round>create(config).buildSolver().solve(Round.generate());
    }

    private static long driving(Round round) {
        return round.vans.stream().mapToLong(Round.Van::driving).sum();
    }
}
