package io.github.timefoldda;

import static io.github.timefoldda.fixture.Solvers.solve;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.variable.PlanningListVariable;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;
import ai.timefold.solver.core.api.score.buildin.hardmediumsoftlong.HardMediumSoftLongScore;
import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import ai.timefold.solver.core.api.score.calculator.EasyScoreCalculator;
import ai.timefold.solver.core.api.solver.Solver;
import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.localsearch.LocalSearchPhaseConfig;
import ai.timefold.solver.core.config.score.director.ScoreDirectorFactoryConfig;
import ai.timefold.solver.core.config.solver.EnvironmentMode;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import io.github.timefoldda.fixture.Log;
import io.github.timefoldda.fixture.Solvers;
import io.github.timefoldda.fixture.disguise.Disguise;
import io.github.timefoldda.fixture.disguise.Outing;
import io.github.timefoldda.fixture.disguise.Truth;
import io.github.timefoldda.fixture.town.Quirk;
import io.github.timefoldda.fixture.town.Town;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A guess is not the user's mistake, and what the user has set is. */
class GuessTest {
    private static SolverConfig config(Town town, Map<String, String> properties) {
        return DaSetup.recommended()
                .withProperties(properties)
                .applyTo(town.config()
                        .withTerminationConfig(new TerminationConfig().withScoreCalculationCountLimit(300L)));
    }

    @Test
    void aNegativeDemandDropsTheGuessAndFailsWhatIsSet() {
        Town.Strict town = Town.strict(1, 20, Quirk.UNUSED_CAPACITY);
        town.stops.get(7).demand = -3;

        try (Log log = new Log()) {
            assertThat(solve(config(town, Map.of()), town).score.isFeasible()).isTrue();
            assertThat(log.warnings()).isEmpty();
            assertThat(log.lines().get(0)).contains("the loads are left out", "(-3.0)", "dueTime=maxEndTime");
        }
        assertThatIllegalArgumentException()
                .isThrownBy(() -> solve(config(town, Map.of("demand", "demand")), town))
                .withMessageContaining("negative");
    }

    @Test
    void aWindowThatClosesBeforeItOpensLeavesTheLoadsBound() {
        Town.Strict town = Town.strict(2, 20, Quirk.UNUSED_WINDOWS);
        town.stops.get(3).maxEndTime = 0;

        try (Log log = new Log()) {
            assertThat(solve(config(town, Map.of()), town).score.isFeasible()).isTrue();
            assertThat(log.lines().get(0))
                    .contains("the windows are left out", "demand=demand")
                    .doesNotContain("the loads are");
        }
    }

