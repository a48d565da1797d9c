package io.github.timefoldda.internal.routing.polish;

import io.github.timefoldda.internal.problem.Visits;
import io.github.timefoldda.internal.routing.prepare.Neighbours;
import io.github.timefoldda.internal.routing.route.Journal;
import io.github.timefoldda.internal.routing.route.Routes;
import io.github.timefoldda.internal.routing.route.Scale;
import io.github.timefoldda.internal.routing.run.Dice;
import io.github.timefoldda.internal.routing.run.InliningBarrier;

/**
 * Removes short strings of consecutive visits from routes that pass near one visit, after Christiaens and Vanden
 * Berghe's slack induction by string removals.
 */
final class StringRemoval {

    /** A route that comes back to a place has left it for at least this many visits. */
    private static final int MIN_ABSENCE = 6;

    /** How often a near visit is passed over, so that a step does not always take the same routes. */
    private static final double PASS_RATE = 0.5;
    /** How often a string keeps some visits in its middle. */
    private static final double SPLIT_RATE = 0.5;
    /** With windows, what it keeps is more often in the way. */
    private static final double TIMED_SPLIT_RATE = 0.2;
    /** After each visit that a split string keeps, the chance that it keeps one more. */
    private static final double SPLIT_GROWTH = 0.85;
    /** How many visits that are on no route may join a step. */
    private static final int MAX_UNPLACED = 6;

    /** The longest string of addresses. */
    private static final int MAX_ADDRESSES = 10;

    private final Routes routes;
    private final Visits visits;
    private final Neighbours neighbours;
    private final Journal journal;
    private final Pool pool;
    private final Dice dice;
    private final double routeLength;
    private final RuinSize[] sizes;
    private final int minPassingAgain;
    private final double splitRate;
    /** How often a step counts addresses, not visits. Such a step is dearer the more visits share one. */
    private final double addressRate;

    private final double radius;

    private final InliningBarrier.Action cutting = (visit, unused) -> removeStringThrough(visit);
    private boolean byAddress;
    private double maxLength;
    /** Half a pair says nothing about its route, so with pairs a shortcut is checked once the step is complete. */
    private final boolean hasPairs;

    StringRemoval(Routes routes, Scale scale, Neighbours neighbours, Journal journal, Pool pool, Dice dice) {
        this.routes = routes;
        this.neighbours = neighbours;
        this.journal = journal;
        this.pool = pool;
        this.dice = dice;
        visits = routes.problem().visits();
        hasPairs = routes.problem().hasPairs();
        radius = scale.addressRadius();
        addressRate = scale.isCrowded() ? Math.min(0.5, 1 - scale.crowdedShare()) : 0;
        routeLength = Math.max(1, scale.routeLength());
        splitRate = routes.problem().isTimed() ? TIMED_SPLIT_RATE : SPLIT_RATE;
        sizes = RuinSize.allFor(routes.problem());
        minPassingAgain = RuinSize.minPassingAgain(routes.problem());
    }

    /** Adds the visits around the seed that are on no route to the pool. Call it before anything is removed. */
    void gatherUnplaced(int seed) {
        if (!routes.isPlaced(seed)) {
            gather(seed);
        }
        int[] near = neighbours.near()[seed];
        for (int rank = 0; rank < near.length && pool.size() < MAX_UNPLACED; rank++) {
            if (!routes.isPlaced(near[rank]) && dice.chance(0.5)) {
                gather(near[rank]);
            }
        }
    }

    private void gather(int visit) {
        if (!visits.isFreePair(visit)) {
            pool.add(visit);
        } else if (!pool.contains(visit)) {
            pool.add(visit);
            pool.add(visits.partner(visit));
        }
    }

    /** Moves strings around the seed to the pool, one from each route, or from each pass of a long one. */
    void removeAround(int seed) {
        byAddress = addressRate > 0 && dice.chance(addressRate);
        RuinSize size = sizes.length == 1 ? sizes[0] : sizes[dice.below(sizes.length)];
        maxLength = Math.min(routeLength, size.maxLength());
        double moreStrings = 4 * size.meanRemoved() / (1 + maxLength) - 1;
        int stringCount = 1 + (int) (dice.fraction() * moreStrings);
        int[] near = neighbours.near()[seed];
        for (int rank = -1; rank < near.length && stringCount > 0; rank++) {
            int visit = rank < 0 ? seed : near[rank];
            if (routes.isPlaced(visit)
                    && !visits.isKept(visit)
                    && (!journal.isTouched(routes.vehicleOf(visit)) || passesAgain(visit))
                    && (rank < 0 || !dice.chance(PASS_RATE))) {
                InliningBarrier.cross(cutting, visit, 0);
                stringCount--;
            }
        }
        if (hasPairs) {
            removePartners();
        }
        pool.dropGapsOff(routes);
    }

