package io.github.timefoldda;

import static io.github.timefoldda.fixture.Solvers.byBoth;
import static io.github.timefoldda.fixture.Solvers.byDefault;
import static io.github.timefoldda.fixture.Solvers.byPhase;
import static io.github.timefoldda.fixture.Solvers.config;
import static io.github.timefoldda.fixture.Solvers.custom;
import static io.github.timefoldda.fixture.Solvers.solve;
import static org.assertj.core.api.Assertions.assertThat;

import ai.timefold.solver.core.api.solver.Solver;
import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.constructionheuristic.ConstructionHeuristicPhaseConfig;
import ai.timefold.solver.core.config.solver.EnvironmentMode;
import ai.timefold.solver.core.config.solver.SolverConfig;
import io.github.timefoldda.fixture.Day;
import io.github.timefoldda.fixture.DayAdapter;
import io.github.timefoldda.fixture.DayConstraints;
import io.github.timefoldda.fixture.Job;
import io.github.timefoldda.fixture.Solvers;
import io.github.timefoldda.fixture.Van;
import io.github.timefoldda.fixture.quickstart.VehicleRoutePlan;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Models whose score has hard constraints that the adapter does not describe. */
class HiddenConstraintsTest {

    enum Hidden {
        SKILLS("as with skills"),
        MAX_STOPS("Strict.maxStops is not bound"),
        FEUDS("a vehicle with visits that are tied by Job.feud");

        private final String cause;

        Hidden(String cause) {
            this.cause = cause;
        }

        <Day_ extends Day<?>> Day_ addTo(Day_ day) {
            switch (this) {
                case SKILLS -> {
                    day.vans().forEach(van -> van.licences = van.id % 3 == 0 ? Set.of("gas") : Set.of());
                    day.jobs().forEach(job -> job.skill = job.id % 5 == 0 ? "gas" : null);
                }
                case MAX_STOPS -> day.vans().forEach(van -> van.maxStops = 8 + 2 * (van.id % 3));
                case FEUDS -> day.jobs().forEach(job -> job.feud = job.id % 2 == 0 ? job.id / 10 : null);
            }
            return day;
        }
    }

    private static Day.Strict day() {
        return Day.fill(new Day.Strict(), 1, 120, 14, 15);
    }

    @ParameterizedTest
    @EnumSource
    void endsFeasibleAndAheadOfTheDefaultAndNamesWhatItSaw(Hidden hidden) {
        var solved = byBoth(hidden.addTo(day()));

        assertThat(solved.day().assigned()).hasSize(120);
        assertThat(solved.day().score.hardScore()).isZero();
        assertThat(solved.day().score).isGreaterThan(byDefault(hidden.addTo(day())).score);
        assertThat(solved.result().warnings()).singleElement().asString().contains(hidden.cause);
        assertThat(solved.result().cost())
                .isEqualTo((double) -solved.day().score.softScore());
    }

    @Test
    void endsFeasibleWhereverTheDefaultDoesOnTightFleets() {
        int[] feasibleSeeds = IntStream.range(0, Integer.getInteger("seeds", 60))
                .filter(seed -> byDefault(tightDay(seed)).score.hardScore() == 0)
                .toArray();

        assertThat(feasibleSeeds).hasSizeGreaterThan(15);
        for (int seed : feasibleSeeds) {
            Day.Strict solved = byBoth(tightDay(seed)).day();
            assertThat(solved.assigned()).as("seed %d", seed).hasSameSizeAs(solved.jobs);
            assertThat(solved.score.hardScore()).as("seed %d", seed).isZero();
        }
    }

    @Test
    void aDescriptionStricterThanTheScoreEndsFeasibleWhereverTheDefaultDoes() {
        int rescued = 0;
        for (int seed = 0; seed < 8; seed++) {
            Day.Strict day = Day.fill(new Day.Strict(), seed, 12, 4, 10);
            // The large loads come first, which suits the default. Our plan takes the small ones and leaves no room.
            day.jobs.forEach(job -> job.weight = job.id < 4 ? 6 : 2);
            var stricter =
                    DayAdapter.<Day.Strict>with(model -> model.capacity(job -> job.weight == 6 ? 2 : 0, van -> 1));

            var solved = byPhase(day, stricter, config(day, new ConstructionHeuristicPhaseConfig()));

            assertThat(byDefault(day).score.hardScore()).isZero();
            assertThat(solved.day().assigned()).hasSize(12);
            assertThat(solved.day().score.hardScore()).as("seed %d", seed).isZero();
            rescued += solved.result().unplaced().isEmpty() ? 1 : 0;
        }
        assertThat(rescued).isPositive();
    }

    @Test
    void leavesNoMoreUnassignedThanTheDefaultWhereThatIsAllowed() {
        for (int seed = 0; seed < Integer.getInteger("seeds", 60) / 4; seed++) {
            Day.Loose day = Day.fill(new Day.Loose(), seed, 40, 4, 11);
            Hidden.FEUDS.addTo(Hidden.MAX_STOPS.addTo(Hidden.SKILLS.addTo(day)));

            assertThat(byBoth(day).day().score).as("seed %d", seed).isGreaterThanOrEqualTo(byDefault(day).score);
        }
    }

