package io.github.timefoldda.internal.routing.route;

import io.github.timefoldda.internal.problem.Fleet;
import io.github.timefoldda.internal.problem.Visits;
import io.github.timefoldda.internal.problem.WorkingProblem;
import io.github.timefoldda.internal.routing.rule.CapacityRule;
import io.github.timefoldda.internal.routing.rule.Links;
import io.github.timefoldda.internal.routing.rule.Rules;
import io.github.timefoldda.internal.routing.run.InliningBarrier;
import java.util.Arrays;

/** Makes every change to {@link Routes}, without a check, and keeps their totals. */
final class Linker {

    /** The cost of a leg in which nothing may be inserted: it makes any detour infinite. */
    static final double SEALED = Double.NEGATIVE_INFINITY;

    final IdleVehicles idle;
    final Lateness lateness;

    /** As of the last {@link #settle}. */
    double cost;

    double shortfall;

    private final Visits visits;
    private final Fleet fleet;
    private final Links links;
    private final Rules rules;
    private final CapacityRule loads;
    private final int[] size;
    private final double[] legAt;
    private final double[] unitCost;

    private final InliningBarrier.Action linking = this::link;
    private final InliningBarrier.Action unlinking = this::unlink;
    private final InliningBarrier.Action crossing = this::crossOver;
    private final InliningBarrier.Action settling;

    /** Shares the arrays with its routes, which are empty so far. */
    Linker(WorkingProblem problem, Links links, Rules rules, int[] size, double[] legAt, double[] unitCost) {
        this.links = links;
        this.rules = rules;
        this.size = size;
        this.legAt = legAt;
        this.unitCost = unitCost;
        visits = problem.visits();
        fleet = problem.fleet();
        loads = rules.capacity();
        idle = new IdleVehicles(fleet);
        lateness = new Lateness(rules, fleet.size());
        settling = (first, second) -> cost += lateness.settle();
        Arrays.fill(legAt, SEALED);
    }

    /** Gives an empty vehicle its first route. */
    void lay(int vehicle, int[] route) {
        int last = links.start(vehicle);
        for (int visit : route) {
            board(visit, vehicle);
            connect(last, visit);
            last = visit;
        }
        connect(last, links.end(vehicle));
        links.rankAfter(links.start(vehicle));
        int rank = 0;
        for (int node = links.start(vehicle); node != links.end(vehicle); node = links.next[node]) {
            if (rank++ < fleet.vehicle(vehicle).pinnedCount() || Double.isInfinite(legAt[Routes.behind(node)])) {
                legAt[Routes.behind(node)] = SEALED;
                legAt[Routes.before(links.next[node])] = SEALED;
            }
        }
    }

    void recount() {
        settle();
        cost = 0;
        shortfall = 0;
        for (int vehicle = 0; vehicle < size.length; vehicle++) {
            cost += costOf(vehicle);
        }
        for (int visit = 0; visit < visits.count(); visit++) {
            if (links.vehicleOf[visit] == size.length) {
                chargeAbsence(visit, 1);
            }
        }
    }

    void settle() {
        if (lateness.isStale()) {
            InliningBarrier.cross(settling, 0, 0);
        }
    }

    double costOf(int vehicle) {
        return costInTime(vehicle) + lateness.penalty(vehicle);
    }

    void insert(int visit, int after) {
        InliningBarrier.cross(linking, visit, after);
    }

    /** Removes all visits between two nodes of a route. */
    void removeBetween(int before, int after) {
        InliningBarrier.cross(unlinking, before, after);
    }

    /** Exchanges all that follows two nodes of different routes. */
    void swapTails(int first, int second) {
        InliningBarrier.cross(crossing, first, second);
    }

    private void link(int visit, int after) {
        int vehicle = links.vehicleOf[after];
        int next = links.next[after];
        double saved = legAt[Routes.behind(after)];
        noteChange(vehicle, after, next);
        board(visit, vehicle);
        double added = connect(after, visit) + connect(visit, next);
        links.rankBetweenNeighbours(visit);
        chargeAbsence(visit, -1);
        chargeTravel(vehicle, added - saved);
    }

