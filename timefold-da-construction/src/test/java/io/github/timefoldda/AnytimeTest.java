package io.github.timefoldda;

import static io.github.timefoldda.fixture.Solvers.solve;
import static io.github.timefoldda.fixture.town.Towns.assertIntact;
import static org.assertj.core.api.Assertions.assertThat;

import ai.timefold.solver.core.api.solver.Solver;
import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.constructionheuristic.ConstructionHeuristicPhaseConfig;
import ai.timefold.solver.core.config.heuristic.selector.move.factory.MoveIteratorFactoryConfig;
import ai.timefold.solver.core.config.localsearch.LocalSearchPhaseConfig;
import ai.timefold.solver.core.config.phase.custom.CustomPhaseConfig;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import ai.timefold.solver.core.impl.solver.DefaultSolver;
import io.github.timefoldda.fixture.Log;
import io.github.timefoldda.fixture.Solvers;
import io.github.timefoldda.fixture.town.Quirk;
import io.github.timefoldda.fixture.town.Stop;
import io.github.timefoldda.fixture.town.Town;
import io.github.timefoldda.fixture.town.Truck;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The recommended set-up as someone sees it who watches the solver. Counts stand in for the clock. */
class AnytimeTest {

    private record Event(Town town, long scoreCount) {}

    private static SolverConfig recommended(Town town, TerminationConfig ofSearch) {
        SolverConfig config = DaSetup.recommended().applyTo(town.config());
        config.getPhaseConfigList().get(2).setTerminationConfig(ofSearch);
        return config;
    }

    private static TerminationConfig steps(int count) {
        return new TerminationConfig().withStepCountLimit(count);
    }

    private static List<Event> events(SolverConfig config, Town town) {
        DefaultSolver<Town> solver =
                (DefaultSolver<Town>) SolverFactory.<Town>create(config).buildSolver();
        List<Event> events = new ArrayList<>();
        solver.addEventListener(
                event -> events.add(new Event(event.getNewBestSolution(), solver.getScoreCalculationCount())));
        solver.solve(town);
        return events;
    }

    @SuppressWarnings("unchecked") // The config holds the phase without its type arguments.
    private static DaPhase<Town, Truck, Stop> phaseOf(SolverConfig config) {
        return (DaPhase<Town, Truck, Stop>)
                ((CustomPhaseConfig) config.getPhaseConfigList().get(1))
                        .getCustomPhaseCommandList()
                        .get(0);
    }

    @ParameterizedTest
    @EnumSource
    void theFirstPlanIsCompleteAndFeasibleAndTakesFewerScoresThanTheDefaults(Quirk quirk) {
        Town town = Town.strict(1, 120, quirk);

        Event first = events(recommended(town, steps(0)), town).get(0);

        assertThat(first.town().assigned()).hasSize(120);
        assertThat(first.town().scoreFromScratch().hardScore()).isZero();
        Event theirs = events(town.config().withPhases(new ConstructionHeuristicPhaseConfig()), town)
                .get(0);
        assertThat(first.scoreCount()).isLessThan(theirs.scoreCount());
    }

    @Test
    void aPlanThatCannotBeFeasibleComesAsSoon() {
        Town.Strict town = Town.strict(2, 120, Quirk.SKILLS);
        town.trucks.removeIf(truck -> truck.id % 2 == 0);

        Event first = events(recommended(town, steps(0)), town).get(0);

        assertThat(first.town().assigned()).hasSize(120);
        assertThat(first.town().score.isFeasible()).isFalse();
        Event theirs = events(town.config().withPhases(new ConstructionHeuristicPhaseConfig()), town)
                .get(0);
        assertThat(first.scoreCount()).isLessThan(theirs.scoreCount());
    }

    @Test
    void theMovesGoOnWithTheSameSearchAndReportEachGain() {
        Town town = Town.strict(3, 200, Quirk.UNUSED_WINDOWS);
        SolverConfig config = recommended(town, steps(25));
        List<DaResult<Truck, Stop>> results = new ArrayList<>();
        List<AnnealingStep<Stop>> temperatures = new ArrayList<>();
        phaseOf(config).withResultListener(results::add).withAnnealingListener(temperatures::add);

        try (Log log = new Log()) {
            List<Event> events = events(config, town);

            assertThat(log.lines())
                    .as("one audit")
                    .filteredOn(line -> line.contains("does not mind"))
                    .hasSize(1);
            assertThat(events).hasSizeGreaterThan(2).allSatisfy(event -> assertIntact(event.town()));
            assertThat(temperatures).isNotEmpty();
            assertThat(results).singleElement().satisfies(result -> {
                assertThat(result.cost())
                        .isEqualTo((double) -events.get(0).town().score.softScore());
                assertThat(result.stageTimes().get(DaResult.Stage.POLISH)).isZero();
            });
            double polished = (double) -solve(town.config().withPhases(Solvers.custom(Map.of())), town)
                    .score
                    .softScore();
            assertThat((double) -events.get(events.size() - 1).town().score.softScore())
                    .isLessThan(1.02 * polished);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"alone", "other search", "effort", "time"})
    void thePhasePolishesWhereNoMovesFollowOrItIsToldTo(String how) {
        Town town = Town.strict(4, 60);
        Map<String, String> properties = how.equals("effort")
                ? Map.of("polishEffort", "1")
                : how.equals("time") ? Map.of("polishTime", "300ms") : Map.of();
        SolverConfig config = DaSetup.recommended().withProperties(properties).applyTo(town.config());
        List<DaResult<Truck, Stop>> results = new ArrayList<>();
        phaseOf(config).withResultListener(results::add);
        var phases = new ArrayList<>(config.getPhaseConfigList());
        switch (how) {
            case "alone" -> phases.remove(2);
            case "other search" -> phases.set(2, new LocalSearchPhaseConfig().withTerminationConfig(steps(0)));
            default -> phases.get(2).setTerminationConfig(steps(0));
        }

        Town solved = solve(town.config().withPhaseList(phases), town);

        assertThat(results.get(0).stageTimes().get(DaResult.Stage.POLISH)).isPositive();
        assertThat(solved.score).isGreaterThan(solve(recommended(town, steps(0)), town).score);
    }

