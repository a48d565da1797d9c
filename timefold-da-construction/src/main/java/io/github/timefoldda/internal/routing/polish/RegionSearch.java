package io.github.timefoldda.internal.routing.polish;

import io.github.timefoldda.internal.problem.Visits;
import io.github.timefoldda.internal.routing.move.Reversal;
import io.github.timefoldda.internal.routing.move.TailSwap;
import io.github.timefoldda.internal.routing.prepare.Neighbours;
import io.github.timefoldda.internal.routing.route.Journal;
import io.github.timefoldda.internal.routing.route.Routes;
import io.github.timefoldda.internal.routing.run.Dice;
import java.util.Arrays;
import java.util.function.BooleanSupplier;

/** Improves the routes of one region step by step. A step may raise the cost by a random amount that cools down. */
final class RegionSearch {

    private static final int STEPS_BETWEEN_POLLS = 64;

    /** A try walks along a route, and seldom finds anything. */
    private static final double REVERSAL_RATE = 0.2;

    private final Routes routes;
    private final Visits visits;
    private final Dice dice;
    private final int[] seeds;
    private final Journal journal;
    private final Pool pool;
    private final StringRemoval removal;
    private final Reinsertion reinsertion;
    private final Regrouping regrouping;
    private final Absences absences;
    private final TailSwap tailSwap;
    private final Reversal reversal;
    private final Neighbours neighbours;
    private final boolean hasUnplaced;
    /** The routes that each step must drive in the end: with pairs, all but those that the user gave as infeasible. */
    private final boolean[] isDriven;

    RegionSearch(Routes routes, Neighbours neighbours, Dice dice, boolean tradesAbsences) {
        this.routes = routes;
        this.dice = dice;
        visits = routes.problem().visits();
        seeds = routes.problem().freeVisits();
        journal = new Journal(routes);
        pool = new Pool(visits.count());
        removal = new StringRemoval(routes, neighbours, journal, pool, dice);
        reinsertion = new Reinsertion(routes, neighbours, journal, pool, dice);
        this.neighbours = neighbours;
        absences = new Absences(routes, dice, tradesAbsences);
        tailSwap = new TailSwap(routes, journal);
        reversal = new Reversal(routes, journal);
        regrouping = new Regrouping(routes, tailSwap, pool, dice);
        isDriven = new boolean[routes.problem().fleet().size()];
        for (int vehicle = 0; vehicle < isDriven.length && routes.problem().hasPairs(); vehicle++) {
            isDriven[vehicle] = routes.isFeasible(vehicle);
        }
        hasUnplaced = Arrays.stream(seeds).anyMatch(visit -> !routes.isPlaced(visit) || !visits.isRequired(visit));
    }

    /** Runs the steps at a temperature given as a share of the mean leg's cost. */
    void run(double stepsPerVisit, double relativeTemperature, BooleanSupplier stopped) {
        if (seeds.length == 0 || routes.problem().fleet().size() == 0) {
            return;
        }
        double temperature = relativeTemperature * routes.meanLegCost();
        long stepCount = (long) Math.ceil(stepsPerVisit * seeds.length);
        for (long step = 0; step < stepCount; step++) {
            if (step % STEPS_BETWEEN_POLLS == 0 && stopped.getAsBoolean()) {
                break;
            }
            int seed = seeds[dice.below(seeds.length)];
            double allowance = -temperature * StrictMath.log(1 - dice.fraction());
            if (routes.isPlaced(seed)) {
                swapTails(seed, allowance);
                if (dice.chance(REVERSAL_RATE)) {
                    reversal.improveFrom(seed, allowance);
                }
            }
            ruinAndRecreate(absences.seedOr(seed), allowance);
        }
        routes.recount();
    }

    private void swapTails(int seed, double allowance) {
        journal.begin();
        for (int successor : neighbours.successors()[seed]) {
            if (routes.isPlaced(successor) && tailSwap.tryAt(seed, routes.previous(successor), allowance)) {
                if (!journal.isImprovement(allowance)) {
                    journal.rollBack();
                }
                return;
            }
        }
    }

    private void ruinAndRecreate(int seed, double allowance) {
        journal.begin();
        pool.clear();
        double slack = 0;
        if (hasUnplaced) {
            removal.gatherUnplaced(seed);
            for (int rank = 0; rank < pool.size(); rank++) {
                slack += visits.shortfall(pool.visit(rank));
            }
        }
        double weightBefore = absences.weightIn(pool);
        removal.removeAround(seed);
        regrouping.run(allowance - journal.addedCost());
        if (!reinsertion.run(allowance, slack)
                || !journal.isImprovement(allowance + weightBefore - absences.weightIn(pool))
                || !keepsTheRules()) {
            journal.rollBack();
        }
        if (slack > 0) {
            absences.update(pool);
        }
    }

    private boolean keepsTheRules() {
        for (int rank = 0; rank < journal.touchedCount(); rank++) {
            if (isDriven[journal.touched(rank)] && !routes.isFeasible(journal.touched(rank))) {
                return false;
            }
        }
        return true;
    }
}
