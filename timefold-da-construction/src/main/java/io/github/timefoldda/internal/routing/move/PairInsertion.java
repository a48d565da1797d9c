package io.github.timefoldda.internal.routing.move;

import io.github.timefoldda.internal.problem.Visits;
import io.github.timefoldda.internal.routing.prepare.Neighbours;
import io.github.timefoldda.internal.routing.route.Routes;
import io.github.timefoldda.internal.routing.rule.Links;
import io.github.timefoldda.internal.routing.rule.RouteHead;
import io.github.timefoldda.internal.routing.rule.Rules;
import io.github.timefoldda.internal.routing.run.Dice;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Searches the cheapest feasible positions for a pickup and its delivery, on behalf of {@link Insertion}. */
final class PairInsertion {

    /** A longer route is only tried at the positions that were offered, so that a search does not grow with it. */
    private static final int MAX_SCANNED = 150;

    private static final double NEVER = Double.POSITIVE_INFINITY;

    private final Routes routes;
    private final Neighbours neighbours;
    private final Links links;
    private final Rules rules;
    private final Visits visits;
    /** Per vehicle, the number of the last search that looked through its route. */
    private final long[] scannedIn;

    /** Per visit, the last search and direction that passed it on the way to a hub. */
    private final long[] walkedIn;

    private long search;
    /** Nodes of long routes that were offered and not yet tried. */
    private final List<Integer> waiting = new ArrayList<>();

    // The positions of one route that have time for either visit, in their order.
    private int positionCount;
    private int[] position = new int[16];
    private double[] pickupDetour = new double[position.length];
    private double[] deliveryDetour = new double[position.length];
    /** The least detour of the delivery from each position on. */
    private double[] leastDetour = new double[position.length + 1];

    private Dice dice = new Dice(0);
    private double blinkRate;

    int pickup;
    int delivery;
    int pickupAfter;
    int deliveryAfter;
    double bestCost;

    PairInsertion(Routes routes, Neighbours neighbours) {
        this.neighbours = neighbours;
        this.routes = routes;
        links = routes.links();
        rules = routes.rules();
        visits = routes.problem().visits();
        scannedIn = new long[routes.problem().fleet().size()];
        walkedIn = new long[visits.count()];
    }

    void blink(double rate, Dice source) {
        blinkRate = rate;
        dice = source;
    }

    void begin(int visit, double limit) {
        pickup = visits.isPickup(visit) ? visit : visits.partner(visit);
        delivery = visits.partner(pickup);
        pickupAfter = Visits.NONE;
        bestCost = limit;
        search++;
        waiting.clear();
    }

    /** Offers the route of a node, or in a long route the position after the node. */
    void offerAround(int node) {
        if (routes.size(links.vehicleOf[node]) <= MAX_SCANNED) {
            offerRoute(links.vehicleOf[node]);
        } else {
            waiting.add(node);
            offerAddress(node, pickup, links.previous);
            offerAddress(node, delivery, links.next);
        }
    }

    /** A hub is on a route many times, and the call that counts is the nearest. Offers both its ends. */
    private void offerAddress(int from, int visit, int[] step) {
        int vehicle = links.vehicleOf[from];
        int[] near = neighbours.predecessors()[visit];
        boolean isHere = links.cost(vehicle, visit, from) == 0;
        if (isHere || near.length == 0 || links.cost(vehicle, near[0], visit) > 0) {
            return;
        }
        long walk = 2 * search + (step == links.next ? 1 : 0);
        for (int node = from, passed = 0;
                passed < MAX_SCANNED && routes.isVisit(node) && walkedIn[node] != walk;
                passed++) {
            walkedIn[node] = walk;
            int other = step[node];
            if (isHere != (links.cost(vehicle, visit, other) == 0)) {
                waiting.add(step == links.next ? node : other);
                if (isHere) {
                    return;
                }
                isHere = true;
            }
            node = other;
        }
    }

    void offerRoute(int vehicle) {
        if (scannedIn[vehicle] != search && admits(vehicle)) {
            scannedIn[vehicle] = search;
            positionCount = 0;
            int end = links.end(vehicle);
            rules.sumUp(vehicle);
            double lastStart = visits.latestStart(delivery);
            for (int node = links.start(vehicle);
                    node != end && rules.leavesBy(node, lastStart);
                    node = links.next[node]) {
                addPosition(vehicle, node);
            }
            tryPositions(vehicle);
        }
    }