    @Test
    void aFullFleetIsOnlyWarnedOfOnceThePolishHasFoundNoRoom() {
        Town.Strict town = Town.strict(5, 30, Quirk.UNUSED_WINDOWS);
        town.trucks.subList(2, town.trucks.size()).clear();
        try (Log log = new Log()) {
            solve(recommended(town, steps(0)), town);
            assertThat(log.lines()).noneMatch(line -> line.contains("did not fit"));

            solve(recommended(town, steps(100)), town);
            assertThat(log.lines())
                    .filteredOn(line -> line.contains("did not fit"))
                    .singleElement()
                    .asString()
                    .contains("FLEET_FULL");
        }
    }

    /** Each order comes after so many legs, which is far fewer than a polish asks for. */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void underAStreamOfOrdersCompletePlansKeepComingAndImproving(boolean hasMoves) {
        Town.Strict town = Town.strict(6, 160);
        List<Stop> orders = new ArrayList<>(town.stops.subList(150, 160));
        town.stops.removeAll(orders);
        SolverConfig config = hasMoves
                ? recommended(town, steps(30))
                : town.config().withPhases(Solvers.custom(Map.of("polishEffort", "0.2")));
        Solver<Town> solver = SolverFactory.<Town>create(config).buildSolver();
        AtomicInteger legs = new AtomicInteger();
        town.onTravel(() -> {
            if (legs.incrementAndGet() % (hasMoves ? 50_000 : 20_000) == 0 && !orders.isEmpty()) {
                Stop order = orders.remove(0);
                solver.addProblemChange((working, director) -> director.addEntity(order, working.stops::add));
            }
        });
        Map<Integer, List<Long>> costsBySize = new TreeMap<>();
        solver.addEventListener(event -> {
            Town best = event.getNewBestSolution();
            if (best.assigned().size() == best.stops.size() && best.score.isFeasible()) {
                costsBySize
                        .computeIfAbsent(best.stops.size(), size -> new ArrayList<>())
                        .add(-best.score.softScore());
            }
        });

        Town solved = solver.solve(town);

        assertIntact(solved);
        assertThat(costsBySize).hasSizeGreaterThan(3);
        assertThat(-solved.score.softScore())
                .as("more visits, for less than the first plan")
                .isLessThan(costsBySize.values().iterator().next().get(0));
        if (hasMoves) {
            assertThat(costsBySize.values())
                    .as("gains between two orders")
                    .filteredOn(costs -> costs.size() > 1)
                    .hasSizeGreaterThan(3);
        }
    }

    @Test
    void aLimitOnStepsOrMovesIsWarnedOf() {
        try (Log log = new Log()) {
            DaSetup.recommended().applyTo(new SolverConfig().withTerminationSpentLimit(Duration.ofSeconds(1)));
            assertThat(log.lines()).isEmpty();

            TerminationConfig nested = new TerminationConfig()
                    .withTerminationConfigList(List.of(new TerminationConfig().withMoveCountLimit(10L)));
            DaSetup.recommended().applyTo(new SolverConfig().withTerminationConfig(nested));
            assertThat(log.lines()).singleElement().asString().contains("steps or moves", "Maybe");
        }
    }

    @Test
    @Timeout(60)
    void withOnePlanToChooseFromOurMovesOfferNothing() {
        Town.Strict town = Town.strict(7, 6);
        town.trucks.subList(1, town.trucks.size()).clear();
        town.trucks.get(0).stops.addAll(town.stops);
        town.trucks.get(0).pin(5);
        SolverConfig config = town.config()
                .withPhases(new LocalSearchPhaseConfig()
                        .withMoveSelectorConfig(
                                new MoveIteratorFactoryConfig().withMoveIteratorFactoryClass(DaMoves.class)));

        assertThat(solve(config, town).routeIds()).isEqualTo(town.routeIds());
    }
}
