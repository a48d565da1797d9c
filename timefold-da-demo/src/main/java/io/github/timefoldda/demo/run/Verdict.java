package io.github.timefoldda.demo.run;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Says in one sentence how a comparison came out, whoever won. */
public final class Verdict {

    /** A smaller difference would print as 0.0%. */
    private static final double TIE_PERCENT = 0.05;

    private Verdict() {}

    /** Over several instances. */
    public static String of(List<Comparison> comparisons) {
        if (comparisons.size() == 1) {
            return of(comparisons.get(0));
        }
        int won = 0;
        int lost = 0;
        for (Comparison comparison : comparisons) {
            Optional<Evaluation> da = plan(comparison, Construction.DA);
            Optional<Evaluation> standard = plan(comparison, Construction.DEFAULT);
            int order = da.isPresent() && standard.isPresent()
                    ? da.get().score().compareTo(standard.get().score())
                    : 0;
            won += order > 0 ? 1 : 0;
            lost += order < 0 ? 1 : 0;
        }
        return "DA scores better than Timefold's default on " + won + " of " + comparisons.size() + " files"
                + (lost > 0 ? ", and worse on " + lost + "." : ".");
    }

    public static String of(Comparison comparison) {
        Optional<Evaluation> da = plan(comparison, Construction.DA);
        Optional<Evaluation> standard = plan(comparison, Construction.DEFAULT);
        if (da.isPresent() && standard.isPresent()) {
            return between(da.get(), standard.get());
        }
        return of(comparison.runs().get(0).best());
    }

    public static String of(Evaluation plan) {
        if (plan.feasible()) {
            return "The plan is feasible, with " + count(plan.vehicles(), "vehicle") + ".";
        }
        return plan.score().hardScore() < 0
                ? "The plan is not feasible: it breaks hard constraints."
                : "The plan is not feasible: it leaves out " + count(plan.unassignedRequired(), "required visit") + ".";
    }

    private static String between(Evaluation da, Evaluation standard) {
        if (!da.feasible() || !standard.feasible()) {
            if (da.feasible()) {
                return "DA found a feasible plan, and Timefold's default did not.";
            }
            return standard.feasible()
                    ? "Timefold's default found a feasible plan, and DA did not."
                    : "Neither DA nor Timefold's default found a feasible plan.";
        }
        if (standard.cost() == 0 && da.cost() > 0) {
            return "DA's plan costs more than Timefold's default, which costs nothing.";
        }
        double percent = standard.cost() == 0 ? 0 : 100 * (da.cost() / standard.cost() - 1);
        return Math.abs(percent) < TIE_PERCENT
                ? "DA's plan costs the same as Timefold's default."
                : String.format(
                        Locale.ROOT,
                        "DA's plan costs %.1f%% %s than Timefold's default.",
                        Math.abs(percent),
                        percent < 0 ? "less" : "more");
    }

    private static Optional<Evaluation> plan(Comparison comparison, Construction construction) {
        return comparison.runs().stream()
                .filter(run -> run.construction() == construction)
                .map(Run::best)
                .findFirst();
    }

    private static String count(int count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }
}
