package io.github.timefoldda.internal.routing.polish;

import io.github.timefoldda.internal.problem.Fleet;
import io.github.timefoldda.internal.problem.Visits;
import io.github.timefoldda.internal.routing.move.TailSwap;
import io.github.timefoldda.internal.routing.route.Journal;
import io.github.timefoldda.internal.routing.route.Routes;
import io.github.timefoldda.internal.routing.route.Scale;
import io.github.timefoldda.internal.routing.run.Dice;
import java.util.Arrays;
import java.util.function.BooleanSupplier;

/** Improves the routes of one region step by step. A step may raise the cost by a random amount that cools down. */
final class RegionSearch {

    private static final int STEPS_BETWEEN_POLLS = 8;
    /** How often a step tries another vehicle for a route, and to split one. Moving visits would hardly ever do either. */
    private static final double VEHICLE_CHANGE_RATE = 0.2;

    private static final double SPLIT_RATE = 0.05;
    /** How often a step turns a route around, times that route's size. */
    private static final double TURN_RATE = 0.3;

    /** How often a step empties a route, times that route's size. Moving its visits one by one saves nothing until the last. */
    private static final double DISSOLVE_RATE = 0.05;

    /** And where the vehicle costs more than this many mean legs per visit. */
    private static final double DEAR_DISSOLVE_RATE = 0.4;

    private static final double DEAR_VEHICLE = 1;

    static final int MAX_DISSOLVED = 200;

    /** How often a seed that is not worth serving tries to open a route, which only many such visits together repay. */
    private static final double OPEN_RATE = 0.01;

    private static final int MAX_GATHERED = 150;

    /** While the plan is being made feasible, the share of the steps that start from a route that pays a penalty. */
    private static final double MEND_FOCUS = 0.5;

    /** And the share that also removes visits anywhere else, since the room that is left may be far away. */
    private static final double MEND_FAR_RATE = 0.5;

    /** Such steps achieve little else, so penalties rise every so many steps. */
    private static final int MEND_STEPS_PER_RISE = 50;

    private final Routes routes;
    private final Visits visits;
    private final Dice dice;
    private final int[] seeds;
    private final Journal journal;
    private final Pool pool;
    private final StringRemoval removal;
    private final Reinsertion reinsertion;
    private final Absences absences;
    private final TailSwap tailSwap;
    private final Rewiring rewiring;

    private final boolean hasUnplaced;
    /** The routes that each step must drive in the end: with pairs, all but those that the user gave as infeasible. */
    private final boolean[] isDriven;

    private final Penalties penalties;
    /** What each step multiplies the temperature by. */
    private final double coolingRate;

    private final double legCost;

    private double temperature;
    private int seedRank;
    private final long stepCount;
    private final boolean mends;
    private final boolean packs;
    private final boolean opensRoutes;

    RegionSearch(Routes routes, SearchSpace space, Penalties penalties, RoundParameters parameters, Dice dice) {
        this.penalties = penalties;
        mends = parameters.mends();
        packs = parameters.packs();
        opensRoutes = parameters.opensRoutes();
        this.routes = routes;
        this.dice = dice;
        visits = routes.problem().visits();
        seeds = routes.problem().freeVisits();
        Scale scale = Scale.of(routes);
        journal = new Journal(routes);
        pool = new Pool(visits.count());
        removal = new StringRemoval(routes, scale, space.neighbours(), journal, pool, dice);
        reinsertion = new Reinsertion(routes, scale, space, journal, pool, parameters, dice);
        absences = new Absences(routes, scale, dice, parameters.tradesAbsences());
        legCost = scale.legCost();
        temperature = parameters.temperature() * legCost;
        stepCount =
                routes.problem().fleet().size() == 0 ? 0 : (long) Math.ceil(parameters.stepsPerVisit() * seeds.length);
        coolingRate =
                StrictMath.pow(parameters.endTemperature() / parameters.temperature(), 1.0 / Math.max(1, stepCount));
        tailSwap = new TailSwap(routes, journal);
        rewiring = new Rewiring(routes, scale, space.nearLegs(), journal);
        seedRank = dice.below(seeds.length);
        isDriven = new boolean[routes.problem().fleet().size()];
        for (int vehicle = 0; vehicle < isDriven.length && routes.problem().hasPairs(); vehicle++) {
            isDriven[vehicle] = routes.isFeasible(vehicle);
        }
        hasUnplaced = Arrays.stream(seeds).anyMatch(visit -> !routes.isPlaced(visit) || !visits.isRequired(visit));
        if (parameters.purpose() == RoundParameters.Purpose.SQUEEZE) {
            Squeeze.run(routes, journal, pool, removal, reinsertion);
        }
    }

