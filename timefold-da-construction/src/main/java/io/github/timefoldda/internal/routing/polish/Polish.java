package io.github.timefoldda.internal.routing.polish;

import io.github.timefoldda.internal.problem.Instance;
import io.github.timefoldda.internal.problem.Layout;
import io.github.timefoldda.internal.routing.core.Dice;
import io.github.timefoldda.internal.routing.core.Neighbours;
import io.github.timefoldda.internal.routing.core.Quality;
import io.github.timefoldda.internal.routing.core.Routes;
import io.github.timefoldda.internal.routing.core.Workers;
import java.time.Duration;
import java.util.List;
import java.util.function.BooleanSupplier;

/**
 * Improves a feasible plan in rounds. Each round divides the plan anew into regions, polishes them in parallel at one
 * temperature, and joins them in a fixed order. The best plan of any round is the result.
 */
public final class Polish {

    /** Temperatures as shares of the mean leg's cost. */
    private static final double FIRST_TEMPERATURE = 1.5;

    private static final double LAST_TEMPERATURE = 0.08;
    /** Steps at 1,000 visits. The count grows with the root of the visits: large plans start closer to the best. */
    private static final double STEPS_AT_THOUSAND = 300_000;

    private static final double MIN_STEPS_PER_VISIT = 60;
    /** Per visit and squared: a handful of visits has few plans to choose from. */
    private static final double STEPS_PER_PAIR = 20;
    /** Short rounds move the borders often, and long ones spend less on making regions. */
    private static final double STEPS_PER_VISIT_AND_ROUND = 8;

    /** The share of the rounds that may trade one missing visit for another. The rest only lower the cost. */
    private static final double TRADING_SHARE = 0.75;

    private static final int MIN_ROUNDS = 8;

    private final Instance instance;
    private final Layout layout;
    private final Neighbours neighbours;
    private final Workers workers;
    private final Dice dice = new Dice(1);

    private int[][] plan;
    private Quality quality;
    private int[][] bestPlan;
    private Quality bestQuality;

    public Polish(Routes start, Layout layout, Neighbours neighbours, Workers workers) {
        instance = start.instance();
        this.layout = layout;
        this.neighbours = neighbours;
        this.workers = workers;
        plan = start.toArrays();
        quality = start.quality();
        bestPlan = plan;
        bestQuality = quality;
    }

    /** Polishes for a multiple of the default count of steps. */
    public int[][] runFor(double effort) {
        double stepsPerVisit = effort * defaultStepsPerVisit(instance.freeVisits().length);
        long roundCount = Math.max(MIN_ROUNDS, Math.round(stepsPerVisit / STEPS_PER_VISIT_AND_ROUND));
        for (long round = 0; round < roundCount && !workers.shouldStop(); round++) {
            runRound(stepsPerVisit / roundCount, (double) round / (roundCount - 1), workers::shouldStop);
        }
        return bestPlan;
    }

    /** Polishes until the time is up. */
    public int[][] runFor(Duration budget) {
        long begin = System.nanoTime();
        double nanos = budget.getSeconds() * 1e9 + budget.getNano();
        BooleanSupplier stopped = () -> workers.shouldStop() || System.nanoTime() - begin >= nanos;
        double stepsPerVisit = 1;
        while (!stopped.getAsBoolean()) {
            long roundBegin = System.nanoTime();
            runRound(stepsPerVisit, (roundBegin - begin) / nanos, stopped);
            double affordable =
                    stepsPerVisit * nanos / (2 * MIN_ROUNDS) / (double) Math.max(1, System.nanoTime() - roundBegin);
            stepsPerVisit = Math.min(STEPS_PER_VISIT_AND_ROUND, Math.max(0.5, affordable));
        }
        return bestPlan;
    }

    private static double defaultStepsPerVisit(int visitCount) {
        double byRoot = STEPS_AT_THOUSAND / Math.sqrt(1000.0 * visitCount);
        return Math.min(STEPS_PER_PAIR * visitCount, Math.max(MIN_STEPS_PER_VISIT, byRoot));
    }

    private void runRound(double stepsPerVisit, double progress, BooleanSupplier stopped) {
        Partition partition = new Partition(instance, layout, plan, dice);
        int[] rank = new int[instance.visits().count()];
        List<Region> regions = partition.regions().stream()
                .map(parts -> new Region(instance, parts, rank))
                .toList();
        List<Dice> regionDice = regions.stream().map(region -> dice.split()).toList();
        Quality[] change = new Quality[regions.size()];
        workers.forEach(regions.size(), instance.legs().isThreadSafe(), index -> {
            change[index] = polish(regions.get(index), regionDice.get(index), stepsPerVisit, progress, stopped);
        });
        plan = partition.join();
        for (Quality each : change) {
            quality = quality.plus(each);
        }
        if (quality.isBetterThan(bestQuality)) {
            bestPlan = plan;
            bestQuality = quality;
        }
    }

    private Quality polish(Region region, Dice own, double stepsPerVisit, double progress, BooleanSupplier stopped) {
        if (stopped.getAsBoolean()) {
            return new Quality(0, 0);
        }
        Routes routes = region.toRoutes();
        Quality before = routes.quality();
        double temperature = FIRST_TEMPERATURE * StrictMath.pow(LAST_TEMPERATURE / FIRST_TEMPERATURE, progress);
        new RegionSearch(routes, region.neighbours(neighbours), own, progress < TRADING_SHARE)
                .run(stepsPerVisit, temperature, stopped);
        region.accept(routes);
        return routes.quality().minus(before);
    }
}
