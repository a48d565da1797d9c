package io.github.timefoldda.internal.binding;

import static io.github.timefoldda.fixture.Line.at;
import static org.assertj.core.api.Assertions.assertThat;

import ai.timefold.solver.core.api.domain.variable.PreviousElementShadowVariable;
import io.github.timefoldda.fixture.Line;
import io.github.timefoldda.fixture.Line.Spot;
import io.github.timefoldda.internal.model.Hint;
import io.github.timefoldda.internal.model.ModelSpec;
import io.github.timefoldda.internal.model.Origin;
import io.github.timefoldda.internal.model.Property;
import io.github.timefoldda.internal.model.Roster;
import java.time.LocalTime;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class HintsTest {

    record Van(Spot depot, LocalTime maxEndTime, double speed, Set<String> skills, int maxStops, String range) {}

    record Order(Job pickupStop) {}

    @SuppressWarnings("DoNotCallSuggester") // Only reflection could call them.
    static final class Job {
        final Spot location = at(1);
        final String requiredSkill = "gas";
        Integer deadline;
        Job dropOff;
        Order order;

        @PreviousElementShadowVariable(sourceVariableName = "jobs")
        Job before;

        int getWeight() {
            throw new IllegalStateException("not weighed");
        }

        Job detach() {
            throw new AssertionError("A method that is no getter of a likely name was called.");
        }
    }

    private final Job first = new Job();
    private final Job second = new Job();
    private final Roster roster = Roster.unrouted(
            List.of(new Van(at(0), LocalTime.NOON, 0, Set.of("gas"), 0, "far")), List.of(first, second));

    private ModelSpec bind(String properties) {
        return new PropertyBinder(Line.properties(properties)).describe("day", roster);
    }

    @Test
    void membersThatLookLikeRulesAreNamedAndNotBound() {
        first.dropOff = second;
        second.order = new Order(first);
        second.before = first;

        ModelSpec spec = bind("");

        assertThat(Hints.of(spec, roster))
                .allMatch(hint -> !spec.has(hint.property()))
                .extracting(hint -> hint.advice().replace("set the custom property ", ""))
                .containsExactlyInAnyOrder(
                        "shiftEnd to maxEndTime",
                        "speed to speed",
                        "maxStops to maxStops",
                        "skills to skills",
                        "requiredSkills to requiredSkill",
                        "delivery to dropOff",
                        "pickup to order.pickupStop");
    }

    @Test
    void whatIsBoundInAnyRoleEarnsNoHint() {
        first.dropOff = second;

        ModelSpec spec = bind(
                "delivery=dropOff latestServiceEnd=maxEndTime fixedCost=maxStops skills=skills requiredSkills=requiredSkill");

        assertThat(Hints.of(spec, roster)).extracting(Hint::member).containsExactly("Van.speed");
    }

    @Test
    void theAdviceForAnAdapterIsToDescribeIt() {
        ModelSpec spec = new ModelSpec();
        spec.note(Property.TRAVEL, Origin.ADAPTER);

        assertThat(Hints.of(spec, roster))
                .extracting(Hint::advice)
                .contains("describe Van.maxEndTime in the adapter, as shiftEnd");
    }
}