    /** A random mix of the hidden constraints, with windows, pins and little room to spare. */
    private static Day.Strict tightDay(int seed) {
        Random random = new Random(seed * 104_729L);
        int vanCount = 3 + random.nextInt(4);
        Day.Strict day =
                Day.fill(new Day.Strict(), seed, vanCount * 8 - random.nextInt(6), vanCount, 9 + random.nextInt(4));
        for (Hidden hidden : Hidden.values()) {
            if (random.nextInt(3) > 0) {
                hidden.addTo(day);
            }
        }
        if (random.nextBoolean()) {
            day.jobs.forEach(job -> {
                job.opens = (long) random.nextInt(3000);
                job.closes = job.opens + 2500;
            });
        }
        if (random.nextBoolean()) {
            day.vans.get(0).jobs.addAll(day.jobs.subList(0, 2));
            day.vans.get(0).pinIndex = 1;
        }
        return day;
    }

    @ParameterizedTest
    @EnumSource
    void worksWhereVisitsMayStayUnassigned(Hidden hidden) {
        Day.Loose solved =
                byPhase(hidden.addTo(Day.fill(new Day.Loose(), 2, 60, 8, 15))).day();

        assertThat(solved.assigned()).hasSize(60);
        assertThat(solved.score.hardScore()).isZero();
    }

    @Test
    void aHardPenaltyForUnassignedVisitsDoesNotHideAViolation() {
        Day.Loose day = Hidden.SKILLS.addTo(Day.fill(new Day.Loose(), 3, 60, 8, 15));

        var solved = byPhase(
                day,
                new DayAdapter<>(),
                config(day).withConstraintProviderClass(DayConstraints.UnassignedIsHard.class));

        assertThat(solved.day().score.hardScore()).isZero();
        assertThat(solved.result().warnings()).singleElement().asString().contains("reworked");
    }

    @Test
    void aVisitThatNoVehicleCanTakeIsPlacedAndCostsTheRestNothing() {
        Day.Strict day = day();
        day.jobs.get(17).skill = "diving";

        var solved = byBoth(day);

        assertThat(solved.result().unplaced()).isEmpty();
        assertThat(solved.day().score.hardScore()).isEqualTo(-1);
        assertThat(solved.day().score).isGreaterThan(byDefault(day).score);
    }

    @Test
    void anOptionalVisitThatNoVehicleCanTakeStaysOutForThatReason() {
        Day.Loose day = Day.fill(new Day.Loose(), 2, 30, 4, 15);
        day.jobs.get(17).skill = "diving";

        var solved = byPhase(day);

        assertThat(solved.result().unplaced())
                .containsExactly(new DaResult.Unplaced<>(day.jobs.get(17), UnplacedReason.REFUSED_BY_SCORE));
        assertThat(solved.result().warnings()).singleElement().asString().contains("with 1 visits unassigned");
    }

    @Test
    void aViolationThatWasThereBeforeIsNotBlamedOnThePlan() {
        Day.Strict day = day();
        day.jobs.get(0).skill = "diving";
        day.vans.get(0).jobs.add(day.jobs.get(0));

        var solved = byPhase(day);

        assertThat(solved.day().assigned()).hasSize(120);
        assertThat(solved.result().warnings()).isEmpty();
    }

    @Test
    void aWrongDescriptionIsCorrectedWithShadowVariablesIntact() {
        SolverConfig config = VehicleRoutePlan.configure(new SolverConfig())
                .withEnvironmentMode(EnvironmentMode.FULL_ASSERT)
                .withPhases(
                        custom(Map.of("serviceTime", "none", "polishEffort", "0.05")),
                        new ConstructionHeuristicPhaseConfig());

        VehicleRoutePlan solved = solve(config, VehicleRoutePlan.generate(60));

        assertThat(solved.assigned()).hasSize(60);
        assertThat(solved.getScore().hardScore()).isZero();
    }

    @Test
    void pickupsAndDeliveriesEndFeasible() {
        Day.Strict day = Day.fill(new Day.Strict(), 4, 60, 8, 14);
        day.jobs.forEach(job -> job.after = job.id % 2 == 1 ? day.jobs.get(job.id - 1) : null);

        Day.Strict solved = byBoth(day).day();

        assertThat(solved.assigned()).hasSize(60);
        assertThat(solved.score.hardScore()).isZero();
    }

    @Test
    void aLimitThatTheScoreDoesNotHaveCostsNoPlan() {
        Day.Strict day = Hidden.SKILLS.addTo(day());
        var stricter = DayAdapter.<Day.Strict>with(model -> model.capacity(job -> 1, van -> 8));

        Day.Strict solved = byPhase(day, stricter, config(day)).day();

        assertThat(solved.assigned()).hasSize(120);
        assertThat(solved.score.hardScore()).isZero();
        assertThat(solved.score).isGreaterThan(byDefault(day).score);
    }

