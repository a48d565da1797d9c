package io.github.timefoldda.internal.score.search;

import io.github.timefoldda.internal.geometry.Shortlist;
import io.github.timefoldda.internal.score.draft.Groups;
import io.github.timefoldda.internal.score.forecast.Effect;
import io.github.timefoldda.internal.score.forecast.Measures;
import io.github.timefoldda.internal.score.forecast.RouteForecast;

/** Rates the ways to add visits to one route, without asking the score. A lower key is better. */
final class RouteScan {

    /** Which positions get a key. */
    enum Filter {
        /** Those that the score will probably accept, for an insertion that it is not asked about. */
        SAFE(0.5),
        /** Those that it may well accept. */
        LIKELY(AcceptanceGuess.HOPELESS),
        /** The others too, as last resorts. */
        ALL(AcceptanceGuess.HOPELESS),
        /** All, by cost alone, to learn whether the score is as strict as it seemed. */
        CURIOUS(0);

        private final double leastChance;

        Filter(double leastChance) {
            this.leastChance = leastChance;
        }

        boolean isPicky() {
            return this == SAFE || this == LIKELY;
        }
    }

    /** Ranks a last resort behind every cost. */
    static final double LAST_RESORT = 1e100;

    /** How bad a last resort is, in stops' worth of lateness. */
    static final double FORBIDDEN = 1e6;

    private static final double PER_OVERLOAD = 10;
    private static final double NO_ROAD = 1e12;

    /** How often an insertion without a score passes over a position, after Christiaens and Vanden Berghe. */
    private static final double BLINK = 0.01;

    /** The work of beginning a route, and of a position's times and loads, in positions. */
    private static final int ROUTE_WORK = 6;

    private static final int TIMES_WORK = 3;

    private final Workspace space;
    private final CostGuess costs;
    private final AcceptanceGuess acceptance;
    private final Effect effect;
    private Groups groups;
    private Filter filter = Filter.LIKELY;
    private double longestDuration;

    RouteScan(Workspace space) {
        this.space = space;
        costs = space.costs;
        acceptance = space.acceptance;
        groups = space.groups;
        effect = new Effect(space.forecast);
    }

    void begin(Groups order, Filter chosen) {
        groups = order;
        filter = chosen;
        longestDuration = space.plan.of(space.plan.longestVehicle()).duration();
    }

    /** Finds the best positions for a visit, of those whose key is below the bound. */
    void scan(int vehicle, RouteForecast expected, int visit, double bound, Shortlist found) {
        found.clear();
        boolean isAllowed = space.forecast.allows(vehicle, visit);
        if (filter.isPicky() && !isAllowed) {
            return;
        }
        effect.ofJoining(expected, visit);
        effect.added[Measures.AFFINITY] = costs.affinity(visit, vehicle);
        double base = costs.ofJoining(effect.added);
        boolean skipsLate = filter.isPicky() && !acceptance.mayBeLate();
        boolean skipsBreaches = filter.isPicky() && !acceptance.mayBreakLearnedRule();
        int[] route = expected.route();
        int work = ROUTE_WORK + route.length;
        int first = Math.max(space.draft.firstOpenIndex(vehicle), groups.firstIndexIn(route, visit));
        for (int index = first; index <= route.length; index++) {
            if (skipsLate && effect.isSurelyLate(index)) {
                continue;
            }
            effect.ofLegs(index);
            double least = base + costs.ofLegs(effect.added) + mending();
            boolean isDear = (least >= bound || least >= found.bound()) && least < Double.POSITIVE_INFINITY;
            if (!isDear && !(skipsBreaches && effect.breaches > 0) && !blinks()) {
                effect.ofTimesAndLoads(longestDuration);
                found.offer(index, key(least + costs.ofTimesAndLoads(effect.added), visit, vehicle, isAllowed));
                work += TIMES_WORK;
            }
        }
        space.countPositions(work);
    }

    private boolean blinks() {
        return filter == Filter.SAFE && space.dice.chance(BLINK);
    }

    private double mending() {
        return effect.breaches < 0 ? effect.breaches * costs.breachCost() : 0;
    }

    /** The key of a whole new route, which has these visits added. */
    double keyOf(int vehicle, RouteForecast after, int[] visits) {
        effect.between(space.plan.of(vehicle), after, longestDuration);
        effect.added[Measures.AFFINITY] = costs.affinity(visits, vehicle);
        space.countPositions(TIMES_WORK * after.route().length);
        return key(costs.of(effect.added) + mending(), visits[0], vehicle, after.isAllowed());
    }

    /** For the present effect. Infinity leaves it out. */
    private double key(double cost, int visit, int vehicle, boolean isAllowed) {
        if (!effect.isReachable()) {
            return filter == Filter.ALL && !space.draft.allowsUnassigned()
                    ? LAST_RESORT * NO_ROAD
                    : Double.POSITIVE_INFINITY;
        }
        if (isAllowed && acceptance.of(effect, visit, vehicle) >= filter.leastChance) {
            return cost;
        }
        double breach = (effect.lateness() + effect.added[Measures.DURATION] / PER_OVERLOAD) / space.stopTime
                + PER_OVERLOAD * effect.overload()
                + effect.breaches;
        return filter == Filter.ALL
                ? LAST_RESORT * (1 + Math.max(0, breach) + (isAllowed ? 0 : FORBIDDEN))
                : Double.POSITIVE_INFINITY;
    }

    /** Teaches what the score said of a visit at one position. */
    void learn(int vehicle, int visit, int index, boolean accepted) {
        effect.ofJoining(space.plan.timed(vehicle), visit);
        effect.ofLegs(index);
        effect.ofTimesAndLoads(longestDuration);
        learn(vehicle, visit, accepted);
    }

    /** And of a whole new route, which has the visit. */
    void learn(int vehicle, int visit, RouteForecast after, boolean accepted) {
        effect.between(space.plan.of(vehicle), after, longestDuration);
        learn(vehicle, visit, accepted);
    }

    private void learn(int vehicle, int visit, boolean accepted) {
        if (effect.isReachable()) {
            acceptance.learn(effect, visit, vehicle, accepted);
        }
    }
}
