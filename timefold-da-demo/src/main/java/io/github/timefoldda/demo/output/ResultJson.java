package io.github.timefoldda.demo.output;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.github.timefoldda.DaResult;
import io.github.timefoldda.demo.instance.Instance;
import io.github.timefoldda.demo.run.Comparison;
import io.github.timefoldda.demo.run.Evaluation;
import io.github.timefoldda.demo.run.Run;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** The results that {@code --json} prints. People store them: add fields, but never rename, retype or drop one. */
public final class ResultJson {

    private static final int DECIMALS = 4;

    private ResultJson() {}

    /** One object per run. */
    public static ArrayNode of(List<Comparison> comparisons) {
        ArrayNode array = JsonNodeFactory.instance.arrayNode();
        for (Comparison comparison : comparisons) {
            comparison.runs().forEach(run -> array.add(of(comparison, run)));
        }
        return array;
    }

    public static ObjectNode of(Comparison comparison, Run run) {
        ObjectNode json = ofPlan(comparison, run.best())
                .put("construction", run.construction().toString())
                .put("constructionMillis", Math.round(run.constructionMillis()))
                .put("totalMillis", Math.round(run.totalMillis()))
                .put("interrupted", run.interrupted());
        describe(json.putObject("afterConstruction"), comparison, run.constructed());
        ObjectNode stages = json.putObject("stageMillis");
        DaResult<?, ?> result = run.daResult();
        if (result != null) {
            result.stageTimes()
                    .forEach((stage, time) -> stages.put(
                            stage.name().toLowerCase(Locale.ROOT), Numbers.rounded(time.toNanos() / 1e6, 1)));
        }
        return json;
    }

    /** What can be said of a plan without knowing how it was made. */
    public static ObjectNode ofPlan(Comparison comparison, Evaluation plan) {
        Instance instance = comparison.instance();
        ObjectNode json = JsonNodeFactory.instance
                .objectNode()
                .put("instance", instance.name())
                .put("file", comparison.file())
                .put("visits", instance.customers().size())
                .put("fleet", instance.fleet().size())
                .put("rounding", instance.roundingName())
                .put("costUnit", instance.measures().costUnit())
                .put("scoreScale", instance.units().scale())
                .put("bestKnownCost", orNull(comparison.bestKnownCost()));
        describe(json, comparison, plan);
        comparison.reading().warnings().forEach(json.putArray("warnings")::add);
        comparison.reading().notRead().forEach(json.putArray("notRead")::add);
        return json;
    }

    private static ObjectNode describe(ObjectNode json, Comparison comparison, Evaluation plan) {
        return json.put("cost", Numbers.rounded(plan.cost(), DECIMALS))
                .put("gapPercent", orNull(comparison.gapPercent(plan)))
                .put("feasible", plan.feasible())
                .put("unassigned", plan.unassigned())
                .put("unassignedRequired", plan.unassignedRequired())
                .put("late", plan.late())
                .put("vehicles", plan.vehicles())
                .put("score", plan.score().toString());
    }

    private static @Nullable BigDecimal orNull(OptionalDouble value) {
        return value.isPresent() ? Numbers.rounded(value.getAsDouble(), DECIMALS) : null;
    }
}
