package io.github.timefoldda.internal.routing.polish;

import io.github.timefoldda.internal.problem.Visits;
import io.github.timefoldda.internal.routing.move.Insertion;
import io.github.timefoldda.internal.routing.move.NearLegs;
import io.github.timefoldda.internal.routing.route.Journal;
import io.github.timefoldda.internal.routing.route.Routes;
import io.github.timefoldda.internal.routing.route.Scale;
import io.github.timefoldda.internal.routing.run.Dice;
import io.github.timefoldda.internal.routing.run.InliningBarrier;
import io.github.timefoldda.internal.routing.run.Workers;
import org.jspecify.annotations.Nullable;

/** Puts the pool's visits back one by one, each at its cheapest position, in an order drawn per step. */
final class Reinsertion {

    private static final double BLINK_RATE = 0.01;
    /** How often optional visits are placed at any price: some only pay off together. */
    private static final double OVERRULE_PRIZE_RATE = 0.3;
    /** A longer route is not looked through for a visit that has found no place. */
    private static final int MAX_SCANNED = 300;

    /** How many positions on any routes with room a visit is offered while a plan is mended. */
    private static final int FAR_POSITIONS = 40;

    /** A step with no more single visits is too short to ask whether to stop. */
    private static final int SMALL_POOL = 32;

    private final Routes routes;
    private final Visits visits;
    private final Journal journal;
    private final Pool pool;
    private final Dice dice;
    private final Insertion insertion;
    private final NearLegs nearLegs;
    private final Workers workers;
    private final InsertionOrder[] orders;
    private final double addressRadius;
    private final @Nullable AddressEdges addressEdges;
    private final boolean asksForLegs;
    private final boolean opensRoutes;
    private final boolean looksEverywhere;
    private final InliningBarrier.Action sorting = (first, second) -> sortPool();
    private final InliningBarrier.Question placing = (first, second, allowance) -> placeAll(allowance);
    private final InliningBarrier.Question searching = this::search;

    /** Of the current step. */
    private boolean isThorough;

    private double stepSlack;

    Reinsertion(
            Routes routes,
            Scale scale,
            SearchSpace space,
            Journal journal,
            Pool pool,
            RoundParameters parameters,
            Dice dice) {
        nearLegs = space.nearLegs();
        workers = space.workers();
        asksForLegs = !routes.problem().legs().isComplete() && !routes.problem().hasPairs();
        addressRadius = scale.addressRadius();
        addressEdges = scale.isCrowded() ? new AddressEdges(routes, nearLegs, addressRadius) : null;
        opensRoutes = parameters.opensRoutes();
        looksEverywhere = parameters.packs();
        this.routes = routes;
        this.journal = journal;
        this.pool = pool;
        this.dice = dice;
        visits = routes.problem().visits();
        orders = InsertionOrder.urn(routes.problem().isTimed());
        insertion = new Insertion(routes, space.neighbours());
        insertion.blink(BLINK_RATE, dice);
    }

    /**
     * Places what fits. Returns false as soon as the step cannot be accepted any more, or the run is stopped.
     *
     * @param allowance how much the whole step may add to the cost
     * @param slack the priority of the pool's required visits that were on no route before the step
     * @param thorough looks through all of each route that the step has changed
     */
    boolean run(double allowance, double slack, boolean thorough) {
        isThorough = thorough;
        stepSlack = slack;
        return InliningBarrier.ask(placing, 0, 0, allowance);
    }

