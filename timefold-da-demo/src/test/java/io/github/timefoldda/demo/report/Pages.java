package io.github.timefoldda.demo.report;

import io.github.timefoldda.DaSettings;
import io.github.timefoldda.demo.Samples;
import io.github.timefoldda.demo.instance.Instance;
import io.github.timefoldda.demo.run.Comparison;
import io.github.timefoldda.demo.run.Construction;
import io.github.timefoldda.demo.run.Evaluation;
import io.github.timefoldda.demo.run.Run;
import io.github.timefoldda.demo.run.Runner;
import io.github.timefoldda.demo.run.Scorer;
import io.github.timefoldda.demo.run.StopSignal;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;

/** Makes reports for the tests. */
public final class Pages {

    static final String MARKUP = "</script><img src=x onerror=alert(1)><!-- {{data}} $1 &amp;";

    private static final Runner RUNNER =
            new Runner(Duration.ZERO, DaSettings.defaults().withPolishEffort(0), true, new StopSignal());

    private Pages() {}

    static Comparison solved(Instance instance, Construction... arms) {
        List<Run> runs =
                Arrays.stream(arms).map(arm -> RUNNER.run(instance, arm)).toList();
        return new Comparison(null, instance, OptionalDouble.empty(), runs);
    }

    /** As if local search had turned the first routes into the second. */
    public static Comparison given(Instance instance, List<List<Integer>> constructed, List<List<Integer>> best) {
        Evaluation first = Scorer.evaluate(instance, constructed);
        Evaluation last = Scorer.evaluate(instance, best);
        List<Run.Improvement> curve = List.of(
                new Run.Improvement(100, first.cost(), first.score()),
                new Run.Improvement(600, last.cost(), last.score()));
        Run run = new Run(Construction.DEFAULT, first, last, 100, 1000, curve, List.of(), null, false);
        return new Comparison(null, instance, OptionalDouble.empty(), List.of(run));
    }

    /** A run that used up the budget of {@link #htmlAfterASecond} on its first routes. */
    static Run outOfTime(Instance instance, List<List<Integer>> routes) {
        Evaluation plan = Scorer.evaluate(instance, routes);
        List<Run.Improvement> curve = List.of(new Run.Improvement(1001, plan.cost(), plan.score()));
        return new Run(Construction.DEFAULT, plan, plan, 1001, 1001, curve, List.of(), null, false);
    }

    static Comparison of(Instance instance, Run... runs) {
        return new Comparison(null, instance, OptionalDouble.empty(), List.of(runs));
    }

    /** The plan, a vehicle and a visit are all named {@link #MARKUP}. */
    static Instance namedInMarkup() {
        return Samples.parse(Samples.text("day.json")
                .replace("market day", MARKUP)
                .replace("\"red\"", '"' + MARKUP + '"')
                .replace("Florist", MARKUP));
    }

    public static String html(Comparison... comparisons) {
        return Report.html(List.of(comparisons), RUNNER, new TransferLimits(null, null));
    }

    static String htmlAfterASecond(Comparison comparison) {
        Runner runner = new Runner(Duration.ofSeconds(1), DaSettings.defaults());
        return Report.html(List.of(comparison), runner, new TransferLimits(null, null));
    }
}
