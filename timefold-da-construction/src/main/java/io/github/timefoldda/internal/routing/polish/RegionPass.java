package io.github.timefoldda.internal.routing.polish;

import io.github.timefoldda.internal.routing.route.Quality;
import io.github.timefoldda.internal.routing.route.Routes;
import io.github.timefoldda.internal.routing.run.Dice;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * Cools one region of a plan after the other, and keeps each that ends better. A cooling of the whole plan gains only if
 * its gains outweigh its losses, and only at its end. This pass keeps the gains alone, and they come steadily.
 */
final class RegionPass implements Pass {

    /** So many regions are under way at once. It does not depend on the threads, so that the plan does not. */
    private static final int WIDTH = 4;

    private final SearchSpace space;
    private final Course course;
    private final Dice dice;
    private final Partition partition;
    private final Deque<Region> waiting;
    private final List<Job> running = new ArrayList<>();
    private RatedPlan best;

    RegionPass(SearchSpace space, RatedPlan start, int regionCount, Course course, Dice dice) {
        this.space = space;
        this.course = course;
        this.dice = dice;
        best = start;
        partition = new Partition(space, start.routes(), routeCount -> regionCount, dice);
        waiting = new ArrayDeque<>(partition.regions());
    }

    @Override
    public List<Chain> runningChains() {
        running.removeIf(job -> job.chain.isCold());
        while (running.size() < WIDTH && !waiting.isEmpty()) {
            running.add(new Job(waiting.removeFirst()));
        }
        return running.stream().map(job -> job.chain).toList();
    }

    @Override
    public RatedPlan collect() {
        Quality quality = best.quality();
        boolean hasChanged = false;
        for (Job job : running) {
            RatedPlan found = job.chain.best();
            if (!found.equals(job.taken)) {
                job.region.accept(found.routes());
                quality = quality.plus(found.quality().minus(job.taken.quality()));
                job.taken = found;
                hasChanged = true;
            }
        }
        best = hasChanged ? new RatedPlan(partition.join(), quality) : best;
        return best;
    }

    /** The cooling of one region. */
    private final class Job {

        final Region region;
        final Chain chain;
        /** What the whole plan has of this region. */
        RatedPlan taken;

        Job(Region region) {
            this.region = region;
            Routes routes = region.toRoutes(space.spentTables());
            chain = new Chain(space.within(region, routes.problem()), routes, course, dice.split());
            taken = chain.best();
        }
    }
}
