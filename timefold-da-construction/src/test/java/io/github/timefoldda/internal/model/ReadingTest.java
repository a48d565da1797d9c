package io.github.timefoldda.internal.model;

import static io.github.timefoldda.fixture.Line.at;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.timefoldda.fixture.Line;
import io.github.timefoldda.fixture.Line.Spot;
import io.github.timefoldda.internal.binding.PropertyBinder;
import io.github.timefoldda.internal.problem.VehicleSpec;
import java.util.List;
import org.junit.jupiter.api.Test;

class ReadingTest {

    record Job(Spot location, List<Integer> demand, int opens, int maxEndTime, int serviceDuration) {}

    record Van(Spot depot, List<Integer> capacity, int shiftEnd) {}

    private final StopSignal stop = new StopSignal(() -> false);
    private final Roster roster = Roster.unrouted(
            List.of(new Van(at(0), List.of(7, 8), 90)), List.of(new Job(at(1), List.of(1, 2), 20, 25, 10)));
    private final ModelSpec spec = new PropertyBinder(Line.properties("readyTime=opens")).describe("day", roster);
    private final Reading reading =
            new ProblemReader(spec, roster, stop).read(ProblemReader.Mode.STRICT, warning -> {});

    @Test
    void theDescriptionTellsWhatWasGivenFromWhatWasGuessed() {
        assertThat(spec.origin(Property.READY_TIME)).isEqualTo(new Origin("Job.opens", false));
        assertThat(spec.origin(Property.DUE_TIME)).isEqualTo(new Origin("Job.maxEndTime", true));
        assertThat(spec.origin(Property.DUE_TIME_BOUNDS).isGuessed()).isTrue();
        assertThat(spec.dimensions().get(1).origin()).isEqualTo(new Origin("Van.capacity[1]", true));
        assertThat(spec.origin(Property.MAX_DURATION)).isNull();
    }

    @Test
    void aWindowThatBoundsTheStartIsNoLongerTooShort() {
        Reading corrected = reading.reread(spec.withDueTimeBoundsEnd(false), stop);

        assertThat(corrected.tooShort().stream()).isEmpty();
        assertThat(corrected.problem().visit(0).latestStart()).isEqualTo(25);
        assertThat(corrected.problem().vehicle(0).allowedVisits()).isNull();
        assertThat(reading.reread(spec, stop).tooShort().stream()).containsExactly(0);
    }

    @Test
    void correctionsAddUp() {
        ModelSpec corrected = spec.without(Property.READY_TIME, Property.DUE_TIME)
                .withoutDimension(0)
                .withMoved(Property.SHIFT_END, Property.LATEST_SERVICE_END);

        var problem = reading.reread(corrected, stop).problem();

        VehicleSpec van = problem.vehicle(0);
        assertThat(problem.visit(0).latestStart()).isInfinite();
        assertThat(problem.visit(0).demand()).containsExactly(2);
        assertThat(van.capacity()).containsExactly(8);
        assertThat(van.shiftEnd()).isInfinite();
        assertThat(van.latestServiceEnd()).isEqualTo(90);
    }
}
