package io.github.timefoldda.demo.run;

import io.github.timefoldda.demo.instance.Instance;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Says how a comparison came out, whoever won. A run that was cut short is not said to have failed. */
public final class Verdict {

    /** A smaller difference would print as 0.0%. */
    private static final double TIE_PERCENT = 0.05;

    private static final String DEFAULT = "Timefold's default";

    private Verdict() {}

    /** Over several instances, each of whose runs had the budget. */
    public static String of(List<Comparison> comparisons, Duration budget) {
        if (comparisons.size() == 1) {
            return of(comparisons.get(0), budget);
        }
        List<Integer> orders =
                comparisons.stream().flatMap(both -> order(both).stream()).toList();
        long won = orders.stream().filter(order -> order > 0).count();
        long lost = orders.stream().filter(order -> order < 0).count();
        return "DA scores better than " + DEFAULT + " on " + won + " of " + count(orders.size(), "file")
                + (lost > 0 ? ", and worse on " + lost + "." : ".")
                + timeouts(comparisons, Construction.DA, "DA", budget)
                + timeouts(comparisons, Construction.DEFAULT, "The default", budget);
    }

    public static String of(Comparison comparison, Duration budget) {
        Optional<Run> da = run(comparison, Construction.DA);
        Optional<Run> standard = run(comparison, Construction.DEFAULT);
        if (da.isPresent() && standard.isPresent()) {
            return between(comparison, da.get(), standard.get(), budget);
        }
        Run only = da.orElse(comparison.runs().get(0));
        return cutShort(only, budget).map(how -> "The solver " + how + ".").orElseGet(() -> of(only.best()));
    }

    public static String of(Evaluation plan) {
        if (plan.feasible()) {
            return "The plan is feasible, with " + count(plan.vehicles(), "vehicle") + ".";
        }
        return plan.score().hardScore() < 0
                ? "The plan is not feasible: it breaks hard constraints."
                : "The plan is not feasible: it leaves out " + count(plan.unassignedRequired(), "required visit") + ".";
    }

    /** Whether two plans do the same work within the rules. Otherwise one may be cheap for a bad reason. */
    public static boolean costsCompare(Instance instance, Evaluation one, Evaluation other) {
        return one.score().hardScore() == 0
                && other.score().hardScore() == 0
                && one.unassignedRequired() == other.unassignedRequired()
                && requiredServed(instance, one).equals(requiredServed(instance, other));
    }

    private static Set<Integer> requiredServed(Instance instance, Evaluation plan) {
        return plan.routes().stream()
                .flatMap(List::stream)
                .filter(visit -> instance.customers().get(visit).prize() == null)
                .collect(Collectors.toSet());
    }

    private static String between(Comparison comparison, Run da, Run standard, Duration budget) {
        Optional<String> daCut = cutShort(da, budget);
        Optional<String> standardCut = cutShort(standard, budget);
        if (daCut.isPresent() || standardCut.isPresent()) {
            return "DA " + daCut.orElse(outcome(da)) + ". " + DEFAULT + " " + standardCut.orElse(outcome(standard))
                    + ".";
        }
        if (costsCompare(comparison.instance(), da.best(), standard.best())) {
            int left = da.best().unassignedRequired();
            return (left > 0 ? "Both plans leave out " + count(left, "required visit") + ". " : "")
                    + costs(da.best().cost(), standard.best().cost())
                    + (da.ranOutOfTime(budget) ? " DA ran out of time." : "")
                    + (standard.ranOutOfTime(budget) ? " The default ran out of time." : "");
        }
        if (da.best().feasible()) {
            return "DA found a feasible plan, and " + DEFAULT + " did not.";
        }
        return standard.best().feasible()
                ? DEFAULT + " found a feasible plan, and DA did not."
                : "Neither DA nor " + DEFAULT + " found a feasible plan.";
    }

    private static String costs(double da, double standard) {
        if (standard == 0 && da > 0) {
            return "DA's plan costs more than " + DEFAULT + ", which costs nothing.";
        }
        double percent = standard == 0 ? 0 : 100 * (da / standard - 1);
        return Math.abs(percent) < TIE_PERCENT
                ? "DA's plan costs the same as " + DEFAULT + "."
                : String.format(
                        Locale.ROOT,
                        "DA's plan costs %.1f%% %s than %s.",
                        Math.abs(percent),
                        percent < 0 ? "less" : "more",
                        DEFAULT);
    }

    /** What ended a run before it had a feasible plan, if that was the clock or the user. */
    private static Optional<String> cutShort(Run run, Duration budget) {
        if (run.best().feasible() || !(run.interrupted() || run.ranOutOfTime(budget))) {
            return Optional.empty();
        }
        int left = run.best().unassignedRequired();
        return Optional.of((run.interrupted() ? "was stopped" : "ran out of time")
                + (left > 0 ? ", with " + count(left, "visit") + " still to place" : " before its plan was feasible"));
    }

    private static String outcome(Run run) {
        return run.best().feasible() ? "found a feasible plan" : "found no feasible plan";
    }

    /** Positive where DA scores better, and empty unless both ran. */
    private static Optional<Integer> order(Comparison comparison) {
        return run(comparison, Construction.DA)
                .flatMap(da -> run(comparison, Construction.DEFAULT)
                        .map(standard ->
                                da.best().score().compareTo(standard.best().score())));
    }

    private static String timeouts(List<Comparison> comparisons, Construction arm, String who, Duration budget) {
        Stream<Run> runs = comparisons.stream().flatMap(comparison -> run(comparison, arm).stream());
        long count = runs.filter(run -> run.ranOutOfTime(budget)).count();
        return count == 0 ? "" : " " + who + " ran out of time on " + count + ".";
    }

    private static Optional<Run> run(Comparison comparison, Construction construction) {
        return comparison.runs().stream()
                .filter(run -> run.construction() == construction)
                .findFirst();
    }

    private static String count(int count, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
    }
}
