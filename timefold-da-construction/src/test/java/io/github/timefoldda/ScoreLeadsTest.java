package io.github.timefoldda;

import static io.github.timefoldda.fixture.town.Towns.assertIntact;
import static io.github.timefoldda.fixture.town.Towns.byDefault;
import static io.github.timefoldda.fixture.town.Towns.byPhase;
import static org.assertj.core.api.Assertions.assertThat;

import ai.timefold.solver.core.api.solver.Solver;
import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import ai.timefold.solver.core.impl.solver.DefaultSolver;
import io.github.timefoldda.fixture.Log;
import io.github.timefoldda.fixture.Solvers;
import io.github.timefoldda.fixture.town.Quirk;
import io.github.timefoldda.fixture.town.Stop;
import io.github.timefoldda.fixture.town.Town;
import io.github.timefoldda.fixture.town.Towns;
import io.github.timefoldda.fixture.town.Truck;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The phase on scores that are stricter or looser than the names say, or that ask for something else. */
class ScoreLeadsTest {

    @ParameterizedTest
    @EnumSource
    void endsFeasibleAndAheadOfTheDefault(Quirk quirk) {
        Town solved = byPhase(Town.strict(1, 60, quirk), Map.of("polishEffort", "0.2"))
                .town();

        assertIntact(solved);
        assertThat(solved.assigned()).hasSize(60);
        assertThat(solved.score.hardScore()).isZero();
        assertThat(solved.score).isGreaterThan(byDefault(Town.strict(1, 60, quirk), 10_000).score);
    }

    @ParameterizedTest
    @CsvSource({
        "UNUSED_WINDOWS, dueTime, none, dueTime (Stop.maxEndTime)",
        "DUE_AT_START, dueTimeBounds, start, bounds the start of service",
        "UNUSED_CAPACITY, capacity, none, left out"
    })
    void aWrongGuessIsCorrectedAndLoggedAndPlansAsIfToldTheTruth(
            Quirk quirk, String name, String truth, String message) {
        Map<String, String> told = name.equals("capacity") ? Map.of(name, truth, "demand", truth) : Map.of(name, truth);
        try (Log log = new Log()) {
            var guessed = byPhase(Town.strict(2, 60, quirk));

            assertThat(log.lines())
                    .filteredOn(line -> line.contains("does not mind"))
                    .singleElement()
                    .asString()
                    .contains(name, message);
            assertThat(guessed.result().warnings()).isEmpty();
            assertThat(guessed.town().routeIds())
                    .isEqualTo(byPhase(Town.strict(2, 60, quirk), told).town().routeIds());
        }
    }

    @Test
    void windowsTooShortForTheirServiceAreUsedWhereTheyBoundTheStart() {
        Town.Strict town = Town.strict(3, 30, Quirk.DUE_AT_START);
        town.stops.forEach(stop -> stop.maxEndTime = stop.minStartTime + 250);

        var solved = byPhase(town);

        assertThat(solved.town().score.hardScore()).isZero();
        assertThat(solved.result().warnings()).isEmpty();
    }

    @Test
    void whatTheUserSetIsCorrectedWithAWarning() {
        var solved = byPhase(Town.strict(2, 60, Quirk.UNUSED_WINDOWS), Map.of("dueTime", "maxEndTime"));

        assertThat(solved.result().warnings()).singleElement().asString().contains("dueTime", "left out", "Maybe");
    }

