package io.github.timefoldda.internal.framework;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import ai.timefold.solver.core.config.constructionheuristic.ConstructionHeuristicPhaseConfig;
import ai.timefold.solver.core.config.localsearch.LocalSearchPhaseConfig;
import ai.timefold.solver.core.config.localsearch.LocalSearchType;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import io.github.timefoldda.fixture.Day;
import io.github.timefoldda.fixture.DayAdapter;
import io.github.timefoldda.fixture.Line;
import io.github.timefoldda.fixture.Log;
import io.github.timefoldda.fixture.Solvers;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What needs no framework. The stand-alone projects test the rest. */
class FrameworkSetupTest {

    private final Day.Strict day = Day.fill(new Day.Strict(), 1, 12, 3, 5);

    @Test
    void propertiesMayBeWrittenWithHyphensOrAsInXml() {
        Map<String, String> application = Map.of(
                "timefold-da.enabled", "true",
                "timefold-da.due-time-bounds", "end",
                "timefold-da.polishEffort", "2",
                "timefold-da.is-pickup", "kind",
                "server.port", "80");
        ApplicationProperties properties = new ApplicationProperties(application::get);

        assertThat(properties.isEnabled()).isTrue();
        assertThat(properties.customProperties(application.keySet()))
                .isEqualTo(Line.properties("dueTimeBounds=end polishEffort=2 isPickup=kind"));
    }

    @Test
    void anUnknownPropertyListsTheKnownOnes() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new ApplicationProperties(key -> null).customProperties(List.of("timefold-da.due")))
                .withMessageContainingAll("(timefold-da.due) is unknown", "timefold-da.due-time");
    }

    @Test
    void defaultPhasesThatOnlyEndTheSearchAreReplacedAndStillEndIt() {
        SolverConfig config = Solvers.config(
                day,
                new ConstructionHeuristicPhaseConfig(),
                new LocalSearchPhaseConfig().withTerminationConfig(new TerminationConfig().withStepCountLimit(2)));

        try (Log log = new Log()) {
            new FrameworkSetup(Map.of("polishEffort", "0"), DayAdapter::new).applyTo(config);

            assertThat(Solvers.solve(config, day).assigned()).hasSize(12);
            assertThat(log.lines()).anyMatch(line -> line.contains("visits placed (12)"));
        }
    }

    @Test
    void otherPhasesStayWithAWarning() {
        var search = new LocalSearchPhaseConfig().withLocalSearchType(LocalSearchType.TABU_SEARCH);
        SolverConfig config = Solvers.config(day, new ConstructionHeuristicPhaseConfig(), search);

        try (Log log = new Log()) {
            new FrameworkSetup(Map.of(), null).applyTo(config);

            assertThat(config.getPhaseConfigList()).hasSize(2).endsWith(search);
            assertThat(log.lines()).singleElement().asString().contains("phases of its own", "\nMaybe ");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "org.springframework.context.ApplicationContext",
                "org.springframework.boot.autoconfigure.AutoConfiguration",
                "jakarta.enterprise.event.Startup",
                "org.eclipse.microprofile.config.Config"
            })
    void theTestsRunWithoutTheFrameworks(String className) {
        assertThatExceptionOfType(ClassNotFoundException.class).isThrownBy(() -> Class.forName(className));
    }
}
