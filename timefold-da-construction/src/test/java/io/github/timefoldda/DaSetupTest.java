package io.github.timefoldda;

import static io.github.timefoldda.fixture.Solvers.solve;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ai.timefold.solver.core.api.score.buildin.hardmediumsoftlong.HardMediumSoftLongScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.config.phase.custom.CustomPhaseConfig;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import io.github.timefoldda.fixture.Day;
import io.github.timefoldda.fixture.DayAdapter;
import io.github.timefoldda.fixture.DayConstraints;
import io.github.timefoldda.fixture.Solvers;
import io.github.timefoldda.fixture.Van;
import java.time.Duration;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DaSetupTest {

    /** An empty van wants the first driver, and so gets that in the construction. One in use wants the other. */
    public static class LateDrivers extends DayConstraints {
        @Override
        public Constraint[] defineConstraints(ConstraintFactory factory) {
            Constraint drivers = factory.forEach(Van.Crewed.class)
                    .filter(van -> van.driver.equals(van.jobs.isEmpty() ? "late" : "early"))
                    .penalize(HardMediumSoftLongScore.ofSoft(500))
                    .asConstraint("drivers");
            return Stream.concat(Arrays.stream(super.defineConstraints(factory)), Stream.of(drivers))
                    .toArray(Constraint[]::new);
        }
    }

    @Test
    void basicVariablesAreConstructedAndSearched() {
        Day.Crewed day = Day.fill(new Day.Crewed(), 1, 40, 5, 10);
        SolverConfig config = DaSetup.recommended()
                .withAdapter(new DayAdapter<>())
                .withSettings(Solvers.QUICK)
                .applyTo(Solvers.config(day).withConstraintProviderClass(LateDrivers.class))
                .withTerminationConfig(new TerminationConfig().withMoveCountLimit(20_000L));

        Day.Crewed solved = solve(config, day);

        assertThat(solved.assigned()).hasSize(40);
        assertThat(solved.score.hardScore()).isZero();
        assertThat(solved.vans)
                .allSatisfy(van -> assertThat(van.driver).isEqualTo(van.jobs.isEmpty() ? "early" : "late"));
    }

    @Test
    void aPropertyOverridesASettingAndLeavesTheOriginalSetupAlone() {
        DaSetup hour = DaSetup.recommended().withSettings(DaSettings.defaults().with("polishTime", "60m"));
        DaSetup paths = hour.withProperties(Map.of("location", "site", "depot", "garage"))
                .withProperties(Map.of("polishTime", "none"));
        Day.Strict day = Day.fill(new Day.Strict(), 2, 10, 2, 10);
        TerminationConfig soon = new TerminationConfig().withBestScoreFeasible(true);

        assertThat(solve(paths.applyTo(Solvers.config(day)).withTerminationConfig(soon), day)
                        .assigned())
                .hasSize(10);
        CustomPhaseConfig original = (CustomPhaseConfig)
                hour.applyTo(Solvers.config(day)).getPhaseConfigList().get(1);
        PhaseProperties phase =
                (PhaseProperties) original.getCustomPhaseCommandList().get(0);
        assertThat(phase.modelProperties).isEmpty();
        assertThat(phase.settings.polishTime()).contains(Duration.ofHours(1));
    }

    @ParameterizedTest
    @CsvSource({"polishEfort,1,polishEffort", "threadCount,0,The threadCount (0) is less than 1"})
    void aBadPropertyIsNamedBeforeAnySolverIsBuilt(String name, String value, String message) {
        assertThatThrownBy(() -> DaSetup.recommended()
                        .withProperties(Map.of(name, value))
                        .applyTo(new SolverConfig()))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContainingAll(name, message);
    }
}
