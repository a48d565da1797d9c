package io.github.timefoldda.benchmark;

import io.github.timefoldda.benchmark.arm.Outcome;
import io.github.timefoldda.demo.run.Evaluation;
import io.github.timefoldda.demo.run.Scorer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;

/**
 * One arm on one instance. Every plan is judged by the demo's constraint streams, not by the solver that made it.
 *
 * @param finished whether every repeat gave a plan
 * @param valid whether every repeat's plan is feasible and complete
 * @param gap in percent, the mean of the repeats
 * @param seconds the median of the repeats
 */
record Measurement(boolean finished, boolean valid, double gap, double seconds) {

    static final Measurement NO_PLAN = new Measurement(false, false, Double.NaN, Double.NaN);

    static Measurement take(Case test, int repeats, Supplier<Outcome> arm) {
        boolean valid = true;
        double cost = 0;
        List<Double> seconds = new ArrayList<>();
        for (int repeat = 0; repeat < repeats; repeat++) {
            System.gc();
            Outcome outcome = arm.get();
            if (outcome.routes() == null) {
                return NO_PLAN;
            }
            Evaluation evaluation = Scorer.evaluate(test.instance(), outcome.routes());
            valid &= evaluation.feasible();
            cost += evaluation.cost() / repeats;
            seconds.add(outcome.seconds());
        }
        return new Measurement(true, valid, test.gap(cost), median(seconds));
    }

    static double median(List<Double> values) {
        List<Double> sorted = values.stream().sorted().toList();
        return sorted.isEmpty()
                ? Double.NaN
                : (sorted.get(sorted.size() / 2) + sorted.get((sorted.size() - 1) / 2)) / 2;
    }

    @Override
    public String toString() {
        return finished
                ? String.format(Locale.ROOT, "%.2f%% in %.2f s%s", gap, seconds, valid ? "" : ", invalid")
                : "no plan in time";
    }
}
