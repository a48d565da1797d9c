package io.github.timefoldda.internal.routing.polish;

import io.github.timefoldda.internal.problem.Visits;
import io.github.timefoldda.internal.routing.core.Dice;
import io.github.timefoldda.internal.routing.core.Journal;
import io.github.timefoldda.internal.routing.core.Neighbours;
import io.github.timefoldda.internal.routing.core.Routes;
import java.util.function.BooleanSupplier;

/** Improves the routes of one region step by step. A step may raise the cost by a random amount that cools down. */
final class RegionSearch {

    private static final int STEPS_BETWEEN_POLLS = 64;

    private final Routes routes;
    private final Visits visits;
    private final Dice dice;
    private final int[] seeds;
    private final Journal journal;
    private final Pool pool;
    private final StringRemoval removal;
    private final Reinsertion reinsertion;
    private final boolean hasUnplaced;

    RegionSearch(Routes routes, Neighbours neighbours, Dice dice) {
        this.routes = routes;
        this.dice = dice;
        visits = routes.instance().visits();
        seeds = routes.instance().freeVisits();
        journal = new Journal(routes);
        pool = new Pool(visits.count());
        removal = new StringRemoval(routes, neighbours, journal, pool, dice);
        reinsertion = new Reinsertion(routes, neighbours, journal, pool, dice);
        hasUnplaced =
                java.util.Arrays.stream(seeds).anyMatch(visit -> !routes.isPlaced(visit) || !visits.isRequired(visit));
    }

    /** Runs the steps at a temperature given as a share of the mean leg's cost. */
    void run(double stepsPerVisit, double relativeTemperature, BooleanSupplier stopped) {
        if (seeds.length == 0 || routes.instance().fleet().size() == 0) {
            return;
        }
        double temperature = relativeTemperature * meanLegCost();
        long stepCount = (long) Math.ceil(stepsPerVisit * seeds.length);
        for (long step = 0; step < stepCount; step++) {
            if (step % STEPS_BETWEEN_POLLS == 0 && stopped.getAsBoolean()) {
                break;
            }
            ruinAndRecreate(seeds[dice.below(seeds.length)], -temperature * StrictMath.log(1 - dice.fraction()));
        }
        routes.recount();
    }

    private void ruinAndRecreate(int seed, double allowance) {
        journal.begin();
        pool.clear();
        double slack = 0;
        if (hasUnplaced) {
            removal.gatherUnplaced(seed);
            for (int rank = 0; rank < pool.size(); rank++) {
                slack += visits.isRequired(pool.visit(rank)) ? visits.priority(pool.visit(rank)) : 0;
            }
        }
        removal.removeAround(seed);
        if (!reinsertion.run(allowance, slack) || !journal.isImprovement(allowance)) {
            journal.rollBack();
        }
    }

    /** Legs from and to depots are left out: they say nothing about the size of a local change. */
    private double meanLegCost() {
        double sum = 0;
        int count = 0;
        for (int visit : seeds) {
            if (routes.isPlaced(visit) && routes.isVisit(routes.next(visit))) {
                sum += routes.costToNext(visit)
                        * routes.instance()
                                .fleet()
                                .vehicle(routes.vehicleOf(visit))
                                .unitCost();
                count++;
            }
        }
        return count == 0 ? 0 : sum / count;
    }
}
