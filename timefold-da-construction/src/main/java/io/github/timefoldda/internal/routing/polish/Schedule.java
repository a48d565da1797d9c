package io.github.timefoldda.internal.routing.polish;

import io.github.timefoldda.internal.routing.route.Quality;
import io.github.timefoldda.internal.routing.route.Routes;
import io.github.timefoldda.internal.routing.route.Scale;
import io.github.timefoldda.internal.routing.run.Dice;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;

/**
 * Chooses the passes of a polish. First come those of its <em>budget</em>, which cool the whole plan. Then it goes on
 * without end: region by region, with larger regions and longer coolings as the gains dwindle.
 */
final class Schedule {

    /** A plan is poor while it is hot. From this effort on a short cooling comes first, in case the run is stopped. */
    private static final double LONG_EFFORT = 4;
    /** The share of a small plan's steps for a first try. */
    private static final double FIRST_TRY_SHARE = 0.3;
    /** Per visit. Beyond this, a further try gains more than a longer one. */
    private static final double STEPS_PER_TRY = 200;
    /** Two coolings that end this close have most likely found what there is to find. */
    private static final double CONVERGED = 0.0001;

    /** A plan of which a pass by regions saves this share is still rough, and gets a cooling as a whole. */
    private static final double ROUGH = 0.02;

    /** Once a pass saves less than this share, short coolings are spent. The next takes the largest regions, and this effort. */
    private static final double STALE = 0.001;

    private static final double STALE_EFFORT = 2.5;

    private static final double FIRST_REGION_SIZE = 125;
    private static final double FIRST_STEPS_PER_VISIT = 30;
    private static final int MIN_ROUTES_PER_REGION = 4;
    private static final double STEP_GROWTH = 1.2;

    private static final double SIZE_GROWTH = 1.1;
    /** Where between the first temperature and the last a later cooling begins. */
    private static final double REHEAT_TO = 0.1;
    /** A plan that has its fewest routes only loses time by trying to do with fewer, so not every pass tries. */
    private static final int SQUEEZE_EVERY = 3;

    private final SearchSpace space;
    /** Per chain of a pass over the whole plan. */
    private final List<Dice> dice = new ArrayList<>();

    private final Budget budget;
    private final int chainCount;
    /** The steps per visit of the coolings that are left of the budget. */
    private final Deque<Double> planned = new ArrayDeque<>();
    /** Where those have ended so far. */
    private final List<Quality> results = new ArrayList<>();

    private boolean endsWhenConverged;
    private boolean isOnTrial;
    private boolean hasCooledWhole;
    private double regionSize = FIRST_REGION_SIZE;
    private double stepsPerVisit = FIRST_STEPS_PER_VISIT;
    private long passCount;

    /** @param isNew false for a plan that may be good already, which a first pass by regions then finds out */
    Schedule(SearchSpace space, Routes start, Budget budget, boolean isNew, long seedOffset) {
        this.space = space;
        this.budget = budget;
        chainCount = budget.time() == null && space.problem().visits().count() < Partition.MIN_DIVIDED_SIZE ? 2 : 1;
        // A search that is begun again and again, as after problem changes, must not repeat its steps.
        long seed = isNew ? 0 : Arrays.deepHashCode(start.toArrays()) + seedOffset;
        while (dice.size() < chainCount) {
            dice.add(new Dice(++seed));
        }
        isOnTrial = !isNew;
        if (isNew) {
            plan(start, budget.effort());
        }
    }

    private void plan(Routes start, double effort) {
        double steps = Effort.stepsPerVisit(space.problem(), Scale.of(start).routeLength()) / chainCount;
        if (effort == 0) {
            return;
        } else if (budget.time() != null || (effort < LONG_EFFORT && (chainCount == 1 || effort > 1))) {
            planned.add(effort * steps);
        } else if (effort >= LONG_EFFORT) {
            planned.addAll(List.of(steps, Math.min(Double.MAX_VALUE, (effort - 1) * steps)));
        } else {
            double first = Math.min(STEPS_PER_TRY, FIRST_TRY_SHARE * effort * steps);
            double rest = effort * steps - first;
            int laterCount = Math.max(1, (int) (rest / STEPS_PER_TRY));
            planned.add(first);
            planned.addAll(Collections.nCopies(laterCount, rest / laterCount));
            endsWhenConverged = true;
        }
    }

    boolean isBudgetSpent() {
        return planned.isEmpty() && !isOnTrial;
    }

    /** The next pass over this plan. */
    Pass next(RatedPlan plan) {
        Routes routes = new Routes(space.problem(), plan.routes());
        Overhead overhead = Overhead.of(routes);
        if (!planned.isEmpty()) {
            boolean squeezes =
                    !hasCooledWhole && (chainCount > 1 ? overhead.invitesSqueeze() : overhead.callsForSqueeze());
            return new WholePass(space, routes, new Course(planned.getFirst(), budget.time(), 0, squeezes), dice);
        }
        boolean squeezes = ++passCount % SQUEEZE_EVERY == 0 && overhead.invitesSqueeze();
        Course course = new Course(stepsPerVisit, null, REHEAT_TO, squeezes);
        double size =
                Math.max(regionSize, MIN_ROUTES_PER_REGION * Scale.of(routes).routeLength());
        // Even, so that two threads finish together.
        int regionCount =
                2 * (int) Math.round(space.problem().visits().count() / Math.min(size, Partition.MAX_REGION_SIZE) / 2);
        return regionCount == 0
                ? new WholePass(space, routes, course, dice)
                : new RegionPass(space, plan, regionCount, course, dice.get(0));
    }

    /** Takes note of a pass that has ended, and of the plans before and after it. */
    void note(Pass pass, RatedPlan before, RatedPlan after) {
        if (!planned.isEmpty() && pass instanceof WholePass whole) {
            planned.removeFirst();
            hasCooledWhole = true;
            results.addAll(whole.results());
            Quality near = new Quality(0, after.quality().cost() * (1 + CONVERGED));
            if (endsWhenConverged
                    && results.stream()
                                    .filter(result -> !near.isBetterThan(result))
                                    .count()
                            > 1) {
                planned.clear();
            }
            return;
        }
        boolean wasRough = before.quality().servesLessThan(after.quality())
                || after.quality().cost() < (1 - ROUGH) * before.quality().cost();
        if (wasRough && !hasCooledWhole) {
            plan(new Routes(space.problem(), after.routes()), isOnTrial ? budget.effort() : 1);
        }
        isOnTrial = false;
        stepsPerVisit = Math.min(Double.MAX_VALUE, STEP_GROWTH * stepsPerVisit);
        regionSize *= SIZE_GROWTH;
        if (hasCooledWhole
                && after.quality().cost() > (1 - STALE) * before.quality().cost()) {
            double routeLength =
                    Scale.of(new Routes(space.problem(), after.routes())).routeLength();
            stepsPerVisit = Math.max(stepsPerVisit, STALE_EFFORT * Effort.stepsPerVisit(space.problem(), routeLength));
            regionSize = Math.max(regionSize, Partition.MAX_REGION_SIZE);
        }
    }
}
