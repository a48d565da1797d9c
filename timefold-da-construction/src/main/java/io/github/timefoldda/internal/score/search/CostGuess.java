package io.github.timefoldda.internal.score.search;

import io.github.timefoldda.internal.problem.Problem;
import io.github.timefoldda.internal.score.forecast.Effect;

/**
 * Learns what an insertion costs in the user's score, from what the description expects of it. It decides which positions are
 * scored first and when to stop, and never which one is taken.
 */
final class CostGuess {

    private static final int COST = 0;

    /** What this visit has cost on this vehicle beyond the other features, as where customers prefer a driver. */
    private static final int AFFINITY = 1;

    private static final int FEATURE_COUNT = 14;

    /** How fast the affinities and the typical error follow what is seen. */
    private static final double AFFINITY_RATE = 0.5;

    private static final double ERROR_RATE = 0.01;

    /** Where the score cannot tell positions apart, the described cost does, with this weight. */
    private static final double TIE_BREAK = 1e-6;

    /** An error counts as at most this many usual costs, or a rule with a huge weight would drown all else. */
    private static final double MAX_SURPRISE = 30;

    private final RunningQuantile usualCost = new RunningQuantile(0.3, 0);
    private final Problem problem;
    private final Regression regression;
    private final PairTable affinities;
    private final double[] features = new double[FEATURE_COUNT];
    private double typicalError;

    CostGuess(Problem problem) {
        this.problem = problem;
        double[] weights = new double[FEATURE_COUNT];
        weights[COST] = 1;
        regression = new Regression(weights);
        affinities = new PairTable(problem.visitCount(), problem.vehicleCount());
    }

    /** The longest duration is that of the routes before the change. */
    double of(Effect effect, int visit, int vehicle, double longestDuration) {
        double prize = problem.visit(visit).prize();
        double overtaking = effect.totalDuration - longestDuration;
        features[COST] = effect.cost;
        features[AFFINITY] = affinities.get(visit, vehicle);
        features[2] = 1;
        features[3] = effect.duration;
        features[4] = effect.duration * effect.totalDuration;
        features[5] = overtaking > 0 ? overtaking : 0;
        features[6] = effect.startOffset;
        features[7] = effect.lateness;
        features[8] = effect.overload;
        features[9] = effect.overload > 0 ? 1 : 0;
        features[10] = effect.stopCount;
        features[11] = effect.opensRoute ? 1 : 0;
        features[12] = Double.isFinite(prize) ? prize : 0;
        features[13] = effect.knockOn;
        return regression.predict(features) + TIE_BREAK * effect.cost;
    }

    void learn(Effect effect, int visit, int vehicle, double longestDuration, double cost) {
        double expected = of(effect, visit, vehicle, longestDuration);
        usualCost.add(Math.abs(cost));
        double limit = surpriseLimit();
        double error = Math.max(-limit, Math.min(limit, cost - expected));
        double affinity = features[AFFINITY];
        double unexplained = error + regression.weight(AFFINITY) * affinity;
        affinities.set(
                visit, vehicle, affinity == 0 ? unexplained : affinity + AFFINITY_RATE * (unexplained - affinity));
        typicalError += ERROR_RATE * (Math.abs(error) - typicalError);
        regression.add(features, expected + error);
    }

    /** How far beyond the guess a cost must lie to come from such a rule. */
    double surpriseLimit() {
        return usualCost.get() > 0 ? MAX_SURPRISE * usualCost.get() : Double.POSITIVE_INFINITY;
    }

    double typicalError() {
        return typicalError;
    }
}