    /** Takes all its steps, unless it is stopped or has nothing left to mend. */
    void run(BooleanSupplier stopped) {
        for (long stepsLeft = stepCount; stepsLeft > 0; stepsLeft--) {
            if (stepsLeft % STEPS_BETWEEN_POLLS == 0 && stopped.getAsBoolean()) {
                return;
            }
            if (stepsLeft % (mends ? MEND_STEPS_PER_RISE : seeds.length) == 0) {
                penalties.adjust();
            }
            int seed = mends ? seedToMend() : nextSeed();
            if (seed < 0) {
                return;
            }
            step(seed);
            temperature *= coolingRate;
        }
    }

    /** Near visits have near numbers, so each step finds most of its legs and sums where the last one left them. */
    private int nextSeed() {
        seedRank = seedRank + 1 == seeds.length ? 0 : seedRank + 1;
        return seeds[seedRank];
    }

    /** Often a visit of a route that pays a penalty; -1 once there is none. */
    private int seedToMend() {
        int vehicle = penalties.nextPenalized(dice.below(isDriven.length));
        if (vehicle < 0) {
            return -1;
        }
        return dice.chance(MEND_FOCUS)
                ? routes.route(vehicle)[dice.below(routes.size(vehicle))]
                : seeds[dice.below(seeds.length)];
    }

    private void step(int seed) {
        double allowance = temperature * dice.exponential();
        if (routes.isPlaced(seed)) {
            rewiring.tryAt(seed, temperature * dice.exponential());
            int size = routes.size(routes.vehicleOf(seed));
            if (dice.chance(TURN_RATE / size)) {
                rewiring.turnRouteOf(seed, allowance);
            }
            if (opensRoutes && dice.chance(SPLIT_RATE)) {
                rewiring.splitAfter(seed, allowance);
            }
            if (size <= MAX_DISSOLVED && dice.chance(dissolveRate(routes.vehicleOf(seed)) / size)) {
                dissolve(routes.vehicleOf(seed), allowance);
            }
        } else if (!visits.isRequired(seed) && dice.chance(OPEN_RATE)) {
            open(seed, allowance);
        }
        ruinAndRecreate(absences.seedOr(seed), allowance);
    }

    private double dissolveRate(int vehicle) {
        double fixedCost = routes.problem().fleet().vehicle(vehicle).fixedCost();
        return fixedCost > DEAR_VEHICLE * legCost * routes.size(vehicle) ? DEAR_DISSOLVE_RATE : DISSOLVE_RATE;
    }

    private void dissolve(int vehicle, double allowance) {
        journal.begin();
        pool.clear();
        removal.removeRoute(vehicle);
        if (!reinsertion.run(allowance, 0, true) || !journal.isImprovement(allowance) || !keepsTheRules()) {
            journal.rollBack();
        }
    }

    private void open(int seed, double allowance) {
        journal.begin();
        pool.clear();
        if (reinsertion.open(seed)) {
            removal.gatherMany(seed, MAX_GATHERED);
            reinsertion.fill(routes.vehicleOf(seed));
            if (!journal.isImprovement(allowance)) {
                journal.rollBack();
            }
        }
    }

    private void ruinAndRecreate(int seed, double allowance) {
        journal.begin();
        pool.clear();
        double slack = 0;
        if (hasUnplaced) {
            removal.gatherUnplaced(seed);
            for (int rank = 0; rank < pool.size(); rank++) {
                slack += visits.shortfall(pool.visit(rank));
            }
        }
        double weightBefore = absences.weightIn(pool);
        removal.removeAround(seed);
        if (packs && dice.chance(MEND_FAR_RATE)) {
            removal.removeAround(seeds[dice.below(seeds.length)]);
        }
        if (routes.problem().fleet().typeCount() > 1 && pool.gapCount() > 0 && dice.chance(VEHICLE_CHANGE_RATE)) {
            changeVehicle(routes.vehicleOf(pool.gap(dice.below(pool.gapCount()))));
        }
        if (!reinsertion.run(allowance, slack, packs)
                || !journal.isImprovement(allowance + weightBefore - absences.weightIn(pool))
                || !keepsTheRules()) {
            journal.rollBack();
        }
        if (slack > 0) {
            absences.update(pool);
        }
    }

    /** Between removal and reinsertion a route has room to spare, and may fit into a vehicle that it could not otherwise. */
    private void changeVehicle(int vehicle) {
        Fleet fleet = routes.problem().fleet();
        int other = dice.chance(0.5) ? routes.idleVehicle(dice.below(fleet.typeCount())) : dice.below(fleet.size());
        if (other >= 0) {
            tailSwap.tryVehicles(vehicle, other);
        }
    }

    private boolean keepsTheRules() {
        for (int rank = 0; rank < journal.touchedCount(); rank++) {
            if (isDriven[journal.touched(rank)] && !routes.isFeasible(journal.touched(rank))) {
                return false;
            }
        }
        return true;
    }

    long stepCount() {
        return stepCount;
    }
}
