package io.github.timefoldda.demo.run;

import static org.assertj.core.api.Assertions.assertThat;

import ai.timefold.solver.core.api.score.buildin.hardmediumsoftlong.HardMediumSoftLongScore;
import io.github.timefoldda.demo.instance.City;
import java.time.Duration;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VerdictTest {

    private static final Duration BUDGET = Duration.ofSeconds(1);

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            0 | 75  | 0 | 100 | DA's plan costs 25.0% less than Timefold's default.
            0 | 110 | 0 | 100 | DA's plan costs 10.0% more than Timefold's default.
            0 | 0   | 0 | 0   | DA's plan costs the same as Timefold's default.
            0 | 200 | 1 | 100 | DA found a feasible plan, and Timefold's default did not.
            1 | 50  | 0 | 100 | Timefold's default found a feasible plan, and DA did not.
            1 | 50  | 2 | 100 | Neither DA nor Timefold's default found a feasible plan.
            """)
    void saysWhoWon(int daLeftOut, int daCost, int defaultLeftOut, int defaultCost, String verdict) {
        assertThat(Verdict.of(comparison(daLeftOut, daCost, defaultLeftOut, defaultCost), BUDGET))
                .isEqualTo(verdict);
    }

    @Test
    void countsLossesOverSeveralFiles() {
        assertThat(Verdict.of(List.of(comparison(0, 9, 1, 5), comparison(0, 5, 0, 5), comparison(0, 6, 0, 5)), BUDGET))
                .isEqualTo("DA scores better than Timefold's default on 1 of 3 files, and worse on 1.");
    }

    @Test
    void aRunThatWasCutShortIsNotSaidToHaveFailed() {
        Run da = run(Construction.DA, 0, 9, 1, false);
        Run late = run(Construction.DEFAULT, 1200, 5, 1000, false);

        assertThat(Verdict.of(of(da, late), BUDGET))
                .isEqualTo(
                        "DA found a feasible plan. Timefold's default ran out of time, with 1,200 visits still to place.");
        assertThat(Verdict.of(
                        of(run(Construction.DA, 2, 9, 1, false), run(Construction.DEFAULT, 1, 5, 1, true)), BUDGET))
                .isEqualTo("DA found no feasible plan. Timefold's default was stopped, with 1 visit still to place.");
        assertThat(Verdict.of(of(late), BUDGET))
                .isEqualTo("The solver ran out of time, with 1,200 visits still to place.");
        assertThat(Verdict.of(of(da, late), Duration.ZERO)).endsWith("did not.");
    }

    @Test
    void plansThatLeaveOutTheSameVisitsAreComparedByCost() {
        Run standard = serving(Construction.DEFAULT, 0, 100);

        assertThat(Verdict.of(of(serving(Construction.DA, 0, 80), standard), BUDGET))
                .isEqualTo(
                        "Both plans leave out 1 required visit. DA's plan costs 20.0% less than Timefold's default.");
        assertThat(Verdict.of(of(serving(Construction.DA, 1, 80), standard), BUDGET))
                .startsWith("Neither");
    }

    @Test
    void overSeveralFilesOnlyThoseWithBothRunsCount() {
        Run da = run(Construction.DA, 0, 9, 1, false);

        assertThat(Verdict.of(List.of(of(da, run(Construction.DEFAULT, 3, 5, 1000, false)), of(da)), BUDGET))
                .isEqualTo(
                        "DA scores better than Timefold's default on 1 of 1 file. The default ran out of time on 1.");
    }

    private static Comparison comparison(int daLeftOut, int daCost, int defaultLeftOut, int defaultCost) {
        return of(
                run(Construction.DA, daLeftOut, daCost, 1, false),
                run(Construction.DEFAULT, defaultLeftOut, defaultCost, 1, false));
    }

    private static Run serving(Construction construction, int visit, int cost) {
        Evaluation plan =
                new Evaluation(List.of(List.of(visit)), HardMediumSoftLongScore.of(0, -1, -cost), cost, 1, 0, 1);
        return new Run(construction, plan, plan, 1, 1, List.of(), List.of(), null, false);
    }

    private static Comparison of(Run... runs) {
        return new Comparison(null, City.generate(2, 1), OptionalDouble.empty(), List.of(runs));
    }

    private static Run run(Construction construction, int leftOut, int cost, double millis, boolean stopped) {
        Evaluation plan =
                new Evaluation(List.of(), HardMediumSoftLongScore.of(0, -leftOut, -cost), cost, leftOut, 0, 1);
        return new Run(construction, plan, plan, millis, millis, List.of(), List.of(), null, stopped);
    }
}