    private boolean placeAll(double allowance) {
        double slack = stepSlack;
        InliningBarrier.cross(sorting, 0, 0);
        if (slack > 0 && dice.chance(0.5)) {
            favourPriorities();
        }
        double openPrizes = 0;
        for (int rank = 0; rank < pool.size(); rank++) {
            openPrizes += visits.isRequired(pool.visit(rank)) ? 0 : visits.prize(pool.visit(rank));
        }
        double prizeFactor = openPrizes > 0 && dice.chance(OVERRULE_PRIZE_RATE) ? 1 + 4 * dice.fraction() : 1;
        double lost = 0;
        for (int rank = 0; rank < pool.size(); rank++) {
            int visit = pool.visit(rank);
            if (!visits.leads(visit) || routes.isPlaced(visit)) {
                continue;
            }
            // A pair is tried along whole routes, and the visits of an address are many.
            if ((visits.isFreePair(visit) || rank >= SMALL_POOL) && workers.shouldStop()) {
                return false;
            }
            // Insertions hardly ever lower the cost, so what is left of the allowance bounds the next one.
            double budget = slack > 0 ? Double.POSITIVE_INFINITY : allowance - journal.addedCost() + openPrizes;
            double worth = prizeFactor * visits.prizeWithPartner(visit);
            if (InliningBarrier.ask(searching, rank, visit, budget < worth ? budget : worth)) {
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

    /** Puts the visit into an idle vehicle at any price, and returns whether one could take it. */
    boolean open(int visit) {
        insertion.begin(visit, Double.POSITIVE_INFINITY);
        insertion.offerIdleVehicle(dice.below(routes.problem().fleet().typeCount()));
        if (!insertion.isFound()) {
            insertion.offerIdleVehicles();
        }
        if (insertion.isFound()) {
            insertion.apply(journal);
        }
        return routes.isPlaced(visit);
    }

    /** Fills a route that was just opened with the pool's visits that pay for their detours, in the pool's order. */
    void fill(int vehicle) {
        double prizeFactor = 1 + dice.fraction();
        for (int rank = 0; rank < pool.size(); rank++) {
            int visit = pool.visit(rank);
            if (visits.leads(visit) && !routes.isPlaced(visit)) {
                insertion.begin(visit, prizeFactor * visits.prizeWithPartner(visit));
                insertion.offerRoute(vehicle);
                if (insertion.isFound()) {
                    insertion.apply(journal);
                }
            }
        }
    }

    private boolean search(int rank, int visit, double limit) {
        boolean isInsistent = stepSlack > 0;
        insertion.begin(visit, limit);
        if (isInsistent) {
            insertion.addNoLateness(); // Or a visit that no vehicle can reach in time would be placed.
        }
        if (rank > 0 && pool.follows(rank)) {
            insertion.offerAfter(pool.visit(rank - 1));
            if (insertion.isFound() && insertion.cost() <= 2 * addressRadius) {
                return true;
            }
        }
        insertion.offerPromising(nearLegs);
        if (addressEdges != null) {
            addressEdges.offer(visit, insertion);
        }
        offerGaps(visit);
        if (!pool.follows(rank) && rank + 1 < pool.size() && pool.follows(rank + 1)) {
            // The first of an address decides for all, and its neighbours may all be at that address.
            offerChangedRoutes(Partition.MAX_REGION_SIZE);
        }
        if (isThorough || !insertion.isFound()) {
            offerChangedRoutes(isThorough || isInsistent ? MAX_SCANNED : 0);
        }
        if (looksEverywhere) {
            insertion.offerRoutesWithRoom(FAR_POSITIONS);
        }
        if (opensRoutes || (isInsistent && !insertion.isFound())) {
            insertion.offerIdleVehicles();
        }
        return insertion.isFound();
    }

    /** A gap between visits that are not neighbours takes two long legs. Where legs must be asked for, it rarely pays to. */
    private void offerGaps(int visit) {
        double twoLegs = asksForLegs && insertion.isFound() ? 2 * nearLegs.reach(visit) : 0;
        for (int rank = 0; rank < pool.gapCount(); rank++) {
            int gap = pool.gap(rank);
            if (twoLegs == 0
                    || routes.unitCost(routes.vehicleOf(gap)) * (twoLegs - routes.costToNext(gap)) < insertion.cost()) {
                insertion.offerAfter(gap);
            }
        }
    }

    /** Of a longer route, only the two ends. */
    private void offerChangedRoutes(int maxSize) {
        for (int rank = 0; rank < journal.touchedCount(); rank++) {
            int vehicle = journal.touched(rank);
            if (maxSize > 0 && routes.size(vehicle) <= maxSize) {
                insertion.offerRoute(vehicle);
            } else {
                insertion.offerAfter(routes.start(vehicle));
                insertion.offerAfter(routes.previous(routes.end(vehicle)));
            }
        }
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
