package io.github.timefoldda.internal.routing.polish;

import io.github.timefoldda.internal.problem.Legs;
import io.github.timefoldda.internal.problem.WorkingProblem;
import io.github.timefoldda.internal.routing.prepare.PreparedRun;
import io.github.timefoldda.internal.routing.route.Quality;
import io.github.timefoldda.internal.routing.route.Routes;
import io.github.timefoldda.internal.routing.run.Dice;
import io.github.timefoldda.internal.routing.run.Workers;
import java.time.Duration;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.BooleanSupplier;

/**
 * One search from a feasible plan, in rounds. Each round divides the plan anew into regions, improves them in parallel
 * at one temperature, and joins them in a fixed order. The best plan of any round is the result.
 */
final class Chain {

    /** Temperatures as shares of the mean leg's cost. */
    private static final double FIRST_TEMPERATURE = 0.5;

    private static final double LAST_TEMPERATURE = 0.065;

    /** Windows make the start poorer and the landscape rougher. */
    private static final double FIRST_TIMED_TEMPERATURE = 1.1;

    /** Short rounds move the borders often, and long ones spend less on making regions. */
    private static final double STEPS_PER_VISIT_AND_ROUND = 12;

    private static final int MIN_ROUNDS = 6;

    /** The share of the rounds that may trade one missing visit for another. The rest only lower the cost. */
    private static final double TRADING_SHARE = 0.75;

    private final PreparedRun prepared;
    private final WorkingProblem problem;
    private final Workers workers;
    private final Dice dice;
    private final Queue<Legs> spentTables = new ConcurrentLinkedQueue<>();

    private int[][] plan;
    private Quality quality;
    private int[][] bestPlan;
    private Quality bestQuality;

    Chain(PreparedRun prepared, int[][] start, Quality startQuality, long seed) {
        this.prepared = prepared;
        problem = prepared.problem();
        workers = prepared.workers();
        dice = new Dice(seed);
        plan = start;
        quality = startQuality;
        bestPlan = plan;
        bestQuality = quality;
    }

    int[][] bestPlan() {
        return bestPlan;
    }

    Quality bestQuality() {
        return bestQuality;
    }

    /** Cools from the first temperature to the last in this many steps per free visit. */
    void cool(double stepsPerVisit) {
        int fewest = Math.min(MIN_ROUNDS, 1 + problem.freeVisits().length);
        double roundCount = Math.max(fewest, Math.rint(stepsPerVisit / STEPS_PER_VISIT_AND_ROUND));
        double perRound = Math.min(2 * STEPS_PER_VISIT_AND_ROUND, stepsPerVisit / roundCount);
        for (long round = 0; (double) round < roundCount && !workers.shouldStop(); round++) {
            runRound(perRound, (double) round / (roundCount - 1), workers::shouldStop);
        }
    }

    /** Cools from the first temperature to the last in this time. */
    void cool(Duration budget) {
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
    }

    private void runRound(double stepsPerVisit, double progress, BooleanSupplier stopped) {
        Partition partition = new Partition(problem, prepared.layout(), plan, dice);
        int[] rank = new int[problem.visits().count()];
        List<Region> regions = partition.regions().stream()
                .map(parts -> new Region(problem, parts, rank))
                .toList();
        List<Dice> regionDice = regions.stream().map(region -> dice.split()).toList();
        Quality[] change = new Quality[regions.size()];
        workers.forEach(regions.size(), problem.legs().isThreadSafe(), index -> {
            change[index] = improve(regions.get(index), regionDice.get(index), stepsPerVisit, progress, stopped);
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

    private Quality improve(Region region, Dice own, double stepsPerVisit, double progress, BooleanSupplier stopped) {
        if (stopped.getAsBoolean() || !region.hasFreeVisits()) {
            return new Quality(0, 0);
        }
        Routes routes = region.toRoutes(spentTables.poll());
        Quality before = routes.quality();
        double first = problem.isTimed() ? FIRST_TIMED_TEMPERATURE : FIRST_TEMPERATURE;
        double temperature = first * StrictMath.pow(LAST_TEMPERATURE / first, progress);
        new RegionSearch(routes, region.neighbours(prepared.neighbours()), own, progress < TRADING_SHARE)
                .run(stepsPerVisit, temperature, stopped);
        region.accept(routes);
        if (!problem.legs().isComplete()) {
            spentTables.add(routes.problem().legs());
        }
        return routes.quality().minus(before);
    }
}
