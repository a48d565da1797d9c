package org.acme.dairy;

import static org.assertj.core.api.Assertions.assertThat;

import ai.timefold.solver.core.api.solver.SolutionManager;
import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.constructionheuristic.ConstructionHeuristicPhaseConfig;
import ai.timefold.solver.core.config.heuristic.selector.move.composite.UnionMoveSelectorConfig;
import ai.timefold.solver.core.config.localsearch.LocalSearchPhaseConfig;
import ai.timefold.solver.core.config.phase.custom.CustomPhaseConfig;
import ai.timefold.solver.core.config.solver.EnvironmentMode;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import io.github.timefoldda.DaInitializer;
import io.github.timefoldda.DaSettings;
import io.github.timefoldda.DaSetup;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class RoundTest {

    enum Way {
        XML,
        JAVA
    }

    @ParameterizedTest
    @CsvSource({"XML,false", "XML,true", "JAVA,true"})
    void beatsTheDefault(Way way, boolean hasOrganicFarms) {
        Round ours = solve(config(way), round(120, hasOrganicFarms));

        assertThat(ours.score.isFeasible()).isTrue();
        assertThat(ours.score).isGreaterThan(solve(byDefault(), round(120, hasOrganicFarms)).score);
    }

    @Test
    void ourMovesBeatTimefoldsAlone() {
        SolverConfig with = byOneLine(DaSettings.defaults().withPolishEffort(0));
        SolverConfig without = byOneLine(DaSettings.defaults().withPolishEffort(0));
        ((UnionMoveSelectorConfig) search(without).getMoveSelectorConfig())
                .getMoveSelectorList()
                .remove(0);

        assertThat(solve(with, round(120, false)).score).isGreaterThan(solve(without, round(120, false)).score);
    }

    @ParameterizedTest
    @CsvSource({"XML,true", "JAVA,false"})
    void nothingIsCorrupted(Way way, boolean hasOrganicFarms) {
        SolverConfig config = config(way).withEnvironmentMode(EnvironmentMode.FULL_ASSERT);

        assertThat(solve(config, round(30, hasOrganicFarms)).score.isFeasible()).isTrue();
    }

    @ParameterizedTest
    @EnumSource
    void recommendsEveryPositionForANewFarm(Way way) {
        Round round = solve(config(way), round(20, false));
        Farm added = round(21, false).farms.get(20);
        round.farms.add(added);

        var advice = SolutionManager.create(SolverFactory.<Round>create(config(way)))
                .recommendAssignment(round, added, farm -> farm.pumpStart);

        assertThat(advice).hasSize(20 + round.tankers.size());
    }

    @Test
    void theInitializerRunsTheVariableListeners() {
        Round round = round(30, false);

        DaInitializer.byConvention(paths()).initialize(round);

        assertThat(round.farms).allSatisfy(farm -> assertThat(farm.pumpStart).isBetween(farm.milkedAt, farm.soursAt));
    }

    @Test
    void thePhaseSeesItsSolverAndPolishesOnlyWhereNoMovesFollow() {
        SolverConfig withMoves = config(Way.JAVA);
        search(withMoves).setTerminationConfig(new TerminationConfig().withStepCountLimit(0));
        SolverConfig alone = xml().withPhaseList(withMoves.getPhaseConfigList().subList(0, 2));

        assertThat(solve(alone, round(60, false)).score).isGreaterThan(solve(withMoves, round(60, false)).score);
    }

    private static Map<String, String> paths() {
        return ((CustomPhaseConfig) xml().getPhaseConfigList().get(1)).getCustomProperties();
    }

    private static SolverConfig xml() {
        return SolverConfig.createFromXmlResource("solverConfig.xml");
    }

    private static SolverConfig config(Way way) {
        return way == Way.XML ? xml() : byOneLine(DaSettings.defaults());
    }

    private static SolverConfig byOneLine(DaSettings settings) {
        SolverConfig config = xml().withPhaseList(null);
        DaSetup.recommended().withProperties(paths()).withSettings(settings).applyTo(config);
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

    private static Round solve(SolverConfig config, Round problem) {
        return SolverFactory.<Round>create(config).buildSolver().solve(problem);
    }

    private static Round round(int farmCount, boolean hasOrganicFarms) {
        Random random = new Random(20);
        Round round = new Round();
        for (int i = 0; i < farmCount; i++) {
            Farm farm = new Farm();
            farm.id = i;
            farm.gate = new Gate(60 * random.nextDouble(), 60 * random.nextDouble());
            farm.litres = 500 + random.nextInt(2000);
            farm.milkedAt = 60 + random.nextInt(300);
            farm.soursAt = farm.milkedAt + 180;
            farm.pumping = 10;
            farm.organic = hasOrganicFarms && i % 6 == 0;
            round.farms.add(farm);
        }
        for (int i = 0; i < farmCount / 5; i++) {
            Tanker tanker = new Tanker();
            tanker.id = i;
            tanker.dairy = new Gate(25, 30);
            tanker.tankLitres = 16_000;
            tanker.certified = i % 2 == 1;
            round.tankers.add(tanker);
        }
        return round;
    }
}
