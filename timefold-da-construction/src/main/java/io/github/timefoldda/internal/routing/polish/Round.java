package io.github.timefoldda.internal.routing.polish;

import io.github.timefoldda.internal.routing.route.Quality;
import io.github.timefoldda.internal.routing.route.Routes;
import io.github.timefoldda.internal.routing.run.Dice;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Divides a plan into regions, improves them in parallel, and joins them in a fixed order. */
final class Round {

    /** A wave searches this many regions. More would keep more threads busy, and the caller waiting for longer. */
    private static final int REGIONS_PER_WAVE = 16;

    private final SearchSpace space;
    private final RoundParameters parameters;
    private final Penalties.@Nullable Factors[] factors;
    private final Partition partition;
    private final List<Job> jobs = new ArrayList<>();
    private int doneCount;

    /** Changes the factors, which are per vehicle of the whole fleet, as the search goes. */
    Round(
            SearchSpace space,
            int[][] plan,
            RoundParameters parameters,
            Penalties.@Nullable Factors[] factors,
            Dice dice) {
        this.space = space;
        this.parameters = parameters;
        this.factors = factors;
        partition = Partition.forRound(space, plan, parameters.needsAllRoom(), dice);
        for (Region region : partition.regions()) {
            jobs.add(new Job(region, dice.split()));
        }
    }

    /** Searches the next wave of regions, and returns how many steps that was meant to take. A stop ends the round. */
    long advance(BooleanSupplier stopped) {
        List<Job> wave = jobs.subList(doneCount, Math.min(jobs.size(), doneCount + REGIONS_PER_WAVE));
        int alone = 0;
        for (; alone < wave.size() && !WarmUp.isOver(); alone++) {
            wave.get(alone).run(stopped);
        }
        List<Job> rest = wave.subList(alone, wave.size());
        space.workers()
                .forEach(
                        rest.size(),
                        space.isThreadSafe(),
                        index -> rest.get(index).run(stopped));
        doneCount = stopped.getAsBoolean() ? jobs.size() : doneCount + wave.size();
        long stepCount = 0;
        for (Job job : wave) {
            stepCount += job.stepCount;
        }
        return stepCount;
    }

    boolean isOver() {
        return doneCount == jobs.size();
    }

    RoundParameters parameters() {
        return parameters;
    }

    int[][] plan() {
        return partition.join();
    }

    /** What the round added to the plan's quality, penalties aside. */
    Quality change() {
        Quality sum = new Quality(0, 0);
        for (Job job : jobs) {
            sum = sum.plus(job.change);
        }
        return sum;
    }

    /** Whether the plan may break a rule now. */
    boolean leavesPenalties() {
        for (Job job : jobs) {
            if (job.leavesPenalties) {
                return true;
            }
        }
        return false;
    }

    /** The work on one region. */
    private final class Job {

        private final Region region;
        private final Dice dice;
        private Quality change = new Quality(0, 0);
        private boolean leavesPenalties = !parameters.weights().isStrict();
        private long stepCount;

        Job(Region region, Dice dice) {
            this.region = region;
            this.dice = dice;
        }

        void run(BooleanSupplier stopped) {
            if (stopped.getAsBoolean()) {
                return;
            }
            Routes routes = region.toRoutes(space.spentTables());
            Quality before = routes.quality();
            Penalties.@Nullable Factors[] own =
                    new Penalties.Factors[routes.problem().fleet().size()];
            for (int vehicle = 0; vehicle < own.length; vehicle++) {
                own[vehicle] = region.wholeVehicle(vehicle) < 0 ? null : factors[region.wholeVehicle(vehicle)];
            }
            Penalties penalties = new Penalties(routes, parameters, own);
            RegionSearch search =
                    new RegionSearch(routes, space.within(region, routes.problem()), penalties, parameters, dice);
            stepCount = search.stepCount();
            WarmUp.count(stepCount);
            search.run(stopped);
            leavesPenalties = penalties.lift();
            change = routes.quality().minus(before);
            region.accept(routes.toArrays());
            region.release(routes.problem(), space.spentTables());
        }
    }
}
