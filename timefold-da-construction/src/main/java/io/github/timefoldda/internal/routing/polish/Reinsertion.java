package io.github.timefoldda.internal.routing.polish;

import io.github.timefoldda.internal.problem.Visits;
import io.github.timefoldda.internal.routing.move.Insertion;
import io.github.timefoldda.internal.routing.prepare.Neighbours;
import io.github.timefoldda.internal.routing.route.Journal;
import io.github.timefoldda.internal.routing.route.Routes;
import io.github.timefoldda.internal.routing.run.Dice;

/** Puts the pool's visits back one by one, each at its cheapest position, in an order drawn per step. */
final class Reinsertion {

    private static final double BLINK_RATE = 0.01;
    /** How often optional visits are placed at any price: some only pay off together. */
    private static final double OVERRULE_PRIZE_RATE = 0.3;

    private final Routes routes;
    private final Visits visits;
    private final Journal journal;
    private final Pool pool;
    private final Dice dice;
    private final Insertion insertion;
    private final InsertionOrder[] orders;

    Reinsertion(Routes routes, Neighbours neighbours, Journal journal, Pool pool, Dice dice) {
        this.routes = routes;
        this.journal = journal;
        this.pool = pool;
        this.dice = dice;
        visits = routes.problem().visits();
        orders = InsertionOrder.urn(routes.problem().isTimed());
        insertion = new Insertion(routes, neighbours);
        insertion.blink(BLINK_RATE, dice);
    }

    /**
     * Places what fits. Returns false as soon as the step cannot be accepted any more.
     *
     * @param allowance how much the whole step may add to the cost
     * @param slack the priority of the pool's required visits that were on no route before the step
     */
    boolean run(double allowance, double slack) {
        sortPool();
        if (slack > 0 && dice.chance(0.5)) {
            favourPriorities();
        }
        double prizeFactor = dice.chance(OVERRULE_PRIZE_RATE) ? 1 + 4 * dice.fraction() : 1;
        double openPrizes = 0;
        for (int rank = 0; rank < pool.size(); rank++) {
            openPrizes += visits.isRequired(pool.visit(rank)) ? 0 : visits.prize(pool.visit(rank));
        }
        double lost = 0;
        for (int rank = 0; rank < pool.size(); rank++) {
            int visit = pool.visit(rank);
            if (!visits.leads(visit)) {
                continue;
            }
            // Insertions hardly ever lower the cost, so what is left of the allowance bounds the next one.
            double budget = slack > 0 ? Double.POSITIVE_INFINITY : allowance - journal.addedCost() + openPrizes;
            search(visit, Math.min(budget, prizeFactor * visits.prizeWithPartner(visit)), slack > 0);
            if (insertion.isFound()) {
                insertion.apply(journal);
            } else if (visits.isRequired(visit)) {
                lost += visits.shortfall(visit)
                        + (visits.isFreePair(visit) ? visits.shortfall(visits.partner(visit)) : 0);
                if (lost > slack) {
                    return false;
                }
            }
            openPrizes -= visits.isRequired(visit) ? 0 : visits.prizeWithPartner(visit);
        }
        return true;
    }

    private void search(int visit, double limit, boolean thorough) {
        insertion.begin(visit, limit);
        insertion.offerNeighbours();
        for (int rank = 0; rank < pool.gapCount(); rank++) {
            insertion.offerAfter(pool.gap(rank));
        }
        for (int rank = 0; rank < journal.touchedCount(); rank++) {
            int vehicle = journal.touched(rank);
            if (thorough && !insertion.isFound()) {
                insertion.offerRoute(vehicle);
            } else {
                insertion.offerAfter(routes.start(vehicle));
                insertion.offerAfter(routes.previous(routes.end(vehicle)));
            }
        }
        insertion.offerIdleVehicles();
    }

    private void sortPool() {
        InsertionOrder order = orders[dice.below(orders.length)];
        int depot = routes.start(journal.touchedCount() > 0 ? journal.touched(0) : 0);
        for (int rank = 0; rank < pool.size(); rank++) {
            pool.setKey(rank, order.key(pool.visit(rank), routes, depot, dice));
        }
        pool.sort();
    }

    /** Keeps the drawn order among equals. */
    private void favourPriorities() {
        for (int rank = 0; rank < pool.size(); rank++) {
            pool.setKey(rank, -visits.shortfall(pool.visit(rank)));
        }
        pool.sort();
    }
}
