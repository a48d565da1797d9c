package io.github.timefoldda.internal.score.search;

import io.github.timefoldda.internal.score.draft.Draft;
import io.github.timefoldda.internal.score.forecast.Measures;
import io.github.timefoldda.internal.score.forecast.PlanForecast;
import io.github.timefoldda.internal.score.forecast.RouteForecast;

/**
 * Learns what a change costs in the user's score, from what it adds to the {@link Measures}. It decides what is worth a
 * score, and never what is kept.
 */
final class CostGuess {

    /** How fast the affinities and the typical errors follow what is seen. */
    private static final double AFFINITY_RATE = 0.5;

    private static final double ERROR_RATE = 0.01;

    /** Where the score cannot tell positions apart, the described cost does, with this weight. */
    private static final double TIE_BREAK = 1e-6;

    /** An error counts as at most this many usual costs, or a rule with a huge weight would drown all else. */
    private static final double MAX_SURPRISE = 30;

    private final Draft draft;
    private final RunningQuantile usualCost = new RunningQuantile(0.3, 0);
    private final Regression regression;
    /** What each visit has cost on each vehicle beyond the other measures, as where customers prefer a driver. */
    private final PairTable affinities;

    private double typicalError;
    private double typicalStepError;

    CostGuess(Draft draft, int measureCount) {
        this.draft = draft;
        double[] weights = new double[measureCount];
        weights[Measures.COST] = 1;
        regression = new Regression(weights, Measures.STOPS);
        affinities = new PairTable(draft.visitCount(), draft.vehicleCount());
    }

    /** Whether the guesses are in the units of the score yet. */
    boolean isReady() {
        return regression.isFitted();
    }

    double of(double[] added) {
        return ofJoining(added) + ofLegs(added) + ofTimesAndLoads(added);
    }

    /** The three parts of the whole, as {@link Effect} fills them in. The last is not negative. */
    double ofJoining(double[] added) {
        return regression.predict(added, Measures.STOPS, added.length);
    }

    double ofLegs(double[] added) {
        return ofCost(added[Measures.COST]) + regression.weight(Measures.LEG_FEES) * added[Measures.LEG_FEES];
    }

    double ofTimesAndLoads(double[] added) {
        return regression.predict(added, Measures.DURATION, Measures.LEG_FEES);
    }

    double ofCost(double cost) {
        return (regression.weight(Measures.COST) + TIE_BREAK) * cost;
    }

    /** What driving the mean leg of a plan costs. */
    double ofMeanLeg(PlanForecast plan) {
        double total = 0;
        int legCount = 0;
        for (int vehicle = 0; vehicle < draft.vehicleCount(); vehicle++) {
            RouteForecast route = plan.of(vehicle);
            if (route.route().length > 0 && route.isReachable()) {
                total += ofCost(route.drivingCost()) + regression.weight(Measures.DURATION) * route.drivingTime();
                legCount += route.route().length + 1;
            }
        }
        return total / Math.max(1, legCount);
    }

    double affinity(int visit, int vehicle) {
        return affinities.get(visit, vehicle);
    }

    double affinity(int[] visits, int vehicle) {
        double total = 0;
        for (int visit : visits) {
            total += affinities.get(visit, vehicle);
        }
        return total;
    }

    /** What the draft has added since its last commit. */
    double addedAffinity() {
        double total = 0;
        for (int index = 0; index < draft.changedCount(); index++) {
            int vehicle = draft.changedVehicle(index);
            total += affinity(draft.route(vehicle), vehicle) - affinity(draft.committedRoute(vehicle), vehicle);
        }
        return total;
    }

    /** From an insertion. Its affinity is only learned if it is of one visit. */
    void learn(double[] added, int[] visits, int vehicle, double cost) {
        if (cost != 0) {
            usualCost.add(Math.abs(cost));
        }
        double error = fit(added, cost);
        typicalError += ERROR_RATE * (Math.abs(error) - typicalError);
        if (visits.length == 1) {
            double affinity = added[Measures.AFFINITY];
            double unexplained = error + regression.weight(Measures.AFFINITY) * affinity;
            affinities.set(
                    visits[0],
                    vehicle,
                    affinity == 0 ? unexplained : affinity + AFFINITY_RATE * (unexplained - affinity));
        }
    }

    /** From a whole step. */
    void learn(double[] added, double cost) {
        typicalStepError += ERROR_RATE * (Math.abs(fit(added, cost)) - typicalStepError);
    }

    private double fit(double[] added, double cost) {
        added[Measures.BREACHES] = 0;
        double expected = of(added);
        double error = Math.max(-surpriseLimit(), Math.min(surpriseLimit(), cost - expected));
        regression.add(added, expected + error);
        return error;
    }

    /** How far beyond the guess a cost must lie to come from such a rule. */
    double surpriseLimit() {
        return usualCost.get() > 0 ? MAX_SURPRISE * usualCost.get() : Double.POSITIVE_INFINITY;
    }

    /** What it is worth to mend a breach of a learned rule: more than most insertions cost. */
    double breachCost() {
        return MAX_SURPRISE * usualCost.get();
    }

    double typicalError() {
        return typicalError;
    }

    double typicalStepError() {
        return typicalStepError;
    }

    /** What was added from one array of measures to another, in place of the second. */
    static double[] between(double[] before, double[] after) {
        for (int measure = 0; measure < after.length; measure++) {
            after[measure] -= before[measure];
        }
        return after;
    }
}
