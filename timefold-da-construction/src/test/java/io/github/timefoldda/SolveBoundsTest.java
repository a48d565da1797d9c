package io.github.timefoldda;

import static io.github.timefoldda.fixture.Solvers.solve;
import static io.github.timefoldda.fixture.town.Towns.assertIntact;
import static org.assertj.core.api.Assertions.assertThat;

import ai.timefold.solver.core.api.solver.Solver;
import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.api.solver.phase.PhaseCommand;
import ai.timefold.solver.core.config.phase.custom.CustomPhaseConfig;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import io.github.timefoldda.fixture.Solvers;
import io.github.timefoldda.fixture.town.Corner;
import io.github.timefoldda.fixture.town.Quirk;
import io.github.timefoldda.fixture.town.Stop;
import io.github.timefoldda.fixture.town.Town;
import io.github.timefoldda.fixture.town.Towns;
import io.github.timefoldda.fixture.town.Truck;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A solve ends when it is told to, uses the threads that it is given, and leaves nothing behind. */
class SolveBoundsTest {

    private static SolverConfig recommended(Town town) {
        return DaSetup.recommended().applyTo(town.config());
    }

    /** In the table of legs, the construction, the mending, and the moves. */
    @ParameterizedTest
    @CsvSource({"20000, false", "100000, false", "400000, false", "100000, true", "400000, true"})
    @Timeout(120)
    void fewLegsAreAskedForAfterAStop(int legsBeforeStop, boolean isAssigned) {
        Town.Strict town = Town.strict(1, 400, Quirk.WAGES);
        for (int index = 0; isAssigned && index < 400; index++) {
            town.trucks.get(index % town.trucks.size()).stops.add(town.stops.get(index));
        }
        Solver<Town> solver = SolverFactory.<Town>create(recommended(town)).buildSolver();
        // The signal must not depend on what the collector leaves.
        AtomicBoolean isFirst = new AtomicBoolean(true);
        solver.addEventListener(event -> {
            if (isFirst.getAndSet(false)) {
                System.gc();
            }
        });
        AtomicLong legs = new AtomicLong();
        town.onTravel(() -> {
            if (legs.incrementAndGet() == legsBeforeStop) {
                solver.terminateEarly();
            } else if (legs.get() > legsBeforeStop) {
                LockSupport.parkNanos(20_000);
            }
        });

        Town solved = solver.solve(town);

        assertThat(legs.get() - legsBeforeStop).isLessThan(40 * 400);
        town.onTravel(() -> {});
        assertIntact(solved);
        assertThat(solved.assigned()).hasSize(400);
    }

    @ParameterizedTest
    @ValueSource(longs = {20, 70, 150, 3000})
    void underALimitOnScoresASlowMachineGivesTheSamePlan(long limit) {
        List<Town> solved = new ArrayList<>();
        for (boolean isSlow : List.of(false, true)) {
            Town town = Town.strict(2, 60, Quirk.BREAKS, Quirk.SKILLS);
            AtomicLong legs = new AtomicLong();
            town.onTravel(() -> LockSupport.parkNanos(
                    isSlow && legs.incrementAndGet() % 2000 == 0 && legs.get() < 20_000 ? 60_000_000 : 0));
            solved.add(solve(
                    recommended(town)
                            .withTerminationConfig(new TerminationConfig().withScoreCalculationCountLimit(limit)),
                    town));
        }

        assertThat(solved.get(1).routeIds()).isEqualTo(solved.get(0).routeIds());
    }

    @Test
    void aPlanThatIsCompletedInAHurryOverloadsAFullFleetNoMoreThanTheDefault() {
        Town.Strict town = Town.strict(3, 80, Quirk.UNUSED_WINDOWS);
        town.stops.forEach(stop -> stop.demand = 1 + stop.id * 37 % 90);
        int total = town.stops.stream().mapToInt(stop -> stop.demand).sum();
        town.trucks.forEach(truck -> truck.capacity = total / town.trucks.size() + 1);

        Town hurried = solve(
                recommended(town).withTerminationConfig(new TerminationConfig().withScoreCalculationCountLimit(10L)),
                town);

        assertThat(hurried.assigned()).hasSize(80);
        assertThat(hurried.score.hardScore())
                .isGreaterThanOrEqualTo(Towns.byDefault(town, 0).score.hardScore());
    }