    @Test
    void aDescriptionThatIsTrueIsLeftAloneForFewScores() {
        for (int stopCount : new int[] {60, 600}) {
            Town.Strict town = Town.strict(4, stopCount);
            Solver<Town> solver =
                    SolverFactory.<Town>create(Towns.recommended(town, 0)).buildSolver();
            try (Log log = new Log()) {
                Town solved = solver.solve(town);

                assertThat(log.lines()).noneMatch(line -> line.contains("our score"));
                assertThat(((DefaultSolver<Town>) solver).getScoreCalculationCount())
                        .isLessThan(150);
                DaInitializer.byConvention(Map.of()).withSettings(Solvers.QUICK).initialize(town);
                assertThat(solved.routeIds()).isEqualTo(town.routeIds());
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "SKILLS, as with skills",
        "PICKUPS, 30 pairs of visits",
        "COMPANIONS, 30 pairs of visits",
        "STOP_LIMIT, the rule is about routes",
        "SHIFT_END, set the custom property shiftEnd to maxEndTime"
    })
    void aWarningNamesWhatWasSeen(Quirk quirk, String evidence) {
        var solved = byPhase(Town.strict(1, 60, quirk));

        assertThat(solved.result().warnings())
                .singleElement()
                .asString()
                .contains(
                        evidence,
                        "with 0 visits unassigned",
                        solved.town().score.toString());
    }

    @ParameterizedTest
    @EnumSource(names = {"RELOADS", "BREAKS", "STOP_LIMIT", "FEUDS", "SHIFT_END"})
    void aWarningNamesNoCauseThatWasNotSeen(Quirk quirk) {
        assertThat(byPhase(Town.strict(1, 60, quirk)).result().warnings())
                .noneMatch(warning -> warning.contains("pairs of visits") || warning.contains("skills"));
    }

    @Test
    void aCapOfOursIsNotBlamedOnTheDescription() {
        assertThat(byPhase(Town.strict(6, 90, Quirk.LATEST_FINISH, Quirk.UNUSED_WINDOWS))
                        .result()
                        .warnings())
                .isEmpty();
    }

    @Test
    void thousandsOfVisitsAreMendedWithFewScoresEach() {
        int stopCount = 3200;
        Town.Strict town = Town.strict(5, stopCount, Quirk.SKILLS, Quirk.PICKUPS);
        SolverConfig config = Towns.recommended(town, Map.of("polishEffort", "0"), Integer.MAX_VALUE, result -> {})
                .withTerminationConfig(new TerminationConfig()
                        .withBestScoreFeasible(true)
                        .withScoreCalculationCountLimit(120L * stopCount));
        Solver<Town> solver = SolverFactory.<Town>create(config).buildSolver();

        assertThat(solver.solve(town).score.hardScore()).isZero();
        // The default construction takes 1,600 per visit here.
        assertThat(((DefaultSolver<Town>) solver).getScoreCalculationCount()).isLessThan(120L * stopCount);
    }

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("seeds", 80));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void underAnyQuirksAndStoppedAnywhereThePlanIsCompleteIntactAndKept(int seed) {
        Random random = new Random(seed * 15_485_863L);
        Set<Quirk> quirks = Arrays.stream(Quirk.values())
                .filter(quirk -> random.nextInt(5) == 0)
                .collect(Collectors.toSet());
        Town town = Town.fill(
                seed % 2 == 0 ? new Town.Strict() : new Town.Loose(), seed, 4 + 2 * random.nextInt(25), quirks);
        town.stops.forEach(stop -> stop.worth = 1 + random.nextInt(3));
        Stop pinned = town.stops.stream()
                .filter(stop -> stop.mate == null)
                .findFirst()
                .orElseThrow();
        boolean hasPin = random.nextInt(3) == 0;
        if (hasPin) {
            town.trucks().get(0).stops().add(pinned);
            town.trucks().get(0).pin(1);
        }
        List<DaResult<Truck, Stop>> results = new ArrayList<>();
        SolverConfig config = Towns.recommended(town, Map.of(), 6, results::add);
        // Evenly over the orders of magnitude: in the audit, the annealing, the mending, the search, or the moves.
        long count = (long) Math.pow(10, 1 + 3.3 * random.nextDouble());
        boolean countsScores = random.nextBoolean();
        config.withTerminationConfig(
                new TerminationConfig().withScoreCalculationCountLimit(countsScores ? count : Long.MAX_VALUE));
        Solver<Town> solver = SolverFactory.<Town>create(config).buildSolver();
        AtomicLong travelCount = new AtomicLong();
        town.onTravel(() -> {
            if (!countsScores && travelCount.incrementAndGet() == 20 * count) {
                solver.terminateEarly();
            }
        });
        List<Town> events = new ArrayList<>();
        solver.addEventListener(event -> events.add(event.getNewBestSolution()));

        Town solved = solver.solve(town);

        assertIntact(solved);
        DaResult<Truck, Stop> result = results.get(0);
        List<List<Integer>> reported = result.routes().stream()
                .map(route -> route.visits().stream().map(stop -> stop.id).toList())
                .toList();
        assertThat(reported.stream().mapToInt(List::size).sum()
                        + result.unplaced().size())
                .isEqualTo(town.stops.size());
        assertThat(result.unplaced().size()).as("%s", quirks).isLessThan(town.stops.size() - 1);
        if (town instanceof Town.Strict) {
            assertThat(events)
                    .isNotEmpty()
                    .allSatisfy(best -> assertThat(best.assigned()).hasSameSizeAs(town.stops));
        } else {
            assertThat(solved.score.hardScore()).isZero();
        }
        assertThat(events)
                .as("the phase's plan is kept")
                .anyMatch(best -> best.assigned().size()
                        == town.stops.size() - result.unplaced().size());
        if (hasPin) {
            assertThat(solved.routeIds().get(0)).startsWith(pinned.id);
        }
    }
}