    /** Tries the offered positions of long routes, with each route's two ends. */
    void tryWaiting() {
        if (waiting.isEmpty()) {
            return;
        }
        waiting.sort(Comparator.<Integer>comparingInt(node -> links.vehicleOf[node])
                .thenComparingLong(node -> links.rank[node]));
        for (int index = 0; index < waiting.size(); ) {
            int vehicle = links.vehicleOf[waiting.get(index)];
            int last = links.start(vehicle);
            positionCount = 0;
            rules.sumUp(vehicle);
            addPosition(vehicle, last);
            for (; index < waiting.size() && links.vehicleOf[waiting.get(index)] == vehicle; index++) {
                last = addOnce(vehicle, waiting.get(index), last);
            }
            addOnce(vehicle, links.previous[links.end(vehicle)], last);
            if (admits(vehicle)) {
                tryPositions(vehicle);
            }
        }
        waiting.clear();
    }

    private int addOnce(int vehicle, int node, int last) {
        if (node != last) {
            addPosition(vehicle, node);
        }
        return node;
    }

    private boolean admits(int vehicle) {
        return rules.admits(vehicle, pickup) && rules.admits(vehicle, delivery);
    }

    private void addPosition(int vehicle, int node) {
        boolean forPickup = rules.leavesTimeFor(pickup, node);
        boolean forDelivery = positionCount > 0 && rules.leavesTimeFor(delivery, node);
        if ((!forPickup && !forDelivery) || routes.costToNext(node) < 0) {
            return;
        }
        if (positionCount == position.length) {
            position = Arrays.copyOf(position, 2 * positionCount);
            pickupDetour = Arrays.copyOf(pickupDetour, position.length);
            deliveryDetour = Arrays.copyOf(deliveryDetour, position.length);
            leastDetour = new double[position.length + 1];
        }
        position[positionCount] = node;
        pickupDetour[positionCount] = forPickup ? detour(vehicle, node, pickup) : Double.NaN;
        deliveryDetour[positionCount++] = forDelivery ? detour(vehicle, node, delivery) : NEVER;
    }

    private double detour(int vehicle, int node, int visit) {
        return links.costInto(vehicle, node, visit)
                + links.cost(vehicle, visit, links.next[node])
                - routes.costToNext(node);
    }

    private void tryPositions(int vehicle) {
        leastDetour[positionCount] = NEVER;
        for (int index = positionCount - 1; index >= 0; index--) {
            double later = leastDetour[index + 1];
            leastDetour[index] = deliveryDetour[index] < later ? deliveryDetour[index] : later;
        }
        double fixedCost = routes.size(vehicle) == 0
                ? routes.problem().fleet().vehicle(vehicle).fixedCost()
                : 0;
        for (int index = 0; index < positionCount; index++) {
            if (!Double.isNaN(pickupDetour[index])) {
                tryPickupAt(vehicle, index, fixedCost);
            }
        }
    }

    /** Carries the goods along the route for as long as the rules allow and a cheaper delivery may still come. */
    private void tryPickupAt(int vehicle, int first, double fixedCost) {
        int after = position[first];
        double unitCost = routes.unitCost(vehicle);
        double atOnce = fixedCost
                + unitCost
                        * (links.costInto(vehicle, after, pickup)
                                + links.cost(vehicle, pickup, delivery)
                                + links.cost(vehicle, delivery, links.next[after])
                                - routes.costToNext(after));
        double detour = pickupDetour[first];
        if (!(atOnce < bestCost || unitCost * (detour + leastDetour[first + 1]) < bestCost)) {
            return;
        }
        RouteHead head = rules.head();
        head.begin(after);
        if (!head.add(pickup)) {
            return;
        }
        consider(after, after, atOnce);
        int reached = after;
        for (int index = first + 1; unitCost * (detour + leastDetour[index]) < bestCost; index++) {
            while (reached != position[index]) {
                reached = links.next[reached];
                if (!head.add(reached)) {
                    return;
                }
            }
            consider(after, reached, unitCost * (detour + deliveryDetour[index]));
        }
    }

    private void consider(int first, int second, double cost) {
        if (cost < bestCost
                && rules.head().joinsThrough(delivery, links.next[second])
                && rules.confirmsPair(pickup, first, delivery, second)
                && !dice.chance(blinkRate)) {
            bestCost = cost;
            pickupAfter = first;
            deliveryAfter = first == second ? pickup : second;
        }
    }
}
