package io.github.timefoldda;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.tuple;

import io.github.timefoldda.fixture.Day;
import io.github.timefoldda.fixture.DayAdapter;
import io.github.timefoldda.fixture.Job;
import io.github.timefoldda.fixture.Point;
import io.github.timefoldda.fixture.Solvers;
import io.github.timefoldda.fixture.Van;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class DaInitializerTest {

    private static DaInitializer<Day<?>, Van, Job> initializer(Consumer<RoutingModel<Van, Job, Point>> change) {
        return DaInitializer.of(DayAdapter.<Day<?>>with(change)).withSettings(Solvers.QUICK);
    }

    private static DaResult<Van, Job> initialize(Day<?> day) {
        return initializer(model -> {}).initialize(day);
    }

    private static Day.Strict day() {
        return Day.fill(new Day.Strict(), 1, 30, 5, 10);
    }

    @Test
    void theResultIsWhatWasWritten() {
        Day.Strict day = day();

        DaResult<Van, Job> result = initialize(day);

        assertThat(day.assigned()).containsExactlyInAnyOrderElementsOf(day.jobs);
        assertThat(result.routes())
                .hasSize(5)
                .allSatisfy(route ->
                        assertThat(route.visits()).isEqualTo(route.vehicle().jobs()));
        assertThat(result.cost())
                .isEqualTo((double) day.vans.stream().mapToLong(Van::cost).sum());
        assertThat(result.stageTimes()).containsOnlyKeys(DaResult.Stage.values());
        assertThat(result.stageTimes().get(DaResult.Stage.CLUSTER)).isGreaterThan(Duration.ZERO);
        assertThat(result.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"0,3,0", "1,3,1", "3,20,3", "30,2,20", "5,0,0", "0,0,0"})
    void worksAtEverySize(int jobCount, int vanCount, int placed) {
        Day.Strict day = Day.fill(new Day.Strict(), 2, jobCount, vanCount, 10);

        DaResult<Van, Job> result = initialize(day);

        assertThat(day.assigned()).hasSize(placed).doesNotHaveDuplicates();
        assertThat(result.unplaced()).hasSize(jobCount - placed);
    }

    @Test
    void worksWithAllVisitsAtOnePointAndNoDemand() {
        Day.Strict day = day();
        for (Job job : day.jobs) {
            job.site = new Point(500, 500);
            job.weight = 0;
        }

        assertThat(initialize(day).cost()).isZero();
        assertThat(day.assigned()).hasSize(30);
    }

    @Test
    void travelAloneIsEnough() {
        List<Integer> stops = List.of(7, 1, 5, 3, 9);
        RoutingAdapter<String, String, Integer, Integer> adapter =
                (name, model) -> model.travel((a, b) -> Math.abs(a - b));

        DaResult<String, Integer> result = DaInitializer.of(adapter).plan("line", List.of("bike"), stops);

        assertThat(result.routes().get(0).visits()).isIn(List.of(1, 3, 5, 7, 9), List.of(9, 7, 5, 3, 1));
        assertThat(result.cost()).isEqualTo(8);
    }

    @Test
    void plainRoutesWriteNothing() {
        Day.Strict day = day();

        DaResult<Van, Job> result = initializer(model -> {}).plan(day, day.vans, day.jobs);

        assertThat(result.routes()).flatMap(DaResult.Route::visits).hasSize(30);
        assertThat(day.assigned()).isEmpty();
    }

    @Test
    void replacesListsThatAreImmutableOrShared() {
        Day.Loose day = Day.fill(new Day.Loose(), 1, 30, 5, 10);
        List<Job> shared = List.of();
        day.vans.forEach(van -> van.setJobs(shared));

        initialize(day);

        assertThat(day.assigned()).containsExactlyInAnyOrderElementsOf(day.jobs);
    }

    @Test
    void aSetterThatThrowsLeavesNothingHalfWritten() {
        Day.Loose day = Day.fill(new Day.Loose(), 1, 30, 3, 10);
        Van.Loose locked = new Van.Loose() {
            @Override
            public void setJobs(List<Job> jobs) {
                throw new IllegalArgumentException("locked");
            }
        };
        locked.garage = new Point(0, 0);
        locked.maxWeight = 10;
        day.vans.set(2, locked);

        assertThatIllegalArgumentException().isThrownBy(() -> initialize(day)).withMessage("locked");
        assertThat(day.assigned()).isEmpty();
    }

    @Test
    void everyUnplacedVisitHasItsReason() {
        Day.Loose day = Day.fill(new Day.Loose(), 1, 12, 2, 10);
        day.jobs.get(0).weight = 11;
        day.jobs.get(1).closes = 1L;
        day.jobs.get(2).prize = 1L;
        day.jobs.get(2).site = new Point(9000, 9000);
        day.jobs.get(3).skill = "diving";
        day.jobs.get(4).opens = 5000L;
        day.jobs.get(4).closes = 5010L;
        day.jobs.get(4).work = 11;
        Point island = day.jobs.get(5).site;

        DaResult<Van, Job> result = initializer(model -> model.skills(job -> job.skill, van -> van.licences)
                        .window(job -> job.opens, job -> job.closes, DueTimeBounds.SERVICE_END)
                        .travel((from, to) -> to.equals(island) ? Long.MAX_VALUE : from.distanceTo(to)))
                .initialize(day);

        assertThat(result.unplaced())
                .extracting(left -> left.visit().id, DaResult.Unplaced::reason)
                .containsExactly(
                        tuple(0, UnplacedReason.CAPACITY),
                        tuple(1, UnplacedReason.TIME_WINDOW),
                        tuple(2, UnplacedReason.NOT_WORTH_IT),
                        tuple(3, UnplacedReason.NO_ALLOWED_VEHICLE),
                        tuple(4, UnplacedReason.TIME_WINDOW),
                        tuple(5, UnplacedReason.UNREACHABLE));
    }

    @Test
    void anOverbookedFleetServesTheHighestPriorities() {
        Day.Loose day = Day.fill(new Day.Loose(), 3, 30, 1, 10);
        day.jobs.subList(20, 30).forEach(job -> job.priority = 5);

        DaResult<Van, Job> result = DaInitializer.of(new DayAdapter<>()).initialize(day);

        assertThat(day.assigned()).containsExactlyInAnyOrderElementsOf(day.jobs.subList(20, 30));
        assertThat(result.unplaced()).extracting(DaResult.Unplaced::reason).containsOnly(UnplacedReason.FLEET_FULL);
    }

    @Test
    void prizesAreIgnoredWhereEveryVisitMustBeAssigned() {
        Day.Strict day = day();
        day.jobs.forEach(job -> job.prize = 0L);

        assertThat(initialize(day).unplaced()).isEmpty();
    }

    @Test
    void skillsAndThePredicateBothHold() {
        Day.Strict day = Day.fill(new Day.Strict(), 1, 30, 6, 15);
        day.vans.subList(0, 2).forEach(van -> van.licences = Set.of("gas", "water"));
        day.jobs.subList(0, 8).forEach(job -> job.skill = "gas");

        initializer(model -> model.skills(job -> job.skill, van -> van.licences)
                        .canServe((van, job) -> van.id % 2 == job.id % 2))
                .initialize(day);

        assertThat(day.assigned()).hasSize(30);
        assertThat(day.vans).allSatisfy(van -> {
            assertThat(van.hiddenViolations()).isZero();
            assertThat(van.jobs).allMatch(job -> job.id % 2 == van.id % 2);
        });
    }

    @Test
    void waitingCountsAgainstTheDurationUnlessDepartureIsFlexible() {
        Day.Strict day = Day.fill(new Day.Strict(), 1, 1, 1, 10);
        day.jobs.get(0).opens = 10_000L;
        day.vans.get(0).longestTour = 3_000L;

        assertThat(initialize(day).unplaced()).hasSize(1);
        assertThat(initializer(RoutingModel::flexibleDeparture).initialize(day).unplaced())
                .isEmpty();
    }

    static Stream<Arguments> badInput() {
        return Stream.of(
                bad("job-7", "NaN", day -> day.jobs.get(7).site = new Point(Double.NaN, 0)),
                bad("van-2", "Infinity", day -> day.vans.get(2).garage = new Point(0, Double.POSITIVE_INFINITY)),
                bad("job-7", "demand (-3", day -> day.jobs.get(7).weight = -3),
                bad("job-7", "service time (-5)", day -> day.jobs.get(7).work = -5),
                bad("job-7", "no location", day -> day.jobs.get(7).site = null),
                bad("van-2", "no start location", day -> day.vans.get(2).garage = null),
                bad("van-2", "is null", day -> day.vans.get(2).jobs = null),
                bad("van-2", "closes (-1) before it opens (0)", day -> day.vans.get(2).backBy = -1L),
                bad("job-7", "closes (10) before it opens (20)", day -> {
                    day.jobs.get(7).opens = 20L;
                    day.jobs.get(7).closes = 10L;
                }));
    }

    private static Arguments bad(String owner, String fault, Consumer<Day.Strict> damage) {
        return Arguments.of(owner, fault, damage);
    }

    @ParameterizedTest(name = "{0}: {1}")
    @MethodSource("badInput")
    void badInputNamesItsOwnerAndWritesNothing(String owner, String fault, Consumer<Day.Strict> damage) {
        Day.Strict day = day();
        damage.accept(day);

        assertThatIllegalArgumentException()
                .isThrownBy(() -> initialize(day))
                .withMessageContainingAll(owner, fault, "\nMaybe ");
        assertThat(day.vans).allMatch(van -> van.jobs == null || van.jobs.isEmpty());
    }

    @Test
    void negativeTravelNamesTheVisitAndWritesNothing() {
        Day.Strict day = day();
        Point faulty = day.jobs.get(7).site;

        assertThatIllegalArgumentException()
                .isThrownBy(() -> initializer(model -> model.travel((from, to) -> to.equals(faulty) ? -4 : 1))
                        .initialize(day))
                .withMessageContainingAll("job-7", "-4");
        assertThat(day.assigned()).isEmpty();
    }

    @Test
    void aPairThatThrowsIsUnreachableAndIsReported() {
        Day.Strict day = day();
        Point island = day.jobs.get(7).site;

        DaResult<Van, Job> result = initializer(model -> model.travel((from, to) -> {
                    if (from.equals(island) || to.equals(island)) {
                        throw new IllegalStateException("no ferry");
                    }
                    return from.distanceTo(to);
                }))
                .initialize(day);

        assertThat(result.unplaced())
                .containsExactly(new DaResult.Unplaced<>(day.jobs.get(7), UnplacedReason.UNREACHABLE));
        assertThat(result.warnings()).anyMatch(warning -> warning.contains("no ferry"));
    }

    @Test
    void travelThatNeverWorksIsAnError() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> initializer(model -> model.travel((from, to) -> {
                            throw new NullPointerException("matrix");
                        }))
                        .initialize(day()))
                .withMessageContaining("not filled in")
                .withCauseInstanceOf(NullPointerException.class);
    }

    @Test
    void aMatrixThatIsTooSmallIsAnError() {
        double[] tooSmall = new double[900];

        assertThatIllegalArgumentException()
                .isThrownBy(() -> initializer(model -> model.travel((from, to) -> tooSmall[(int) to.x()]))
                        .initialize(day()))
                .withCauseInstanceOf(ArrayIndexOutOfBoundsException.class);
    }

    @Test
    void anAdapterWithoutTravelIsAnError() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> DaInitializer.of((day, model) -> {}).initialize(day()))
                .withMessageContaining("no travel");
    }

    @Test
    void theListenerSeesClustersSplitAsItCoolsAndChangesNothing() {
        Day.Strict watched = Day.fill(new Day.Strict(), 1, 80, 10, 10);
        Day.Strict unwatched = Day.fill(new Day.Strict(), 1, 80, 10, 10);
        List<AnnealingStep<Job>> steps = new ArrayList<>();

        initializer(model -> {}).withAnnealingListener(steps::add).initialize(watched);
        initialize(unwatched);

        AnnealingStep<Job> last = steps.get(steps.size() - 1);
        assertThat(steps).extracting(step -> -step.temperature()).isSorted();
        assertThat(steps.get(0).clusterCount()).isLessThan(last.clusterCount());
        assertThat(last.visits()).isEqualTo(watched.jobs);
        assertThat(IntStream.range(0, 80).map(last::clusterOf).distinct()).hasSizeBetween(6, last.clusterCount());
        assertThat(watched.routeIds()).isEqualTo(unwatched.routeIds());
    }

    @Test
    void readingALargeProblemNoticesTermination() {
        Day.Strict day = Day.fill(new Day.Strict(), 1, 20_000, 2_000, 20);
        AtomicInteger asked = new AtomicInteger();

        DaResult<Van, Job> result = initializer(model -> model.canServe((van, job) -> asked.incrementAndGet() > 0))
                .initialize(day, () -> asked.get() > 1_000);

        assertThat(asked).hasValueLessThan(20_000 * 2_000 / 2);
        assertThat(result.terminatedEarly()).isTrue();
        assertThat(result.unplaced()).hasSize(20_000).allMatch(left -> left.reason() == UnplacedReason.TERMINATED);
        assertThat(day.assigned()).isEmpty();
    }
}
