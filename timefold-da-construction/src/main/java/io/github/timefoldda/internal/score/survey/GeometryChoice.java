package io.github.timefoldda.internal.score.survey;

import io.github.timefoldda.internal.binding.Geometry;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** Chooses the geometry whose lengths best explain what a few short routes lose in the score. */
final class GeometryChoice {
    private static final int ROUTES_PER_SIZE = 8;
    private static final int MAX_SIZE = 3;
    /** A rival must leave less than this share of what a likelier geometry leaves unexplained. */
    private static final double MARGIN = 0.7;
    /** Below this, what is left unexplained is rounding. */
    private static final double EXACT = 1e-5;

    private static final double GOOD = 0.1;
    private static final double USELESS = 0.5;

    /**
     * @param unexplained the share of the losses' variance
     * @param scale what a unit of length loses
     */
    private record Fit(double unexplained, double scale) {
        static final Fit NONE = new Fit(1, 1);

        boolean beats(Fit other) {
            return unexplained < USELESS && unexplained < MARGIN * other.unexplained - EXACT;
        }
    }

    private record Result(Trial trial, List<Double> loss) {}

    private final TrialScores scores;
    private final List<List<Result>> resultsBySize = new ArrayList<>();
    private @Nullable Geometry best;
    private Fit bestFit = Fit.NONE;

    /** @param fallback taken where the score cannot tell; null for none */
    GeometryChoice(TrialScores scores, @Nullable Geometry fallback) {
        this.scores = scores;
        Sample sample = scores.sample();
        SampleLegs roads = fallback == null ? null : legsOf(fallback);
        Random random = new Random(0);
        for (int size = 1; size <= MAX_SIZE; size++) {
            List<Result> results = new ArrayList<>();
            for (int attempt = 0; attempt < 8 * ROUTES_PER_SIZE && results.size() < ROUTES_PER_SIZE; attempt++) {
                int vehicle = attempt % sample.vehicles().length;
                int[] visits = random.ints(size, 0, sample.visits().length)
                        .distinct()
                        .filter(visit -> sample.mayTake(vehicle, visit))
                        .toArray();
                Trial trial = new Trial(vehicle, visits);
                // The score may not be able to bear a leg that has no road.
                if (visits.length == size && (roads == null || !Double.isNaN(roads.length(trial)))) {
                    results.add(new Result(
                            trial, Arrays.stream(scores.loss(trial)).boxed().toList()));
                }
            }
            resultsBySize.add(results);
        }
        if (fallback != null) {
            take(fallback, fit(fallback));
        }
    }

    void offer(Geometry geometry) {
        Fit fit = bestFit.unexplained < EXACT ? Fit.NONE : fit(geometry);
        if (fit.beats(bestFit)) {
            take(geometry, fit);
        }
    }

    private void take(Geometry geometry, Fit fit) {
        best = fit.unexplained < USELESS ? geometry.scaledBy(fit.scale) : geometry;
        bestFit = fit;
    }

    /** Null if nothing explains the score. */
    @Nullable
    Geometry best() {
        return best;
    }

    boolean isGood() {
        return bestFit.unexplained < GOOD;
    }

    private SampleLegs legsOf(Geometry geometry) {
        return new SampleLegs(
                scores.sample(), geometry, geometry.travel(), scores.draft().stop());
    }

    /** On the first soft level that it explains. */
    private Fit fit(Geometry geometry) {
        SampleLegs legs = legsOf(geometry);
        for (int level = scores.empty().hardCount(); level < scores.empty().count(); level++) {
            Fit fit = fit(legs, level);
            if (fit.unexplained < USELESS) {
                return fit;
            }
        }
        return Fit.NONE;
    }

    /** Routes are only compared with others of their size, which cancels what each vehicle and each visit costs. */
    private Fit fit(SampleLegs legs, int level) {
        double product = 0;
        double lengthSquares = 0;
        double lossSquares = 0;
        for (List<Result> results : resultsBySize) {
            double[] lengths = centred(results.stream().mapToDouble(result -> legs.length(result.trial)));
            double[] losses = centred(results.stream().mapToDouble(result -> result.loss.get(level)));
            for (int index = 0; index < lengths.length; index++) {
                product += lengths[index] * losses[index];
                lengthSquares += lengths[index] * lengths[index];
                lossSquares += losses[index] * losses[index];
            }
        }
        return product > 0
                ? new Fit(1 - product * product / (lengthSquares * lossSquares), product / lengthSquares)
                : Fit.NONE;
    }

    private static double[] centred(DoubleStream values) {
        double[] all = values.toArray();
        double mean = Arrays.stream(all).average().orElse(0);
        return Arrays.stream(all).map(value -> value - mean).toArray();
    }
}