    private void unlink(int before, int after) {
        int vehicle = links.vehicleOf[before];
        double saved = legAt[Routes.behind(before)];
        noteChange(vehicle, before, after);
        for (int visit = links.next[before]; visit != after; visit = links.next[visit]) {
            saved += legAt[Routes.behind(visit)];
            alight(visit, vehicle);
            legAt[Routes.before(visit)] = SEALED;
            legAt[Routes.behind(visit)] = SEALED;
            chargeAbsence(visit, 1);
        }
        chargeTravel(vehicle, connect(before, after) - saved);
    }

    private void crossOver(int first, int second) {
        int firstVehicle = links.vehicleOf[first];
        int secondVehicle = links.vehicleOf[second];
        double others = cost - costInTime(firstVehicle) - costInTime(secondVehicle);
        int firstTail = links.next[first];
        int secondTail = links.next[second];
        noteChange(firstVehicle, first, links.end(firstVehicle));
        noteChange(secondVehicle, second, links.end(secondVehicle));
        attach(first, secondTail, secondVehicle);
        attach(second, firstTail, firstVehicle);
        cost = others + costInTime(firstVehicle) + costInTime(secondVehicle);
    }

    private void attach(int head, int tail, int formerVehicle) {
        int vehicle = links.vehicleOf[head];
        int last = head;
        for (int node = tail; node < links.visitCount; node = links.next[node]) {
            alight(node, formerVehicle);
            board(node, vehicle);
            if (last == head || !links.isUniform()) {
                connect(last, node);
            }
            last = node;
        }
        connect(last, links.end(vehicle));
        links.rankAfter(head);
    }

    private void noteChange(int vehicle, int before, int after) {
        rules.forget(vehicle, before, after);
        lateness.noteChange(vehicle, before);
    }

    private void board(int visit, int vehicle) {
        links.vehicleOf[visit] = vehicle;
        cost += loads.change(visit, vehicle, 1);
        if (size[vehicle]++ == 0) {
            idle.remove(vehicle);
            cost += fleet.vehicle(vehicle).fixedCost();
        }
    }

    private void alight(int visit, int vehicle) {
        links.vehicleOf[visit] = size.length;
        cost += loads.change(visit, vehicle, -1);
        if (--size[vehicle] == 0) {
            idle.add(vehicle);
            cost -= fleet.vehicle(vehicle).fixedCost();
        }
    }

    private double connect(int from, int to) {
        double leg = links.connect(from, to);
        legAt[Routes.behind(from)] = leg;
        legAt[Routes.before(to)] = leg;
        return leg;
    }

    /** Half-way through a change a leg may have no road, and an infinite cost cannot be taken back by subtracting it. */
    private void chargeTravel(int vehicle, double added) {
        cost += unitCost[vehicle] * added;
        if (Double.isNaN(cost)) {
            recount();
        }
    }

    private void chargeAbsence(int visit, int sign) {
        if (visits.isRequired(visit)) {
            shortfall += sign * visits.shortfall(visit);
        } else {
            cost += sign * visits.prize(visit);
        }
    }

    private double costInTime(int vehicle) {
        double travel = 0;
        for (int node = links.start(vehicle); node != links.end(vehicle); node = links.next[node]) {
            travel += Math.max(0, legAt[Routes.behind(node)]);
        }
        return size[vehicle] == 0
                ? 0
                : fleet.vehicle(vehicle).fixedCost()
                        + unitCost[vehicle] * travel
                        + loads.penalty(vehicle, loads.room[vehicle]);
    }

    /** Sets a vehicle's size back to that of an earlier state that its route has returned to. */
    void restoreSize(int vehicle, int earlier) {
        if (earlier > 0 && size[vehicle] == 0) {
            idle.remove(vehicle);
        } else if (earlier == 0 && size[vehicle] > 0) {
            idle.add(vehicle);
        }
        size[vehicle] = earlier;
    }
}
