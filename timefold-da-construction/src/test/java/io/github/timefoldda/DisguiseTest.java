package io.github.timefoldda;

import static io.github.timefoldda.fixture.Solvers.solve;
import static org.assertj.core.api.Assertions.assertThat;

import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import io.github.timefoldda.fixture.Log;
import io.github.timefoldda.fixture.Solvers;
import io.github.timefoldda.fixture.disguise.Disguise;
import io.github.timefoldda.fixture.disguise.Outing;
import io.github.timefoldda.fixture.disguise.Truth;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One routing model, written down in many ways, and solved with no configuration. */
class DisguiseTest {
    private static final Pattern PROPERTY = Pattern.compile("^  timefold-da\\.(\\w+)=(.*)$", Pattern.MULTILINE);
    private static final Truth STRAIGHT_ROADS = new Truth(11, 50, 0);

    private static TerminationConfig scores(long count) {
        return new TerminationConfig().withScoreCalculationCountLimit(count);
    }

    private static HardSoftLongScore firstPlan(Map<String, String> properties, Outing outing) {
        SolverConfig config = Outing.config(new TerminationConfig().withBestScoreFeasible(true));
        return solve(DaSetup.recommended().withProperties(properties).applyTo(config), outing).score;
    }

    private static Map<String, String> loggedProperties(Log log) {
        String entry = log.lines().stream()
                .filter(line -> line.startsWith("Bound"))
                .findFirst()
                .orElseThrow();
        return PROPERTY.matcher(entry)
                .results()
                .collect(Collectors.toMap(line -> line.group(1), line -> line.group(2)));
    }

    @ParameterizedTest
    @EnumSource(Disguise.class)
    void noneEndsBehindTheDefaultAtAnEqualCountOfScores(Disguise disguise) {
        Truth truth = new Truth(12, 50, 0.2);
        HardSoftLongScore byDefault = solve(Outing.config(scores(3000)), Outing.of(truth, disguise)).score;

        Outing solved = solve(DaSetup.recommended().applyTo(Outing.config(scores(3000))), Outing.of(truth, disguise));

        assertThat(solved.riders.stream().flatMap(rider -> rider.errands.stream()))
                .hasSize(50)
                .doesNotHaveDuplicates();
        assertThat(solved.score).isGreaterThan(byDefault);
    }

    @ParameterizedTest
    @EnumSource(value = Disguise.class, mode = EnumSource.Mode.EXCLUDE, names = "NOTHING_BUT_THE_SCORE")
    void trialScoresTellTheMembersFromTheDecoys(Disguise disguise) {
        try (Log log = new Log()) {
            firstPlan(Map.of(), Outing.of(STRAIGHT_ROADS, disguise));

            assertThat(loggedProperties(log))
                    .containsEntry("readyTime", "z.e")
                    .containsEntry("dueTime", "z.b")
                    .containsEntry("dueTimeBounds", "start")
                    .containsEntry("serviceTime", "z.d")
                    .hasEntrySatisfying("demand", path -> assertThat(path).startsWith("z.c"))
                    .hasEntrySatisfying("capacity", path -> assertThat(path).matches("z.k.*|solution.z.n"));
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"UNRELATED_NAMES", "WRAPPED_AND_DATED", "DEPOT_ON_THE_SOLUTION", "MATRIX_ON_THE_SOLUTION"})
    void theLoggedPropertiesGiveThePlanOfTheDescribedModel(Disguise disguise) {
        HardSoftLongScore described =
                firstPlan(Disguise.DESCRIPTION, Outing.of(STRAIGHT_ROADS, Disguise.UNRELATED_NAMES));
        try (Log log = new Log()) {
            assertThat(firstPlan(Map.of(), Outing.of(STRAIGHT_ROADS, disguise))).isEqualTo(described);
            assertThat(firstPlan(loggedProperties(log), Outing.of(STRAIGHT_ROADS, disguise)))
                    .isEqualTo(described);
        }
    }

    @Test
    void aHealthySolveLogsNoWarningOfOursOrOfTimefolds() {
        try (Log log = new Log(org.slf4j.Logger.ROOT_LOGGER_NAME)) {
            firstPlan(Map.of(), Outing.of(STRAIGHT_ROADS, Disguise.UNRELATED_NAMES));

            assertThat(log.lines()).anyMatch(line -> line.startsWith("Bound"));
            assertThat(log.warnings()).isEmpty();
        }
    }

    @Test
    void routesThatAreGivenSurviveTheTrials() {
        Outing outing = Outing.of(STRAIGHT_ROADS, Disguise.MATRIX_ONLY_IN_THE_SCORE);
        for (int index = 0; index < outing.riders.size(); index++) {
            outing.riders.get(index).errands.add(outing.errands.get(index));
        }

        Outing solved = solve(Outing.config(null).withPhases(Solvers.custom(Map.of("polishEffort", "0.05"))), outing);

        assertThat(solved.score.isFeasible()).isTrue();
        for (int index = 0; index < outing.riders.size(); index++) {
            assertThat(solved.riders.get(index).errands).contains(outing.errands.get(index));
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {5, 20, 200, 700})
    void aStopDuringTheTrialsStillGivesACompletePlan(long count) {
        Outing solved = solve(
                DaSetup.recommended().applyTo(Outing.config(scores(count))),
                Outing.of(STRAIGHT_ROADS, Disguise.MATRIX_ONLY_IN_THE_SCORE));

        assertThat(solved.riders.stream().flatMap(rider -> rider.errands.stream()))
                .hasSize(50)
                .doesNotHaveDuplicates();
    }
}
