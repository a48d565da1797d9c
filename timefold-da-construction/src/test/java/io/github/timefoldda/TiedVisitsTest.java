package io.github.timefoldda;

import static org.assertj.core.api.Assertions.assertThat;

import ai.timefold.solver.core.api.score.buildin.hardmediumsoftlong.HardMediumSoftLongScore;
import ai.timefold.solver.core.config.solver.EnvironmentMode;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import io.github.timefoldda.fixture.Log;
import io.github.timefoldda.fixture.Solvers;
import io.github.timefoldda.fixture.tied.Courier;
import io.github.timefoldda.fixture.tied.Errand;
import io.github.timefoldda.fixture.tied.Knot;
import io.github.timefoldda.fixture.tied.Workday;
import io.github.timefoldda.fixture.tied.WorkdayScore;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The recommended phases on scores whose rules tie visits together. Both arms get the same count of scores. */
class TiedVisitsTest {

    private static final int SCORES = 12_000;

    private static SolverConfig limited(Workday day, long scores) {
        return day.config().withTerminationConfig(new TerminationConfig().withScoreCalculationCountLimit(scores));
    }

    /** The search may go on for long without a score, so its steps are limited too. */
    private static SolverConfig recommended(Workday day, long scores, int steps) {
        SolverConfig config = DaSetup.recommended().withSettings(Solvers.QUICK).applyTo(limited(day, scores));
        config.getPhaseConfigList().get(2).setTerminationConfig(new TerminationConfig().withStepCountLimit(steps));
        return config;
    }

    private static Workday solve(Workday day) {
        return Solvers.solve(recommended(day, SCORES, 120), day);
    }

    @ParameterizedTest
    @CsvSource({
        "ONE_PRODUCT, refuses a vehicle with visits that differ in Errand.product",
        "BASKET_FEE, charges for a vehicle with visits that differ in Errand.basket",
        "WHOLE_BASKETS, groups of visits on one vehicle each",
        "RIVALS, refuses a vehicle with visits that are tied by Errand.team",
        "SOFT_RIVALS, charges for a vehicle with visits that are tied by Errand.team",
        "COLLECT_LAST, refuses some orders of Errand.isCollection",
        "SHIPMENTS, 20 pairs of visits on one vehicle each",
        "APPOINTMENTS, wait for each other",
        "ALTERNATIVES, only one of the visits that are tied by Errand.team",
        "CREWS, all or none of the visits that are tied by Errand.team",
        "RELOADS,",
        "CHARGES,"
    })
    void aRuleIsFoundAndKeptAndNoOtherIsClaimed(Knot knot, String finding) {
        Workday day = Workday.of(1, 60, knot);
        Workday byDefault = Solvers.solve(limited(day, SCORES), day);
        try (Log log = new Log()) {
            Workday solved = solve(day);

            assertIntact(solved);
            assertThat(solved.score.hardScore()).isZero();
            assertThat(solved.score.mediumScore()).isZero();
            assertThat(solved.score).isGreaterThanOrEqualTo(byDefault.score);
            List<String> claims = log.lines().stream()
                    .filter(line -> line.startsWith("Trial routes"))
                    .toList();
            if (finding == null) {
                assertThat(claims).isEmpty();
            } else {
                assertThat(claims)
                        .anyMatch(claim -> claim.contains(finding))
                        .hasSizeLessThanOrEqualTo(knot == Knot.CREWS ? 2 : 1);
            }
        }
    }

    @Test
    void moreVisitsFitABudgetThatOnlyTheScoreKnows() {
        Workday day = Workday.of(2, 50, Knot.TOLLS);

        Workday solved = Solvers.solve(recommended(day, 100_000, Integer.MAX_VALUE), day);

        assertThat(solved.score).isGreaterThan(Solvers.solve(limited(day, 100_000), day).score);
    }

    @ParameterizedTest
    @EnumSource(names = {"COLLECT_LAST", "SHIPMENTS", "RELOADS", "ALTERNATIVES", "ONE_PRODUCT"})
    void aHardPenaltyForUnservedVisitsHidesNoRule(Knot knot) {
        for (Workday day : List.of(
                Workday.of(3, 45, knot, Knot.UNSERVED_IS_HARD),
                Workday.fill(new Workday.Loose(), 3, 45, List.of(knot, Knot.UNSERVED_IS_HARD)))) {
            try (Log log = new Log()) {
                assertThat(solve(day).score.hardScore()).isZero();
                assertThat(log.lines())
                        .noneMatch(line -> line.contains("does not mind trial routes that break the capacity"));
            }
        }
    }

    @Test
    void aScoreThatIsForecastWellIsAskedSeldom() {
        Workday day = Workday.of(4, 60, Knot.APPOINTMENTS);

        Workday solved = Solvers.solve(recommended(day, 2000, 120), day);

        assertThat(solved.score).isGreaterThan(Solvers.solve(limited(day, 10_000), day).score);
    }

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("seeds", 40));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void underAnyKnotsAndStoppedAnywhereThePlanIsWholeAndItsShadowsAreRight(int seed) {
        Random random = new Random(seed * 32_452_843L);
        boolean isLoose = seed % 2 == 0;
        List<Knot> knots = Arrays.stream(Knot.values())
                .filter(knot -> random.nextInt(5) == 0 && (isLoose || !knot.needsOptionalVisits()))
                .toList();
        Workday day =
                Workday.fill(isLoose ? new Workday.Loose() : new Workday.Strict(), seed, 3 + random.nextInt(40), knots);
        HardMediumSoftLongScore start = new WorkdayScore().calculateScore(day);
        // Evenly over the orders of magnitude: in the audit, the trials, the mending, or the moves.
        SolverConfig config = recommended(day, (long) Math.pow(10, 1 + 2.7 * random.nextDouble()), 100)
                .withEnvironmentMode(seed % 5 == 0 ? EnvironmentMode.FULL_ASSERT : EnvironmentMode.PHASE_ASSERT);

        Workday solved = Solvers.solve(config, day);

        assertIntact(solved);
        if (isLoose) {
            assertThat(solved.score).as("%s", knots).isGreaterThanOrEqualTo(start);
        } else {
            assertThat(served(solved)).as("%s", knots).hasSameSizeAs(solved.errands);
        }
    }

    private static List<Errand> served(Workday day) {
        return day.couriers().stream()
                .flatMap(courier -> courier.errands().stream())
                .toList();
    }

    /** Each shadow variable is what its sources give, and the score is that of the routes. */
    private static void assertIntact(Workday day) {
        assertThat(served(day)).doesNotHaveDuplicates();
        for (Courier courier : day.couriers()) {
            for (int index = 0; index < courier.errands().size(); index++) {
                Errand errand = courier.errands().get(index);
                assertThat(errand.index).isEqualTo(index);
                assertThat(errand.previous)
                        .isSameAs(index == 0 ? null : courier.errands().get(index - 1));
            }
        }
        assertThat(day.errands).filteredOn(errand -> !errand.waitsForItself).allSatisfy(errand -> {
            assertThat(errand.index != null).isEqualTo(served(day).contains(errand));
            assertThat(errand.ready).isEqualTo(errand.findReady());
            assertThat(errand.start).isEqualTo(errand.findStart());
        });
        assertThat(day.score).isEqualTo(new WorkdayScore().calculateScore(day));
    }
}
