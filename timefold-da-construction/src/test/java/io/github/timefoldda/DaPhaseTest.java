package io.github.timefoldda;

import static io.github.timefoldda.fixture.Solvers.byDefault;
import static io.github.timefoldda.fixture.Solvers.byPhase;
import static io.github.timefoldda.fixture.Solvers.config;
import static io.github.timefoldda.fixture.Solvers.custom;
import static io.github.timefoldda.fixture.Solvers.solve;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ai.timefold.solver.core.api.solver.Solver;
import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.api.solver.SolverJob;
import ai.timefold.solver.core.api.solver.SolverManager;
import ai.timefold.solver.core.config.localsearch.LocalSearchPhaseConfig;
import ai.timefold.solver.core.config.solver.EnvironmentMode;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.SolverManagerConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import io.github.timefoldda.fixture.Day;
import io.github.timefoldda.fixture.DayAdapter;
import io.github.timefoldda.fixture.DayConstraints;
import io.github.timefoldda.fixture.Job;
import io.github.timefoldda.fixture.Point;
import io.github.timefoldda.fixture.Solvers;
import io.github.timefoldda.fixture.Van;
import io.github.timefoldda.fixture.quickstart.VehicleRoutePlan;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class DaPhaseTest {

    private static Day.Strict day(long seed) {
        return Day.fill(new Day.Strict(), seed, 60, 8, 10);
    }

    private static DaPhase<Day.Strict, Van, Job> phase() {
        return new DaPhase<>(new DayAdapter<Day.Strict>()).withSettings(Solvers.QUICK);
    }

    @Test
    void aModelNamedLikeTheQuickstartNeedsNoConfigurationAndSurvivesFullAssert() {
        SolverConfig config = VehicleRoutePlan.configure(new SolverConfig());
        var search =
                new LocalSearchPhaseConfig().withTerminationConfig(new TerminationConfig().withMoveCountLimit(100L));

        VehicleRoutePlan ours = solve(
                config.copyConfig()
                        .withEnvironmentMode(EnvironmentMode.FULL_ASSERT)
                        .withPhases(custom(Map.of()), search),
                VehicleRoutePlan.generate(60));
        VehicleRoutePlan theirs = solve(
                config.withTerminationConfig(new TerminationConfig().withBestScoreFeasible(true)),
                VehicleRoutePlan.generate(60));

        assertThat(ours.assigned()).hasSize(60);
        assertThat(ours.getScore().hardScore()).isZero();
        assertThat(ours.getScore()).isGreaterThan(theirs.getScore());
    }

    static IntStream seeds() {
        return IntStream.range(0, 25);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void onAnyFleetThePlanIsFeasibleAndCostsWhatTheScoreSays(int seed) {
        Day.Loose day = mixedFleet(seed);

        var solved = byPhase(day);

        List<Job> accountedFor = new ArrayList<>(solved.day().assigned());
        solved.result().unplaced().forEach(left -> accountedFor.add(left.visit()));
        assertThat(accountedFor).containsExactlyInAnyOrderElementsOf(day.jobs);
        assertThat(solved.day().assigned()).isNotEmpty();
        assertThat(solved.result().warnings()).isEmpty();
        assertThat(solved.day().score.hardScore()).isZero();
        assertThat(solved.result().cost())
                .isEqualTo((double) -solved.day().score.softScore());
    }

    private static Day.Loose mixedFleet(int seed) {
        Random random = new Random(seed * 7919L);
        Day.Loose day = Day.fill(new Day.Loose(), seed, 10 + random.nextInt(50), 2 + random.nextInt(8), 0);
        for (Van van : day.vans) {
            van.garage = new Point(250 * (1 + random.nextInt(3)), 500);
            van.parking = random.nextInt(3) == 0 ? null : random.nextBoolean() ? van.garage : new Point(500, 100);
            van.maxWeight = 10 + random.nextInt(30);
            van.maxVolume = 10 + random.nextInt(30);
            van.leaves = random.nextInt(500);
            van.backBy = random.nextBoolean() ? null : 4000L + random.nextInt(3000);
            van.longestTour = random.nextBoolean() ? null : 3000L + random.nextInt(3000);
            van.rent = random.nextInt(3) * 200L;
            van.rate = 1L + random.nextInt(3);
        }
        for (Job job : day.jobs) {
            job.weight = random.nextInt(5);
            job.volume = random.nextInt(5);
            job.work = random.nextInt(60);
            job.opens = random.nextInt(4) == 0 ? null : (Long) (long) random.nextInt(3000);
            job.closes = random.nextInt(4) == 0 ? null : (Long) (3000L + random.nextInt(1000));
            job.prize = random.nextInt(4) == 0 ? (Long) (long) random.nextInt(600) : null;
        }
        return day;
    }

    @Test
    void aMatrixWithoutCoordinatesStillBeatsTheDefault() {
        RoutingAdapter<Day.Strict, Van, Job, Point> matrixOnly = (day, model) -> model.location(job -> job.site)
                .travel(Point::distanceTo)
                .depot(van -> van.garage)
                .capacity(job -> job.weight, van -> van.maxWeight);

        assertThat(byPhase(day(1), matrixOnly, config(day(1))).day().score).isGreaterThan(byDefault(day(1)).score);
    }

    @Test
    void pinsHoldAndAssignedVisitsKeepTheirVehicleAndOrder() {
        Day.Strict day = day(2);
        day.vans.get(0).jobs.addAll(day.jobs.subList(0, 3));
        day.vans.get(0).pinned = true;
        day.vans.get(1).jobs.addAll(day.jobs.subList(3, 8));
        day.vans.get(1).pinIndex = 4;
        day.vans.get(2).jobs.addAll(day.jobs.subList(8, 13));
        day.vans.get(3).pinned = true;
        day.jobs.subList(60 - 3, 60).clear();

        Day.Strict solved = byPhase(
                        day, new DayAdapter<>(), config(day).withEnvironmentMode(EnvironmentMode.FULL_ASSERT))
                .day();

        assertThat(solved.assigned()).containsExactlyInAnyOrderElementsOf(day.jobs);
        assertThat(solved.routeIds().get(0)).containsExactly(0, 1, 2);
        assertThat(solved.routeIds().get(1)).startsWith(3, 4, 5, 6).contains(7);
        assertThat(solved.routeIds().get(2)).containsSubsequence(8, 9, 10, 11, 12);
        assertThat(solved.routeIds().get(1).size() + solved.routeIds().get(2).size())
                .as("new visits join the given routes")
                .isGreaterThan(10);
        assertThat(solved.routeIds().get(3)).isEmpty();
    }

    @Test
    void aFullPlanIsLeftAloneHoweverBad() {
        Day.Strict day = day(3);
        day.vans.get(0).jobs.addAll(day.jobs);

        var solved = byPhase(day);

        assertThat(solved.day().routeIds()).isEqualTo(day.routeIds());
        assertThat(solved.result().warnings()).isEmpty();
    }

    @Test
    void aRerunAfterAProblemChangeOnlyFitsTheNewVisitIn() {
        List<DaResult<Van, Job>> results = new ArrayList<>();
        AtomicReference<Solver<Day.Strict>> solver = new AtomicReference<>();
        Job extra = new Job(99, new Point(10, 10));
        var phase = phase().withResultListener(result -> {
            results.add(result);
            if (results.size() == 1) {
                solver.get().addProblemChange((working, director) -> {
                    working.jobs = new ArrayList<>(working.jobs);
                    director.addProblemFact(extra, working.jobs::add);
                });
            }
        });
        SolverConfig config = config(day(4), custom(phase));
        solver.set(SolverFactory.<Day.Strict>create(config).buildSolver());

        Day.Strict solved = solver.get().solve(day(4));

        assertThat(results).hasSize(2);
        assertThat(solved.assigned()).hasSize(61).contains(extra);
        assertThat(solved.vans.stream()
                        .map(van ->
                                van.jobs.stream().filter(job -> job.id != 99).toList()))
                .isEqualTo(results.get(0).routes().stream()
                        .map(DaResult.Route::visits)
                        .toList());
    }

    @Test
    void eachVehicleStaysInItsValueRange() {
        Day.Ranged day = Day.fill(new Day.Ranged(), 5, 45, 6, 12);
        day.vans.forEach(van -> van.territory =
                day.jobs.stream().filter(job -> job.id % 3 == van.id % 3).toList());

        Day.Ranged solved = byPhase(
                        day, new DayAdapter<>(), config(day).withEnvironmentMode(EnvironmentMode.FULL_ASSERT))
                .day();

        assertThat(solved.assigned()).hasSize(45);
        assertThat(solved.vans).allSatisfy(van -> assertThat(van.territory).containsAll(van.jobs));
    }

    @Test
    void basicVariablesAreLeftToALaterPhase() {
        Day.Crewed solved = byPhase(Day.fill(new Day.Crewed(), 6, 30, 4, 10)).day();

        assertThat(solved.assigned()).hasSize(30);
        assertThat(solved.vans).allMatch(van -> van.driver == null);
    }

    @Test
    void whatDoesNotFitIsPlacedAtTheLeastPenalty() {
        var solved = byPhase(Day.fill(new Day.Strict(), 7, 25, 2, 10));

        assertThat(solved.result().warnings()).singleElement().asString().contains("5 of 25", "FLEET_FULL");
        assertThat(solved.day().assigned()).hasSize(25);
        assertThat(solved.day().score.hardScore()).isEqualTo(-5);
    }

    @Test
    void warnsWhenTimefoldWillDiscardThePlan() {
        Day.Loose day = Day.fill(new Day.Loose(), 8, 20, 3, 10);

        var solved = byPhase(
                day,
                new DayAdapter<>(),
                config(day).withConstraintProviderClass(DayConstraints.UnassignedIsFree.class));

        assertThat(solved.day().assigned()).isEmpty();
        assertThat(solved.result().warnings()).singleElement().asString().contains("discard", "cost nothing");
    }

    @Test
    @Timeout(60)
    void terminationCutsAnHourOfPolishShortAndHandsOverACompletePlan() {
        List<DaResult<Van, Job>> results = new ArrayList<>();
        var phase = phase().withSettings(DaSettings.defaults().withPolishTime(Duration.ofHours(1)))
                .withResultListener(results::add);
        Day.Strict day = Day.fill(new Day.Strict(), 9, 300, 40, 10);

        Day.Strict solved = solve(config(day, custom(phase)).withTerminationSpentLimit(Duration.ofSeconds(1)), day);

        assertThat(results.get(0).terminatedEarly()).isTrue();
        assertThat(solved.assigned()).hasSize(300);
        assertThat(solved.score.hardScore()).isZero();
    }

    @Test
    void concurrentSolvesShareOnePhaseAndNoState() throws Exception {
        SolverConfig config = config(day(0), custom(phase()));
        List<SolverJob<Day.Strict, Integer>> jobs = new ArrayList<>();
        try (SolverManager<Day.Strict, Integer> manager =
                SolverManager.create(config, new SolverManagerConfig().withParallelSolverCount("4"))) {
            for (int seed = 0; seed < 6; seed++) {
                jobs.add(manager.solve(seed, day(seed)));
            }
            for (int seed = 0; seed < 6; seed++) {
                assertThat(jobs.get(seed).getFinalBestSolution().routeIds())
                        .isEqualTo(solve(config, day(seed)).routeIds());
            }
        }
    }

    @Test
    void userCodeStaysOnTheSolverThreadUnlessDeclaredSafeAndThePlanIsTheSame() {
        Set<Thread> callers = ConcurrentHashMap.newKeySet();
        Consumer<RoutingModel<Van, Job, Point>> watch = model -> model.travel((from, to) -> {
            callers.add(Thread.currentThread());
            return from.distanceTo(to);
        });
        Day.Strict day = Day.fill(new Day.Strict(), 10, 1500, 170, 10);
        DaSettings settings = Solvers.QUICK.withThreadCount(3);

        Day.Strict unsafe =
                solve(config(day, custom(new DaPhase<>(DayAdapter.with(watch)).withSettings(settings))), day);
        Set<Thread> unsafeCallers = new HashSet<>(callers);
        var safeAdapter = DayAdapter.with(watch.andThen(RoutingModel::threadSafe));
        Day.Strict safe = solve(config(day, custom(new DaPhase<>(safeAdapter).withSettings(settings))), day);

        assertThat(unsafeCallers).containsExactly(Thread.currentThread());
        assertThat(callers).hasSizeGreaterThan(1).filteredOn(Thread::isAlive).containsExactly(Thread.currentThread());
        assertThat(safe.routeIds()).isEqualTo(unsafe.routeIds());
    }

    public static class Recorder implements AnnealingListener<Job>, Consumer<DaResult<Van, Job>> {
        static final ThreadLocal<Set<String>> SEEN = ThreadLocal.withInitial(HashSet::new);

        @Override
        public void onTemperature(AnnealingStep<Job> step) {
            SEEN.get().add("step of " + step.visits().size());
        }

        @Override
        public void accept(DaResult<Van, Job> result) {
            SEEN.get().add("result of " + result.routes().size());
        }
    }

    @Test
    void classNamesAndTextSettingsGiveWhatAReadyPhaseGives() {
        Map<String, String> properties = Map.of(
                "adapterClass", DayAdapter.class.getName(),
                "annealingListenerClass", Recorder.class.getName(),
                "resultListenerClass", Recorder.class.getName(),
                "polishEffort", "0.05");

        Day.Strict solved = solve(config(day(11), custom(properties)), day(11));

        assertThat(solved.routeIds()).isEqualTo(byPhase(day(11)).day().routeIds());
        assertThat(Recorder.SEEN.get()).containsExactlyInAnyOrder("step of 60", "result of 8");
    }

    @ParameterizedTest
    @CsvSource({
        "polishEfort,1,polishEfort",
        "threadCount,0,The threadCount (0) is less than 1",
        "adapterClass,com.example.Absent,not on the class path",
        "adapterClass,java.lang.String,does not implement io.github.timefoldda.RoutingAdapter",
        "adapterClass,io.github.timefoldda.RoutingAdapter,cannot be instantiated"
    })
    void aBadPropertyIsNamed(String name, String value, String message) {
        assertThatThrownBy(() -> solve(config(day(0), custom(Map.of(name, value))), day(0)))
                .hasStackTraceContaining(message);
    }

    @Test
    void anAdapterAndPathsDoNotMix() {
        Map<String, String> properties = Map.of("adapterClass", DayAdapter.class.getName(), "demand", "weight");

        assertThatThrownBy(() -> solve(config(day(0), custom(properties)), day(0)))
                .hasMessageContainingAll("adapter", "[demand]");
    }

    @Test
    void theClassForTheOtherTimefoldVersionSaysWhichToUse() {
        assertThatThrownBy(() -> Class.forName("io.github.timefoldda.DaPhaseV2")
                        .getDeclaredConstructor()
                        .newInstance())
                .hasMessageContaining("Maybe use io.github.timefoldda.DaPhase instead");
    }
}