    @Test
    void aShiftEndThatTheScoreEnforcesIsFound() {
        try (Log log = new Log()) {
            Town.Strict town = Town.strict(3, 40, Quirk.SHIFT_END, Quirk.UNUSED_WINDOWS, Quirk.UNUSED_CAPACITY);
            town.trucks.forEach(truck -> truck.maxEndTime = 8000);
            solve(
                    DaSetup.recommended()
                            .withProperties(Map.of("readyTime", "none", "dueTime", "none"))
                            .applyTo(town.config())
                            .withTerminationConfig(new TerminationConfig().withBestScoreFeasible(true)),
                    town);

            assertThat(log.lines().get(0).split("Not found|If they", -1)[0]).contains("shiftEnd=maxEndTime");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "demand,wieght,Stop does not have",
        "depot,homeLocation.stret,Corner does not have",
        "travel,roadTo,drivingTimeTo",
        "timeUnit,weeks,use one of nanos",
        "dueTimeBounds,middle,use one of start"
    })
    void whatTheClassesShowToBeWrongFailsAtSetUp(String name, String value, String message) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> config(Town.strict(1, 5), Map.of(name, value)))
                .withMessageContainingAll(name, message);
    }

    public static class Parcel {}

    public static class HeavyParcel extends Parcel {
        public int kilos;
    }

    @PlanningEntity
    public static class Bike {
        @PlanningListVariable
        public List<Parcel> parcels;
    }

    @Test
    void aPathThatOnlyASubclassHasPassesTheSetUp() {
        SolverConfig config = new SolverConfig().withEntityClasses(Bike.class);

        DaSetup.recommended().withProperties(Map.of("demand", "kilos")).applyTo(config);

        assertThat(config.getPhaseConfigList()).hasSize(3);
    }

    @PlanningEntity
    public static class Lesson {
        @PlanningVariable
        public Integer room;
    }

    @Test
    void aModelWithoutAListVariableKeepsItsPhasesWithOneWarning() {
        LocalSearchPhaseConfig own = new LocalSearchPhaseConfig();
        try (Log log = new Log()) {
            SolverConfig config = DaSetup.recommended()
                    .applyTo(new SolverConfig().withEntityClasses(Lesson.class).withPhases(own));

            assertThat(config.getPhaseConfigList()).containsExactly(own);
            assertThat(log.warnings()).singleElement().asString().contains("timefold-da", "@PlanningListVariable");
        }
    }

    /** It drifts, as a score does whose shadow variables depend on the order of changes. */
    public static class Drifting implements EasyScoreCalculator<Town.Strict, HardMediumSoftLongScore> {
        private long callCount;

        @Override
        public HardMediumSoftLongScore calculateScore(Town.Strict town) {
            return town.scoreFromScratch().add(HardMediumSoftLongScore.ofSoft(-callCount++));
        }
    }

    @Test
    void aScoreThatDiffersForTheSameRoutesPointsToFullAssert() {
        Town.Strict town = Town.strict(4, 20);
        SolverConfig config = town.config().withPhases(Solvers.custom(Map.of("polishEffort", "0")));
        config.setScoreDirectorFactoryConfig(
                new ScoreDirectorFactoryConfig().withEasyScoreCalculatorClass(Drifting.class));
        try (Log log = new Log()) {
            solve(config.withEnvironmentMode(EnvironmentMode.NO_ASSERT), town);

            assertThat(log.warnings())
                    .filteredOn(line -> line.contains("FULL_ASSERT"))
                    .hasSize(1);
        }
    }

    /** Work with no places at all: the short chores should come first. */
    public static class Waiting implements EasyScoreCalculator<Outing, HardSoftLongScore> {
        @Override
        public HardSoftLongScore calculateScore(Outing outing) {
            long waited = 0;
            for (Outing.Rider rider : outing.riders) {
                long clock = 0;
                for (Outing.Errand errand : rider.errands) {
                    int[] chore = (int[]) errand.z;
                    clock += chore[0];
                    waited += chore[1] * clock;
                }
            }
            return HardSoftLongScore.ofSoft(-waited);
        }
    }

    @Test
    void withNoGeometryItStartsWhereTheDefaultDoesAndEndsAhead() {
        Outing outing = Outing.of(new Truth(1, 60, 0), Disguise.NOTHING_BUT_THE_SCORE);
        Random random = new Random(5);
        outing.errands.forEach(errand -> errand.z = new int[] {1 + random.nextInt(90), 1 + random.nextInt(9)});
        SolverConfig config = Outing.config(new TerminationConfig().withScoreCalculationCountLimit(20_000L));
        config.setScoreDirectorFactoryConfig(
                new ScoreDirectorFactoryConfig().withEasyScoreCalculatorClass(Waiting.class));

        List<HardSoftLongScore> byDefault = bestScores(config, outing);
        List<HardSoftLongScore> ours = bestScores(DaSetup.recommended().applyTo(config), outing);

        assertThat(ours.get(0)).isGreaterThanOrEqualTo(byDefault.get(0));
        assertThat(Collections.max(ours)).isGreaterThan(Collections.max(byDefault));
    }

    private static List<HardSoftLongScore> bestScores(SolverConfig config, Outing outing) {
        List<HardSoftLongScore> scores = new ArrayList<>();
        Solver<Outing> solver = SolverFactory.<Outing>create(config).buildSolver();
        solver.addEventListener(event -> scores.add(event.getNewBestSolution().score));
        solver.solve(outing);
        return scores;
    }
}
