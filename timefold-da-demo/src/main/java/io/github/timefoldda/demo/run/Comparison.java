package io.github.timefoldda.demo.run;

import io.github.timefoldda.demo.input.Reading;
import io.github.timefoldda.demo.instance.Instance;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * The runs on one instance.
 *
 * @param file as the user named it, or null for the generated city
 */
public record Comparison(
        @Nullable String file, Instance instance, OptionalDouble bestKnownCost, List<Run> runs, Reading reading) {

    /** For an instance whose reading left nothing to say. */
    public Comparison(@Nullable String file, Instance instance, OptionalDouble bestKnownCost, List<Run> runs) {
        this(file, instance, bestKnownCost, runs, Reading.NONE);
    }

    /** How far a plan's cost is above the best known, in percent. An infeasible plan has no gap. */
    public OptionalDouble gapPercent(Evaluation plan) {
        return plan.feasible() && bestKnownCost.orElse(0) > 0
                ? OptionalDouble.of(100 * (plan.cost() / bestKnownCost.getAsDouble() - 1))
                : OptionalDouble.empty();
    }

    public boolean hasFeasiblePlan() {
        return runs.stream().anyMatch(run -> run.best().feasible());
    }
}
