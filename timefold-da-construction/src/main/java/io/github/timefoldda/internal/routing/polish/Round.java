package io.github.timefoldda.internal.routing.polish;

import io.github.timefoldda.internal.problem.WorkingProblem;
import io.github.timefoldda.internal.routing.prepare.PreparedRun;
import io.github.timefoldda.internal.routing.route.Quality;
import io.github.timefoldda.internal.routing.route.Routes;
import io.github.timefoldda.internal.routing.run.Dice;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Divides a plan into regions, improves them in parallel in one climate, and joins them in a fixed order. The work may
 * be done in slices of any size, which does not change the result.
 */
final class Round {

    /** A slice works on this many regions. More would keep more threads busy, and more tables in memory. */
    private static final int REGIONS_PER_SLICE = 4;

    private final Workshop workshop;
    private final Climate climate;
    private final Fines.@Nullable Standing[] standings;
    private final Partition partition;
    private final List<Job> jobs = new ArrayList<>();
    private final List<Job> unfinished = new ArrayList<>();

    /** Changes the standings, which are per vehicle of the whole fleet, as the search goes. */
    Round(Workshop workshop, int[][] plan, Climate climate, Fines.@Nullable Standing[] standings, Dice dice) {
        this.workshop = workshop;
        this.climate = climate;
        this.standings = standings;
        WorkingProblem problem = workshop.prepared().problem();
        partition = new Partition(problem, workshop.prepared().layout(), plan, climate.needsAllRoom(), dice);
        int[] rank = new int[problem.visits().count()];
        for (List<Part> parts : partition.regions()) {
            Region region = new Region(problem, parts, rank);
            if (region.hasFreeVisits()) {
                jobs.add(new Job(region, dice.split()));
            }
        }
        unfinished.addAll(jobs);
    }

    /** Takes about this many steps, or all for {@link Long#MAX_VALUE}, and returns whether the round is over. */
    boolean advance(long stepCount, BooleanSupplier stopped) {
        int count = stepCount == Long.MAX_VALUE ? unfinished.size() : Math.min(REGIONS_PER_SLICE, unfinished.size());
        PreparedRun prepared = workshop.prepared();
        long each = Math.max(1, stepCount / Math.max(1, count));
        int done = 0;
        for (; done < count && !WarmUp.isOver(); done++) {
            unfinished.get(done).advance(each, stopped);
        }
        List<Job> rest = unfinished.subList(done, count);
        prepared.workers()
                .forEach(
                        rest.size(),
                        prepared.problem().legs().isThreadSafe(),
                        index -> rest.get(index).advance(each, stopped));
        unfinished.removeIf(job -> job.isOver);
        return unfinished.isEmpty();
    }

    int[][] plan() {
        return partition.join();
    }

    /** What the round added to the plan's quality, fines aside. */
    Quality change() {
        Quality sum = new Quality(0, 0);
        for (Job job : jobs) {
            sum = sum.plus(job.change);
        }
        return sum;
    }

    /** Whether the plan may break a rule now. */
    boolean leavesFines() {
        for (Job job : jobs) {
            if (job.leavesFines) {
                return true;
            }
        }
        return false;
    }

    /** The work on one region. It holds a search only while that is under way. */
    private final class Job {

        private final Region region;
        private final Dice dice;
        private @Nullable RegionSearch search;
        private Quality change = new Quality(0, 0);
        private boolean leavesFines;
        private boolean isOver;

        Job(Region region, Dice dice) {
            this.region = region;
            this.dice = dice;
        }

        void advance(long stepCount, BooleanSupplier stopped) {
            if (search == null && stopped.getAsBoolean()) {
                leavesFines = !climate.tariff().isStrict();
                isOver = true;
                return;
            }
            RegionSearch running = search == null ? begin() : search;
            WarmUp.count(Math.min(stepCount, running.stepsLeft()));
            isOver = running.advance(stepCount, stopped);
            search = isOver ? null : running;
            if (isOver) {
                end(running);
            }
        }

        private RegionSearch begin() {
            Routes routes = region.toRoutes(workshop.spentTables().poll());
            change = change.minus(routes.quality());
            Fines.@Nullable Standing[] own =
                    new Fines.Standing[routes.problem().fleet().size()];
            for (int vehicle = 0; vehicle < own.length; vehicle++) {
                own[vehicle] = region.wholeVehicle(vehicle) < 0 ? null : standings[region.wholeVehicle(vehicle)];
            }
            return new RegionSearch(
                    routes,
                    region.neighbours(workshop.prepared().neighbours()),
                    region.nearLegs(workshop.nearLegs()),
                    new Fines(routes, climate, own),
                    climate,
                    dice);
        }

        private void end(RegionSearch over) {
            Routes routes = over.routes();
            leavesFines = over.fines().lift();
            change = change.plus(routes.quality());
            region.accept(routes);
            if (!workshop.prepared().problem().legs().isComplete()) {
                workshop.spentTables().add(routes.problem().legs());
            }
        }
    }

    Climate climate() {
        return climate;
    }
}
