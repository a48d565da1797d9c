package io.github.timefoldda.internal.score.audit;

import io.github.timefoldda.internal.score.audit.RouteProbe.Weight;
import io.github.timefoldda.internal.score.audit.TrialRoutes.Trial;
import io.github.timefoldda.internal.score.draft.Levels;
import io.github.timefoldda.internal.score.forecast.Forecast;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * How the score relates to the described cost.
 *
 * @param level the level of the score that tells routes apart
 * @param scale what a unit of cost loses there; 0 if the trials could not tell
 * @param isDescribed false if the trials showed that the score asks for something else
 */
public record Objective(int level, double scale, boolean isDescribed) {

    /** A score may round each leg, so a difference below this share of the cost is none. */
    private static final double TOLERANCE = 0.02;

    private static final int TRIAL_COUNT = 6;
    private static final int GROUPS_PER_TRIAL = 4;

    /** What joining some visits on one route gained over serving each alone, which cancels what each is worth. */
    private record Joining(Weight saved, double size, int joinCount) {}

    /** Takes the description at its word. */
    public static Objective assumed(Levels score) {
        return new Objective(score.count() - 1, 0, true);
    }

    /** @param rules for the trial routes; the next are only taken if no route keeps the one before */
    static Objective measure(TrialRoutes trials, RouteProbe probe, Forecast... rules) {
        List<Joining> joinings = new ArrayList<>();
        for (int index = 0; index < rules.length && joinings.isEmpty(); index++) {
            for (int attempt = 0; attempt < 3 * TRIAL_COUNT && joinings.size() < TRIAL_COUNT; attempt++) {
                Trial trial = trials.within(rules[index], GROUPS_PER_TRIAL);
                if (trial != null && trial.additions().size() > 1) {
                    weigh(trial, probe, joinings);
                }
            }
        }
        Levels score = probe.empty;
        int first = Math.min(score.hardCount(), score.count() - 1);
        IntPredicate responds =
                level -> joinings.stream().anyMatch(joining -> joining.saved.gain()[level] != 0);
        int[] responding =
                IntStream.range(first, score.count()).filter(responds).toArray();
        if (responding.length == 0) {
            return assumed(score);
        }
        // A level that gains the same from every joining counts something, such as the vehicles in use.
        int level = IntStream.of(responding)
                .filter(each -> joinings.stream()
                                .mapToDouble(joining -> joining.saved.gain()[each] / joining.joinCount)
                                .distinct()
                                .count()
                        > 1)
                .findFirst()
                .orElse(responding[0]);
        double product = 0;
        double square = 0;
        for (Joining joining : joinings) {
            product -= joining.saved.gain()[level] * joining.saved.cost();
            square += joining.saved.cost() * joining.saved.cost();
        }
        Objective fitted = new Objective(level, product > 0 ? product / square : 0, true);
        boolean fits = level == responding[0]
                && joinings.stream().allMatch(joining -> fitted.isSmall(fitted.surplus(joining.saved), joining.size));
        return new Objective(level, fitted.scale, fits);
    }

    private static void weigh(Trial trial, RouteProbe probe, List<Joining> joinings) {
        Weight whole = probe.of(trial.vehicle(), trial.route());
        if (whole == null) {
            return;
        }
        double[] gain = whole.gain();
        double cost = whole.cost();
        for (int[] addition : trial.additions()) {
            Weight part = probe.alone(trial.vehicle(), addition);
            if (part == null) {
                return;
            }
            gain = RouteProbe.minus(gain, part.gain());
            cost -= part.cost();
        }
        joinings.add(new Joining(
                new Weight(gain, cost),
                Math.max(Math.abs(cost), whole.cost()),
                trial.additions().size() - 1));
    }

    /** Whether the score is known to follow the described cost. */
    boolean isKnown() {
        return isDescribed && scale > 0;
    }

    /** What the cost level gains beyond what the cost explains. */
    double surplus(Weight weight) {
        return weight.gain()[level] + scale * weight.cost();
    }

    /** Whether a difference on the cost level is negligible beside this much cost. */
    boolean isSmall(double difference, double cost) {
        return Math.abs(difference) <= TOLERANCE * scale * Math.abs(cost);
    }
}