    /** Whether a long route comes by once more here, away from the gaps that the step has made in it. */
    private boolean passesAgain(int visit) {
        if (routes.size(routes.vehicleOf(visit)) < minPassingAgain) {
            return false;
        }
        int ahead = visit;
        int behind = visit;
        for (int step = 0; step < MIN_ABSENCE; step++) {
            if (pool.hasGap(ahead) || pool.hasGap(behind)) {
                return false;
            }
            ahead = routes.isVisit(ahead) ? routes.next(ahead) : ahead;
            behind = routes.isVisit(behind) ? routes.previous(behind) : behind;
        }
        return true;
    }

    /** Moves all free visits of a route to the pool. */
    void removeRoute(int vehicle) {
        removeFrom(routes.next(routes.start(vehicle)), routes.size(vehicle));
        if (hasPairs) {
            removePartners();
        }
    }

    /** Adds the seed and up to this many visits on no route to the pool, spreading out from the seed. */
    void gatherMany(int seed, int count) {
        gather(seed);
        for (int from = 0; from < pool.size() && pool.size() < count; from++) {
            for (int near : neighbours.near()[pool.visit(from)]) {
                if (!routes.isPlaced(near) && !pool.contains(near)) {
                    gather(near);
                }
            }
        }
    }

    private void removePartners() {
        for (int rank = pool.size() - 1; rank >= 0; rank--) {
            int partner = visits.partner(pool.visit(rank));
            if (visits.isFreePair(pool.visit(rank)) && routes.isPlaced(partner)) {
                pool.addGap(routes.previous(partner));
                journal.remove(partner);
                pool.add(partner);
            }
        }
        pool.dropGapsOff(routes);
    }

    private void removeStringThrough(int visit) {
        if (byAddress) {
            removeAddressesFrom(visit);
            return;
        }
        int routeSize = routes.size(routes.vehicleOf(visit));
        int length = 1 + (int) (dice.fraction() * Math.min(maxLength, routeSize));
        int spared = 0;
        if (length > 1 && length < routeSize && dice.chance(splitRate)) {
            do {
                spared++;
            } while (length + spared < routeSize && dice.chance(SPLIT_GROWTH));
        }
        int node = firstOfString(visit, length + spared);
        for (int count = spared == 0 ? length : 1 + dice.below(length - 1); count > 0; count = length) {
            node = removeFrom(node, count);
            length -= count;
            for (; spared > 0 && routes.isVisit(node); spared--) {
                node = routes.next(node);
            }
        }
    }

    /** Removes the run of visits at the visit's address, and perhaps the runs that follow. */
    private void removeAddressesFrom(int visit) {
        int first = visit;
        for (int passed = 0;
                passed < AddressEdges.MAX_RUN
                        && isMovable(routes.previous(first))
                        && staysAtAddress(routes.previous(first));
                passed++) {
            first = routes.previous(first);
        }
        int count = 0;
        int addresses = 1 + dice.below(MAX_ADDRESSES);
        for (int node = first;
                addresses > 0 && count < MAX_ADDRESSES * AddressEdges.MAX_RUN && isMovable(node);
                node = routes.next(node)) {
            addresses -= staysAtAddress(node) ? 0 : 1;
            count++;
        }
        removeFrom(first, count);
    }

    /** Places a string of the span at random over the visit, as far as the route's ends allow. */
    private int firstOfString(int visit, int span) {
        int behind = dice.below(span);
        int ahead = 0;
        for (int node = routes.next(visit); ahead < span - 1 - behind && isMovable(node); node = routes.next(node)) {
            ahead++;
        }
        int first = visit;
        for (int step = span - 1 - ahead; step > 0 && isMovable(routes.previous(first)); step--) {
            first = routes.previous(first);
        }
        return first;
    }

    /** Removes up to this many visits, unless the shortcut is infeasible, and returns the node that follows them. */
    private int removeFrom(int first, int count) {
        int after = first;
        for (; count > 0 && isMovable(after); count--) {
            after = routes.next(after);
        }
        int before = routes.previous(first);
        if (after != first && (hasPairs || routes.canJoin(before, after))) {
            boolean follows = false;
            for (int node = first; node != after; node = routes.next(node)) {
                pool.add(node, follows);
                follows = byAddress && staysAtAddress(node);
            }
            journal.removeBetween(before, after);
            pool.addGap(before);
        }
        return after;
    }

    private boolean isMovable(int node) {
        return routes.isVisit(node) && !visits.isKept(node);
    }

    private boolean staysAtAddress(int node) {
        return Math.abs(routes.costToNext(node)) <= radius;
    }
}
