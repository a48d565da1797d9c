package io.github.timefoldda.internal.routing.move;

import io.github.timefoldda.internal.problem.Fleet;
import io.github.timefoldda.internal.problem.Vehicle;
import io.github.timefoldda.internal.problem.Visits;
import io.github.timefoldda.internal.routing.route.Journal;
import io.github.timefoldda.internal.routing.route.Routes;
import io.github.timefoldda.internal.routing.rule.CapacityRule;
import io.github.timefoldda.internal.routing.rule.RouteHead;
import io.github.timefoldda.internal.routing.run.InliningBarrier;

/**
 * Lets two vehicles exchange the rest of their routes. With an empty vehicle that splits a route, and at both starts it
 * changes the vehicle of a whole route.
 */
public final class TailSwap {

    private final Routes routes;
    private final Visits visits;
    private final Fleet fleet;
    private final Journal journal;
    private final CapacityRule capacity;
    private final RouteHead head;
    private final InliningBarrier.Question checking = this::fits;
    private final InliningBarrier.Question applying = this::apply;

    public TailSwap(Routes routes, Journal journal) {
        this.routes = routes;
        this.journal = journal;
        capacity = routes.rules().capacity();
        head = routes.rules().head();
        visits = routes.problem().visits();
        fleet = routes.problem().fleet();
    }

    /**
     * Swaps after two nodes of different routes if that adds less than the allowance.
     *
     * @param left what the two new legs leave of the allowance
     */
    public boolean tryAt(int first, int second, double left, double allowance) {
        return InliningBarrier.ask(checking, first, second, left)
                && InliningBarrier.ask(applying, first, second, allowance);
    }

    /** Within a step of the journal, lets two vehicles exchange their whole routes if that is feasible, whatever it costs. */
    public void tryVehicles(int firstVehicle, int secondVehicle) {
        int first = routes.start(firstVehicle);
        int second = routes.start(secondVehicle);
        if (fleet.typeOf(firstVehicle) != fleet.typeOf(secondVehicle)
                && routes.costToNext(first) >= 0
                && routes.costToNext(second) >= 0
                && Double.isFinite(surchargeForLoads(first, second))
                && mayMove(first, secondVehicle)
                && mayMove(second, firstVehicle)) {
            journal.swapTails(first, second);
            if (!routes.isFeasible(firstVehicle) || !routes.isFeasible(secondVehicle)) {
                journal.swapTails(first, second);
            }
        }
    }

    /** A first test, since each tail is summed up for its former vehicle. */
    private boolean fits(int first, int second, double spendable) {
        double left = spendable
                - surchargeForLoads(first, second)
                + routes.latePenaltyOf(routes.vehicleOf(first))
                + routes.latePenaltyOf(routes.vehicleOf(second));
        for (int side = 0; side < 2 && left > 0 && routes.rules().orderMatters(); side++) {
            head.begin(side == 0 ? first : second);
            left -= head.penaltyWith(routes.next(side == 0 ? second : first));
        }
        return left > 0;
    }

    private double surchargeForLoads(int first, int second) {
        int firstVehicle = routes.vehicleOf(first);
        int secondVehicle = routes.vehicleOf(second);
        double shifted = capacity.demandAfter(second, routes.previous(routes.end(secondVehicle)))
                - capacity.demandAfter(first, routes.previous(routes.end(firstVehicle)));
        return capacity.surcharge(firstVehicle, shifted) + capacity.surcharge(secondVehicle, -shifted);
    }

    private boolean apply(int first, int second, double allowance) {
        int firstVehicle = routes.vehicleOf(first);
        int secondVehicle = routes.vehicleOf(second);
        if (!mayMove(first, secondVehicle) || !mayMove(second, firstVehicle)) {
            return false;
        }
        journal.begin();
        journal.swapTails(first, second);
        boolean done =
                journal.isImprovement(allowance) && routes.isFeasible(firstVehicle) && routes.isFeasible(secondVehicle);
        if (!done) {
            journal.rollBack();
        }
        return done;
    }

    /** Whether all that follows the node may move to the vehicle. */
    private boolean mayMove(int head, int toVehicle) {
        Vehicle target = fleet.vehicle(toVehicle);
        for (int node = routes.next(head); routes.isVisit(node); node = routes.next(node)) {
            if (visits.isKept(node) || !target.allows(visits.origin(node))) {
                return false;
            }
        }
        return true;
    }
}
