package io.github.timefoldda.internal.routing.polish;

import io.github.timefoldda.internal.problem.Fleet;
import io.github.timefoldda.internal.routing.move.TailSwap;
import io.github.timefoldda.internal.routing.route.Routes;
import io.github.timefoldda.internal.routing.run.Dice;

/**
 * Now and then changes the shape of the plan between removal and reinsertion, while the routes have room and time to
 * spare. Moving visits one by one would hardly ever split a route, cross two over, or change a vehicle.
 */
final class Regrouping {

    private static final double CROSSOVER_RATE = 0.2;
    private static final double SPLIT_ROUTE_RATE = 0.05;
    private static final double VEHICLE_CHANGE_RATE = 0.2;

    /** The share of what the removal saved that a new shape may use up. The rest must pay for the reinsertion. */
    private static final double SPENDABLE = 0.3;

    private final Routes routes;
    private final Fleet fleet;
    private final TailSwap tailSwap;
    private final Pool pool;
    private final Dice dice;
    private final boolean splits;

    Regrouping(Routes routes, TailSwap tailSwap, Pool pool, boolean splits, Dice dice) {
        this.splits = splits;
        this.routes = routes;
        this.tailSwap = tailSwap;
        this.pool = pool;
        this.dice = dice;
        fleet = routes.problem().fleet();
    }

    void run(double saved) {
        if (pool.gapCount() == 0) {
            return;
        }
        double draw = dice.fraction();
        if (draw < CROSSOVER_RATE) {
            crossOver(SPENDABLE * saved);
        } else if (draw < CROSSOVER_RATE + SPLIT_ROUTE_RATE) {
            split(SPENDABLE * saved);
        } else if (fleet.typeCount() > 1 && draw < CROSSOVER_RATE + SPLIT_ROUTE_RATE + VEHICLE_CHANGE_RATE) {
            changeVehicle();
        }
    }

    private void crossOver(double limit) {
        for (int first = 0; first < pool.gapCount(); first++) {
            for (int second = first + 1; second < pool.gapCount(); second++) {
                if (tailSwap.tryAt(pool.gap(first), pool.gap(second), limit)) {
                    return;
                }
            }
        }
    }

    private void split(double limit) {
        int gap = anyGap();
        int idle = routes.idleVehicle(fleet.typeOf(routes.vehicleOf(gap)));
        if (splits && idle >= 0) {
            tailSwap.tryAt(gap, routes.start(idle), limit - fleet.vehicle(idle).fixedCost());
        }
    }

    private void changeVehicle() {
        int vehicle = routes.vehicleOf(anyGap());
        int other = dice.chance(0.5) ? routes.idleVehicle(dice.below(fleet.typeCount())) : dice.below(fleet.size());
        if (other >= 0) {
            tailSwap.tryVehicles(vehicle, other);
        }
    }

    private int anyGap() {
        return pool.gap(dice.below(pool.gapCount()));
    }
}
