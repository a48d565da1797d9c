package io.github.timefoldda;

import static io.github.timefoldda.fixture.Solvers.solve;
import static org.assertj.core.api.Assertions.assertThat;

import ai.timefold.solver.core.api.score.buildin.hardmediumsoftlong.HardMediumSoftLongScore;
import ai.timefold.solver.core.api.solver.SolutionManager;
import ai.timefold.solver.core.api.solver.Solver;
import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.api.solver.SolverManager;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import io.github.timefoldda.fixture.town.Quirk;
import io.github.timefoldda.fixture.town.Stop;
import io.github.timefoldda.fixture.town.Town;
import io.github.timefoldda.fixture.town.Towns;
import io.github.timefoldda.fixture.town.Truck;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What works with Timefold's default phases works with the recommended ones. */
class TimefoldContractsTest {

    @Test
    void recommendAssignmentOffersEveryPosition() {
        Town.Strict town = Town.strict(1, 20);
        Stop extra = town.stops.remove(0);
        SolverFactory<Town> factory = SolverFactory.create(Towns.recommended(town, 1));
        Town solved = factory.buildSolver().solve(town);
        solved.stops.add(extra);

        var recommendations = SolutionManager.<Town, HardMediumSoftLongScore>create(factory)
                .recommendAssignment(solved, extra, stop -> stop.index);

        assertThat(recommendations).hasSize(19 + town.trucks.size());
    }

    @Test
    void theFirstInitializedSolutionArrivesAlsoWhereThePhaseEndsTheSolve() throws Exception {
        Town.Strict town = Town.strict(2, 30);
        SolverConfig config = Towns.recommended(town, 1000)
                .withTerminationConfig(new TerminationConfig().withBestScoreFeasible(true));
        CompletableFuture<Town> first = new CompletableFuture<>();
        CompletableFuture<Town> last = new CompletableFuture<>();

        try (SolverManager<Town, Integer> manager = SolverManager.create(config)) {
            var unused = manager.solveBuilder()
                    .withProblemId(1)
                    .withProblem(town)
                    .withFirstInitializedSolutionEventConsumer(event -> first.complete(event.solution()))
                    .withFinalBestSolutionEventConsumer(event -> last.complete(event.solution()))
                    .withExceptionHandler((id, failure) -> last.completeExceptionally(failure))
                    .run();
            last.get();
        }

        assertThat(first.getNow(town).assigned()).hasSize(30);
    }

    @Test
    void noListenerSeesAPartialPlanWhereTheFleetIsTooSmall() {
        Town.Strict town = Town.strict(3, 40);
        town.trucks.subList(2, town.trucks.size()).clear();
        Solver<Town> solver =
                SolverFactory.<Town>create(Towns.recommended(town, 2)).buildSolver();
        List<Integer> assignedCounts = new ArrayList<>();
        solver.addEventListener(event ->
                assignedCounts.add(event.getNewBestSolution().assigned().size()));

        assertThat(solver.solve(town).score.isFeasible()).isFalse();
        assertThat(assignedCounts).isNotEmpty().containsOnly(40);
    }

    @ParameterizedTest
    @ValueSource(ints = {500, 5000, 20_000})
    void anEarlyProblemChangeDoesNotFreezeTheHurriedPlanAndTheUsersOwnVisitsStay(int travelCountAtChange) {
        Town calm = solve(Towns.recommended(withOwnVisits(), 0), withOwnVisits());
        Town.Strict town = withOwnVisits();
        Solver<Town> solver =
                SolverFactory.<Town>create(Towns.recommended(town, 0)).buildSolver();
        AtomicInteger travelCount = new AtomicInteger();
        AtomicInteger changeCount = new AtomicInteger();
        town.onTravel(() -> {
            if (travelCount.incrementAndGet() == travelCountAtChange) {
                solver.addProblemChange((working, director) -> changeCount.incrementAndGet());
            }
        });

        Town changed = solver.solve(town);

        assertThat(changeCount).hasValue(1);
        assertThat(changed.score.hardScore()).isZero();
        assertThat((double) changed.score.softScore()).isGreaterThan(1.05 * calm.score.softScore());
        assertThat(changed.routeIds().get(0))
                .containsSubsequence(withOwnVisits().routeIds().get(0));
    }

    @Test
    void aProblemChangeMayTakeAPickupOffItsRoute() {
        Town.Strict town = Town.strict(6, 20, Quirk.PICKUPS);
        town.stops.forEach(stop -> stop.demand = 1);
        Solver<Town> solver = SolverFactory.<Town>create(
                        Towns.recommended(town, Map.of("pickup", "mate"), 1, result -> {}))
                .buildSolver();
        AtomicInteger eventCount = new AtomicInteger();
        solver.addEventListener(event -> {
            if (eventCount.incrementAndGet() == 1) {
                solver.addProblemChange((working, director) -> {
                    Truck used = working.trucks().stream()
                            .filter(truck -> !truck.stops().isEmpty())
                            .findFirst()
                            .orElseThrow();
                    director.changeProblemProperty(used, truck -> truck.stops().remove(0));
                });
            }
        });

        Town solved = solver.solve(town);

        assertThat(eventCount).hasValueGreaterThan(1);
        assertThat(solved.assigned()).hasSize(20);
        assertThat(solved.scoreFromScratch().hardScore()).isZero();
    }

    private static Town.Strict withOwnVisits() {
        Town.Strict town = Town.strict(4, 200, Quirk.UNUSED_WINDOWS);
        town.trucks.get(0).stops.addAll(town.stops.subList(0, 3));
        return town;
    }

    @Test
    void aPlanThatTheUserBringsAfterATerminatedSolveIsNotTakenForAHurriedOne() {
        Town.Strict town = Town.strict(5, 60);
        Solver<Town> solver =
                SolverFactory.<Town>create(Towns.recommended(town, 0)).buildSolver();
        AtomicInteger travelCount = new AtomicInteger();
        town.onTravel(() -> {
            if (travelCount.incrementAndGet() == 500) {
                solver.terminateEarly();
            }
        });
        assertThat(solver.solve(town).assigned()).hasSize(60);
        Town brought = Towns.byDefault(Town.strict(5, 60), 1);

        assertThat(solver.solve(brought).routeIds()).isEqualTo(brought.routeIds());
    }
}