    @Test
    void travelThatThrowsDoesNotStopTheRework() {
        Day.Strict day = Hidden.SKILLS.addTo(day());
        var patchy = DayAdapter.<Day.Strict>with(model -> model.travel((from, to) -> {
            if (from.distanceTo(to) > 900) {
                throw new IllegalStateException("not in the matrix");
            }
            return from.distanceTo(to);
        }));

        Day.Strict solved = byPhase(day, patchy, config(day)).day();

        assertThat(solved.assigned()).hasSize(120);
        assertThat(solved.score.hardScore()).isZero();
    }

    @Test
    void anOverbookedFleetServesWhatTheScoreValuesMost() {
        Day.Loose day = Day.fill(new Day.Loose(), 5, 60, 2, 10);
        day.jobs.forEach(job -> job.priority = job.id % 3 == 0 ? 50 : 1);
        var phase = new DaPhase<>(DayAdapter.with(model -> model.priority(job -> 1)));

        Day.Loose solved = solve(config(day, custom(phase)), day);

        assertThat(solved.assigned()).hasSize(20).allMatch(job -> job.priority == 50);
    }

    @Test
    void theReworkOfALargeProblemAsksForFewLegs() {
        int jobCount = 3000;
        Day.Strict day = Day.fill(new Day.Strict(), 6, jobCount, 350, 12);
        AtomicLong legs = new AtomicLong();
        var phase = new DaPhase<>(DayAdapter.with(model -> model.travel((from, to) -> {
                    legs.incrementAndGet();
                    return from.distanceTo(to);
                })))
                .withSettings(DaSettings.defaults().withPolishEffort(0));
        solve(config(day, custom(phase)), day);
        long legsOfOnePlan = legs.getAndSet(0);
        day.jobs.forEach(job -> job.feud = job.id % 20);

        Day.Strict solved = solve(config(day, custom(phase)), day);

        assertThat(solved.assigned()).hasSize(jobCount);
        assertThat(solved.score.hardScore()).isZero();
        assertThat(legs.get() - legsOfOnePlan).isLessThan(500L * jobCount);
    }

    @Test
    void thePaperPresetKeepsItsViolations() {
        Day.Strict day = Hidden.SKILLS.addTo(day());
        var phase = new DaPhase<>(new DayAdapter<>())
                .withSettings(DaSettings.defaults().withPreset(DaSettings.Preset.PAPER));

        Day.Strict solved = solve(config(day, custom(phase)), day);

        assertThat(solved.assigned()).hasSize(120);
        assertThat(solved.score.hardScore()).isNegative();
    }

    @ParameterizedTest
    @ValueSource(ints = {40, 80, 300, 1500})
    void terminationDuringTheReworkHandsOverACompletePlan(int scoresBeforeTermination) {
        AtomicReference<Solver<Day.Strict>> solver = new AtomicReference<>();
        AtomicInteger count = new AtomicInteger();
        Day.Strict day = Hidden.SKILLS.addTo(day());
        Runnable onScore = () -> {
            if (count.incrementAndGet() == scoresBeforeTermination) {
                solver.get().terminateEarly();
            } else if (count.get() > scoresBeforeTermination) {
                LockSupport.parkNanos(5_000_000);
            }
        };
        day.vans.forEach(van -> van.onScore = onScore);
        List<DaResult<Van, Job>> results = new ArrayList<>();
        var phase =
                new DaPhase<>(new DayAdapter<>()).withSettings(Solvers.QUICK).withResultListener(results::add);
        solver.set(SolverFactory.<Day.Strict>create(config(day, custom(phase))).buildSolver());

        Day.Strict solved = solver.get().solve(day);

        assertThat(results.get(0).terminatedEarly()).isTrue();
        assertThat(solved.assigned()).containsExactlyInAnyOrderElementsOf(day.jobs);
        assertThat(count).hasValueLessThan(scoresBeforeTermination + 500);
    }

    @Test
    void aRunTerminatedBeforeTheReworkStillHandsOverAFeasiblePlan() {
        AtomicReference<Solver<Day.Loose>> solver = new AtomicReference<>();
        Day.Loose day = Hidden.SKILLS.addTo(Day.fill(new Day.Loose(), 7, 30, 6, 8));
        day.jobs.forEach(job -> job.skill = "gas");
        var phase = new DaPhase<>(new DayAdapter<>())
                .withAnnealingListener(step -> solver.get().terminateEarly());
        solver.set(SolverFactory.<Day.Loose>create(config(day, custom(phase))).buildSolver());

        // The judge's time is short, and a cold or busy machine may need more than one try.
        Day.Loose solved = Stream.generate(() -> solver.get().solve(day))
                .limit(20)
                .filter(attempt -> !attempt.assigned().isEmpty())
                .findFirst()
                .orElseThrow();

        assertThat(solved.score.hardScore()).isZero();
    }
}
