package io.github.timefoldda.internal.routing.polish;

import io.github.timefoldda.internal.problem.WorkingProblem;
import io.github.timefoldda.internal.routing.route.Routes;
import io.github.timefoldda.internal.routing.rule.CapacityRule;
import io.github.timefoldda.internal.routing.rule.Rules;
import java.util.List;

/**
 * What breaking a rule costs, or {@link Rules#FORBIDDEN}.
 *
 * @param overload per unit of demand
 * @param lateness per unit of time
 * @param costPerDemand what the whole plan pays per unit of demand
 */
record PenaltyWeights(double overload, double lateness, double costPerDemand) {

    static final PenaltyWeights STRICT = new PenaltyWeights(Rules.FORBIDDEN, Rules.FORBIDDEN, 0);

    /**
     * The scale of the penalties: what a feasible plan pays per unit of demand, and per unit of time at work. A rule stays
     * strict where breaking it would only hide that the fleet is too small, or where another rule builds on it.
     */
    static PenaltyWeights of(Routes routes) {
        WorkingProblem problem = routes.problem();
        CapacityRule capacity = routes.rules().capacity();
        double cost = 0;
        double room = 0;
        for (int vehicle = 0; vehicle < problem.fleet().size(); vehicle++) {
            cost += routes.costOf(vehicle);
            room += problem.fleet().vehicle(vehicle).isClosed() ? 0 : Math.max(0, capacity.room[vehicle]);
        }
        double served = 0;
        double worked = 0;
        int missingCount = 0;
        for (int visit = 0; visit < problem.visits().count(); visit++) {
            if (routes.isPlaced(visit)) {
                served += capacity.demand[visit];
                worked += problem.visits().serviceTime(visit)
                        + routes.links().timeToNext[visit]
                        + (routes.isVisit(routes.previous(visit))
                                ? 0
                                : routes.links().timeToNext[routes.previous(visit)]);
            } else if (problem.visits().isRequired(visit)) {
                room -= capacity.demand[visit];
                missingCount++;
            }
        }
        if (!(cost > 0) || !Absences.areFew(missingCount, problem.visits().count())) {
            return STRICT;
        }
        return new PenaltyWeights(
                room >= 0 && !problem.source().hasRunningLoad() ? cost / served : Rules.FORBIDDEN,
                routes.rules().canPenalizeLateness() && Double.isFinite(worked) ? cost / worked : Rules.FORBIDDEN,
                cost / served);
    }

    PenaltyWeights times(double overloadFactor, double latenessFactor) {
        return new PenaltyWeights(overload * overloadFactor, lateness * latenessFactor, costPerDemand);
    }

    /**
     * What room on this route is worth, as a multiple of the mean. Far from the depot it is dear, and a penalty that is the
     * same everywhere would make it pay to overload there.
     */
    double remotenessOf(Routes routes, int vehicle) {
        if (overload == Rules.FORBIDDEN || routes.size(vehicle) == 0) {
            return 1;
        }
        List<Double> capacities = routes.problem().fleet().vehicle(vehicle).capacity();
        double capacity = capacities.isEmpty()
                ? 0
                : capacities.get(routes.problem().source().scarcestDimension());
        double remoteness = routes.costOf(vehicle) / capacity / costPerDemand;
        return Double.isFinite(remoteness) ? Math.max(1, remoteness) : 1;
    }

    boolean isStrict() {
        return overload == Rules.FORBIDDEN && lateness == Rules.FORBIDDEN;
    }
}
