package io.github.timefoldda.internal.problem;

import io.github.timefoldda.internal.problem.ProblemValidator.Owner;
import java.util.Arrays;
import java.util.StringJoiner;

/** Rejects pairs that no plan could serve, and names their visits. */
final class PairValidator {

    private static final int NONE = -1;

    private final Problem problem;
    private final int[] deliveryOf;
    private final int[] pickupOf;

    private PairValidator(Problem problem) {
        this.problem = problem;
        deliveryOf = new int[problem.visitCount()];
        Arrays.fill(deliveryOf, NONE);
        pickupOf = deliveryOf.clone();
    }

    static void validate(Problem problem) {
        PairValidator validator = new PairValidator(problem);
        problem.pairs().forEach(validator::link);
        problem.pairs().forEach(validator::requireNoChain);
        problem.pairs().forEach(validator::checkValues);
    }

    private void link(PairSpec pair) {
        int pickup = pair.pickup();
        int delivery = pair.delivery();
        if (!isVisit(pickup) || !isVisit(delivery)) {
            int known = isVisit(pickup) ? pickup : delivery;
            throw new IllegalArgumentException("The " + (isVisit(known) ? problem.describe(known) : "pickup of a pair")
                    + " has a partner that is not in the plan.\nMaybe add the partner to the solution's visits.");
        }
        if (deliveryOf[pickup] != NONE) {
            throw claimedTwice("pickup", pickup, deliveryOf[pickup], delivery);
        }
        if (pickupOf[delivery] != NONE) {
            throw claimedTwice("delivery", delivery, pickupOf[delivery], pickup);
        }
        deliveryOf[pickup] = delivery;
        pickupOf[delivery] = pickup;
    }

    private boolean isVisit(int number) {
        return number >= 0 && number < problem.visitCount();
    }

    private IllegalArgumentException claimedTwice(String role, int visit, int first, int second) {
        return new IllegalArgumentException("The " + problem.describe(first) + " and the " + problem.describe(second)
                + " both have the " + problem.describe(visit) + " as their " + role
                + ".\nMaybe give each a " + role + " of its own, at the same location.");
    }

    private void requireNoChain(PairSpec pair) {
        if (deliveryOf[pair.delivery()] == NONE) {
            return;
        }
        StringJoiner chain = new StringJoiner(", then the ");
        int visit = pair.pickup();
        do {
            chain.add(problem.describe(visit));
            visit = deliveryOf[visit];
        } while (visit != NONE && visit != pair.pickup());
        throw new IllegalArgumentException(
                visit == NONE
                        ? "The " + problem.describe(pair.delivery()) + " is both a delivery and a pickup: first the "
                                + chain + ".\nMaybe split it into two visits at the same location."
                        : "The pickups and deliveries form a cycle: the " + chain + ", then the "
                                + problem.describe(visit)
                                + " again.\nMaybe a pickup names its partner in the property that is meant for deliveries.");
    }

    private void checkValues(PairSpec pair) {
        Owner owner = new Owner("pickup", problem.visit(pair.pickup()).label());
        owner.requireLoad("load", pair.load(), problem.dimensionCount());
        owner.requireBound("longest ride", pair.maxRide());
        if (problem.isKept(pair.delivery()) && !problem.isKept(pair.pickup())) {
            throw new IllegalArgumentException("The " + problem.describe(pair.delivery())
                    + " is on a route, but its pickup, the " + problem.describe(pair.pickup())
                    + ", is not.\nMaybe assign the pickup before it, or unassign the delivery.");
        }
    }
}