    public static class CountingFactory implements ThreadFactory {

        static final List<Thread> MADE = Collections.synchronizedList(new ArrayList<>());

        @Override
        public Thread newThread(Runnable work) {
            Thread thread = new Thread(work);
            MADE.add(thread);
            return thread;
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void threadsComeFromTheSolversFactory(boolean isBySetup) {
        Town town = Town.strict(4, 100);
        SolverConfig config =
                DaSetup.recommended().withProperties(Map.of("threadCount", "2")).applyTo(town.config());
        config.getPhaseConfigList().get(2).setTerminationConfig(new TerminationConfig().withStepCountLimit(15));
        if (!isBySetup) {
            config.getPhaseConfigList().set(1, Solvers.custom(Map.of("threadCount", "2", "polishEffort", "0")));
        }
        CountingFactory.MADE.clear();

        solve(config.withThreadFactoryClass(CountingFactory.class), town);

        assertThat(CountingFactory.MADE).isNotEmpty().noneMatch(Thread::isAlive);
    }

    @Test
    void aSolverThatIsKeptHoldsNothingOfTheSearch() {
        List<WeakReference<Object>> described = new ArrayList<>();
        RoutingAdapter<Town, Truck, Stop, Corner> adapter = (town, model) -> {
            long[] matrix = new long[1];
            described.add(new WeakReference<>(matrix));
            model.location(stop -> stop.location)
                    .depot(truck -> truck.homeLocation)
                    .travel((from, to) -> matrix[0] + from.drivingTimeTo(to));
        };
        Town town = Town.strict(5, 30, Quirk.UNUSED_WINDOWS, Quirk.UNUSED_CAPACITY);
        SolverConfig config = DaSetup.recommended().withAdapter(adapter).applyTo(town.config());
        Solver<Town> solver = SolverFactory.<Town>create(
                        config.withTerminationConfig(new TerminationConfig().withBestScoreFeasible(true)))
                .buildSolver();

        solver.solve(town);
        System.gc();

        assertThat(described).singleElement().matches(matrix -> matrix.refersTo(null));
        assertThat(solver.isSolving()).isFalse();
    }

    @Test
    void aStoppedSolvePassesNothingToTheNextOneOfItsSolver() {
        Town town = Town.strict(6, 60);
        Solver<Town> solver = SolverFactory.<Town>create(town.config().withPhases(Solvers.custom(Map.of())))
                .buildSolver();
        AtomicLong legs = new AtomicLong();
        town.onTravel(() -> {
            if (legs.incrementAndGet() == 500) {
                solver.terminateEarly();
            }
        });
        Town hurried = solver.solve(town);

        assertThat(hurried.assigned()).hasSize(60);
        assertThat(solver.solve(hurried).routeIds()).isEqualTo(hurried.routeIds());
    }

    /** As in a native image, or where a module is closed: the signal that the phase gets leads to no solver. */
    @Test
    void aPhaseThatCannotSeeItsSolverStillHandsItsSearchToTheMoves() {
        Town town = Town.strict(7, 60, Quirk.UNUSED_WINDOWS);
        SolverConfig config = recommended(town);
        CustomPhaseConfig custom =
                (CustomPhaseConfig) config.getPhaseConfigList().get(1);
        @SuppressWarnings("unchecked") // The config holds the phase without its type arguments.
        PhaseCommand<Town> phase = custom.getCustomPhaseCommandList().get(0);
        PhaseCommand<Town> blind = (director, terminated) -> phase.changeWorkingSolution(director, () -> false);
        custom.setCustomPhaseCommandList(List.of(blind));
        config.getPhaseConfigList().get(2).setTerminationConfig(new TerminationConfig().withStepCountLimit(10));

        Town solved = solve(config, town);

        custom.setCustomPhaseCommandList(List.of(phase));
        assertThat(solved.routeIds()).isEqualTo(solve(config, town).routeIds());
    }
}
