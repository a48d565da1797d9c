package io.github.timefoldda.internal.timefold;

import static org.assertj.core.api.Assertions.assertThat;

import ai.timefold.solver.core.api.score.Score;
import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import ai.timefold.solver.core.api.score.buildin.simplelong.SimpleLongScore;
import io.github.timefoldda.fixture.Day;
import io.github.timefoldda.fixture.Job;
import io.github.timefoldda.fixture.Point;
import io.github.timefoldda.fixture.Van;
import io.github.timefoldda.internal.binding.PropertyBinder;
import io.github.timefoldda.internal.routing.Options;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** No released Timefold marks plans as invalid yet, so a director of our own stands in for one that does. */
class InvalidPlansTest {

    /** To it, shadow variables loop where a job is followed at once by one whose id leaves the same rest by 3. */
    private record LoopingDirector(Day<?> day, boolean throwsOnLoop, boolean hasHardLevel) implements Director {

        boolean loops() {
            return day.vans().stream()
                    .anyMatch(van -> IntStream.range(1, van.jobs().size())
                            .anyMatch(index -> van.jobs().get(index - 1).id % 3
                                    == van.jobs().get(index).id % 3));
        }

        @Override
        public Score<?> score() {
            long cost = 10_000L * (day.jobs().size() - day.assigned().size());
            for (Van van : day.vans()) {
                Point here = van.garage;
                for (Job job : van.jobs()) {
                    cost += here.distanceTo(job.site);
                    here = job.site;
                }
                cost += here.distanceTo(van.garage);
            }
            return loops() ? null : hasHardLevel ? HardSoftLongScore.ofSoft(-cost) : SimpleLongScore.of(-cost);
        }

        @Override
        public void splice(ListVariable variable, List<Splice> splices, List<Object> newcomers) {
            splices.forEach(splice -> splice.applyTo(variable));
            failOnLoop();
        }

        @Override
        public void remove(ListVariable variable, Object vehicle, int index) {
            variable.get(vehicle).remove(index);
            failOnLoop();
        }

        private void failOnLoop() {
            if (throwsOnLoop && loops()) {
                throw new IllegalStateException("The solution is structurally flawed.");
            }
        }

        @Override
        public Object solution() {
            return day;
        }

        @Override
        public Object solverIdentity() {
            return day;
        }
    }

    @ParameterizedTest
    @CsvSource({"false,false,true", "false,true,true", "true,false,true", "true,true,false", "false,false,false"})
    void anInvalidPlanIsNeverTheBest(boolean allowsUnassigned, boolean throwsOnLoop, boolean hasHardLevel) {
        Day<?> day = Day.fill(allowsUnassigned ? new Day.Loose() : new Day.Strict(), 1, 30, 5, 100);
        LoopingDirector director = new LoopingDirector(day, throwsOnLoop, hasHardLevel);
        PropertyBinder binder = new PropertyBinder(Map.of("location", "site", "depot", "garage"));
        Options options = new Options(false, 0.05, null, 1, null, null, null);

        new PhaseRun(director, Solve.join(director, () -> false), binder, options, false, null, () -> false).run();

        assertThat(director.loops()).isFalse();
        assertThat(day.assigned()).hasSize(30);
    }
}
