package io.github.timefoldda;

import static io.github.timefoldda.fixture.Solvers.solve;
import static io.github.timefoldda.fixture.town.Towns.assertIntact;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ai.timefold.solver.core.api.solver.Solver;
import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.heuristic.selector.move.factory.MoveIteratorFactoryConfig;
import ai.timefold.solver.core.config.localsearch.LocalSearchPhaseConfig;
import ai.timefold.solver.core.config.phase.PhaseConfig;
import ai.timefold.solver.core.config.solver.EnvironmentMode;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import io.github.timefoldda.fixture.Day;
import io.github.timefoldda.fixture.DayAdapter;
import io.github.timefoldda.fixture.Solvers;
import io.github.timefoldda.fixture.town.Quirk;
import io.github.timefoldda.fixture.town.Stop;
import io.github.timefoldda.fixture.town.Town;
import io.github.timefoldda.fixture.town.Towns;
import io.github.timefoldda.fixture.town.Truck;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class DaMovesTest {

    /** Our moves alone, under Timefold's default acceptor. */
    private static PhaseConfig<?> moves(int steps, Map<String, String> properties) {
        return new LocalSearchPhaseConfig()
                .withMoveSelectorConfig(new MoveIteratorFactoryConfig()
                        .withMoveIteratorFactoryClass(DaMoves.class)
                        .withMoveIteratorFactoryCustomProperties(properties))
                .withTerminationConfig(new TerminationConfig().withStepCountLimit(steps));
    }

    /** The stops dealt out in turn. */
    private static <Town_ extends Town> Town_ dealt(Town_ town) {
        for (int index = 0; index < town.stops.size(); index++) {
            town.trucks().get(index % town.trucks().size()).stops().add(town.stops.get(index));
        }
        return town;
    }

    @ParameterizedTest
    @EnumSource
    void withoutThePhaseTheyTurnAnyPlanIntoOneAheadOfTheDefault(Quirk quirk) {
        Town town = dealt(Town.strict(1, 48, quirk));

        Town solved = solve(town.config().withPhases(moves(20, Map.of())), town);

        assertIntact(solved);
        assertThat(solved.score.hardScore()).isZero();
        assertThat(solved.score).isGreaterThan(Towns.byDefault(Town.strict(1, 48, quirk), 10_000).score);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theyImproveOnThePhaseWithAnEventEachTimeAndRepeatOnAnyThreadCount(boolean hasQuirk) {
        Set<Quirk> quirks = hasQuirk ? Set.of(Quirk.BREAKS) : Set.of();
        List<List<Town>> runs = new ArrayList<>();
        for (String threadCount : List.of("1", "3")) {
            Town town = Town.fill(new Town.Strict(), 2, 200, quirks);
            SolverConfig config =
                    Towns.recommended(town, Map.of("threadCount", threadCount, "polishEffort", "0"), 120, result -> {});
            Solver<Town> solver = SolverFactory.<Town>create(config).buildSolver();
            List<Town> events = new ArrayList<>();
            solver.addEventListener(event -> events.add(event.getNewBestSolution()));
            solver.solve(town);
            runs.add(events);
        }

        List<Town> events = runs.get(0);
        assertThat(events).hasSizeGreaterThan(3).allSatisfy(Towns::assertIntact);
        assertThat((double) events.get(events.size() - 1).score.softScore())
                .isGreaterThan(0.95 * events.get(0).score.softScore());
        assertThat(runs.get(1))
                .extracting(Town::routeIds)
                .isEqualTo(events.stream().map(Town::routeIds).toList());
    }

    @Test
    void pinsHoldAndOptionalVisitsComeAndGoUnderFullAssert() {
        Town.Loose town = dealt(Town.fill(new Town.Loose(), 3, 30, Set.of(Quirk.STOP_LIMIT)));
        town.trucks.subList(3, town.trucks.size()).clear();
        town.trucks.get(0).stops.subList(1, town.trucks.get(0).stops.size()).clear();
        town.trucks.get(0).pin(1);
        town.stops.forEach(stop -> stop.worth = stop.id % 3 == 0 ? 100 : 1);
        Stop pinned = town.trucks.get(0).stops.get(0);

        Town solved = solve(
                town.config().withEnvironmentMode(EnvironmentMode.FULL_ASSERT).withPhases(moves(80, Map.of())), town);

        assertIntact(solved);
        assertThat(solved.routeIds().get(0)).startsWith(pinned.id);
        assertThat(solved.score.hardScore()).isZero();
        assertThat(solved.assigned()).filteredOn(stop -> stop.worth == 100).hasSize(10);
    }

    @Test
    void aPinnedVehicleIsLeftAloneAlsoIfAllAre() {
        Town.Strict town = dealt(Town.strict(4, 24));
        town.trucks.get(1).pinned = true;
        town.trucks.get(2).pin(2);
        Town solved = solve(Towns.recommended(town, 10).withEnvironmentMode(EnvironmentMode.FULL_ASSERT), town);
        assertThat(solved.routeIds().get(1)).isEqualTo(town.routeIds().get(1));
        assertThat(solved.routeIds().get(2).subList(0, 2))
                .isEqualTo(town.routeIds().get(2).subList(0, 2));
        assertThat(solved.score).isGreaterThan(town.scoreFromScratch());

        town.trucks.forEach(truck -> truck.pin(truck.pinned ? 0 : truck.stops.size()));
        assertThat(solve(town.config().withPhases(moves(3, Map.of())), town).routeIds())
                .isEqualTo(town.routeIds());
    }

    @Test
    void aPinnedDeliveryWhosePickupIsElsewhereDoesNotStopThem() {
        Town.Strict town = dealt(Town.strict(9, 24, Quirk.PICKUPS));
        Truck.Strict pinned = town.trucks.stream()
                .filter(truck ->
                        truck.stops.stream().anyMatch(stop -> stop.mate != null && !truck.stops.contains(stop.mate)))
                .findFirst()
                .orElseThrow();
        pinned.pinned = true;
        town.stops.forEach(stop -> stop.demand = 1);

        Town solved = solve(town.config().withPhases(moves(40, Map.of("pickup", "mate"))), town);

        assertIntact(solved);
        assertThat(solved.routeIds().get(pinned.id)).isEqualTo(town.routeIds().get(pinned.id));
        assertThat(solved.score).isGreaterThan(town.scoreFromScratch());
    }

    @Test
    void aLimitOnThePhaseDoesNotCutTheirSlicesShort() {
        List<Town> solved = new ArrayList<>();
        for (boolean isSlow : List.of(false, true)) {
            Town.Strict town = Town.strict(10, 40, Quirk.WAGES);
            SolverConfig config = Towns.recommended(town, 8);
            config.getPhaseConfigList()
                    .get(1)
                    .setTerminationConfig(new TerminationConfig().withScoreCalculationCountLimit(300L));
            AtomicLong legs = new AtomicLong();
            town.onTravel(() -> LockSupport.parkNanos(isSlow && legs.incrementAndGet() % 5000 == 0 ? 25_000_000 : 0));
            solved.add(solve(config, town));
        }

        assertThat(solved.get(1).routeIds()).isEqualTo(solved.get(0).routeIds());
    }

    @Test
    void valueRangesHoldAndTheAdapterIsGivenOnce() {
        Day.Ranged day = Day.fill(new Day.Ranged(), 5, 45, 6, 12);
        day.vans.forEach(van -> van.territory =
                day.jobs.stream().filter(job -> job.id % 3 == van.id % 3).toList());
        day.jobs.forEach(job -> day.vans.get(job.id % 6).jobs.add(job));
        SolverConfig config =
                DaSetup.recommended().withAdapter(new DayAdapter<>()).applyTo(Solvers.config(day));
        config.getPhaseConfigList().get(2).setTerminationConfig(new TerminationConfig().withStepCountLimit(60));

        Day.Ranged solved = solve(config.withEnvironmentMode(EnvironmentMode.STEP_ASSERT), day);

        assertThat(solved.vans).allSatisfy(van -> assertThat(van.territory).containsAll(van.jobs));
        day.vans.forEach(van -> van.jobs.clear());
        assertThat(solved.score).isGreaterThan(Solvers.byDefault(day).score);
    }

    @Test
    void theyTakeADescriptionOfTheirOwn() {
        Day.Strict day = Day.fill(new Day.Strict(), 6, 40, 5, 10);
        Day.Strict constructed = Solvers.byDefault(day);

        Day.Strict solved =
                solve(Solvers.config(day, moves(10, Map.of("adapterClass", DayAdapter.class.getName()))), constructed);

        assertThat(solved.score).isGreaterThan(constructed.score);
        assertThat(solve(Solvers.config(day, moves(30, Map.of())), constructed).score)
                .as("with no description")
                .isGreaterThan(constructed.score);
    }

    @Test
    void aProblemChangeRestartsThemOnTheChangedProblem() {
        Town.Strict town = Town.strict(7, 40, Quirk.SKILLS);
        Stop extra = town.stops.remove(0);
        Solver<Town> solver = SolverFactory.<Town>create(
                        Towns.recommended(town, Map.of("polishEffort", "0"), 15, result -> {}))
                .buildSolver();
        AtomicInteger eventCount = new AtomicInteger();
        solver.addEventListener(event -> {
            if (eventCount.incrementAndGet() == 2) {
                solver.addProblemChange((working, director) -> director.addEntity(extra, working.stops::add));
            }
        });

        Town solved = solver.solve(town);

        assertIntact(solved);
        assertThat(solved.assigned()).hasSize(40);
        assertThat(solved.score.hardScore()).isZero();
    }

    @Test
    void theClassForTheOtherTimefoldLineCannotBeUsed() {
        assertThatThrownBy(() -> Class.forName("io.github.timefoldda.DaMovesV2"))
                .hasMessageContaining("Maybe use io.github.timefoldda.DaMoves instead");
    }
}
