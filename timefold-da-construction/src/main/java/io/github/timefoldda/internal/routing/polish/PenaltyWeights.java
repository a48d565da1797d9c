package io.github.timefoldda.internal.routing.polish;

import io.github.timefoldda.internal.problem.WorkingProblem;
import io.github.timefoldda.internal.routing.route.Routes;
import io.github.timefoldda.internal.routing.rule.CapacityRule;
import io.github.timefoldda.internal.routing.rule.Rules;

/**
 * What breaking a rule costs, or {@link Rules#FORBIDDEN}.
 *
 * @param overload per unit of demand
 * @param lateness per unit of time
 */
record PenaltyWeights(double overload, double lateness) {

    static final PenaltyWeights STRICT = new PenaltyWeights(Rules.FORBIDDEN, Rules.FORBIDDEN);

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
                routes.rules().canPenalizeLateness() && Double.isFinite(worked) ? cost / worked : Rules.FORBIDDEN);
    }

    PenaltyWeights times(double overloadFactor, double latenessFactor) {
        return new PenaltyWeights(overload * overloadFactor, lateness * latenessFactor);
    }

    boolean isStrict() {
        return overload == Rules.FORBIDDEN && lateness == Rules.FORBIDDEN;
    }
}
