package io.github.timefoldda.demo.run;

import static org.assertj.core.api.Assertions.assertThat;

import ai.timefold.solver.core.api.score.buildin.hardmediumsoftlong.HardMediumSoftLongScore;
import io.github.timefoldda.demo.instance.City;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VerdictTest {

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
        assertThat(Verdict.of(comparison(daLeftOut, daCost, defaultLeftOut, defaultCost)))
                .isEqualTo(verdict);
    }

    @Test
    void countsLossesOverSeveralFiles() {
        assertThat(Verdict.of(List.of(comparison(0, 9, 1, 5), comparison(0, 5, 0, 5), comparison(0, 6, 0, 5))))
                .isEqualTo("DA scores better than Timefold's default on 1 of 3 files, and worse on 1.");
    }

    private static Comparison comparison(int daLeftOut, int daCost, int defaultLeftOut, int defaultCost) {
        List<Run> runs = List.of(
                run(Construction.DA, daLeftOut, daCost), run(Construction.DEFAULT, defaultLeftOut, defaultCost));
        return new Comparison(null, City.generate(2, 1), OptionalDouble.empty(), runs);
    }

    private static Run run(Construction construction, int leftOut, int cost) {
        Evaluation plan =
                new Evaluation(List.of(), HardMediumSoftLongScore.of(0, -leftOut, -cost), cost, leftOut, 0, 1);
        return new Run(construction, plan, plan, 1, 1, List.of(), List.of(), null, false);
    }
}
