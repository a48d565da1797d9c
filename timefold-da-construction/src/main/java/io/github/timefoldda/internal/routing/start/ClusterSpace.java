package io.github.timefoldda.internal.routing.start;

import io.github.timefoldda.internal.annealing.Capacities;
import io.github.timefoldda.internal.annealing.Points;
import io.github.timefoldda.internal.annealing.Threads;
import io.github.timefoldda.internal.problem.Layout;
import io.github.timefoldda.internal.routing.prepare.PreparedRun;
import io.github.timefoldda.internal.routing.prepare.SpaceTime;
import io.github.timefoldda.internal.routing.start.WorkEstimate.Measure;
import java.util.Arrays;

/** Poses one recipe's clustering: jobs as points in space and time, and vehicles as capacities. */
final class ClusterSpace {

    /** Where vehicles have room to spare, a cluster may still hold no more than this multiple of a fair share. */
    private static final double MAX_SHARE = 1.1;

    /** What a vehicle's home weighs, as a share of its cluster's jobs. */
    private static final double HOME_WEIGHT = 0.3;

    /** Closer to the depot than this share of the mean distance, a job is stretched no further. */
    private static final double INNER_RADIUS = 1e-6;

    private final WorkAndFleet work;
    private final PreparedRun prepared;
    private final Layout layout;
    private final Recipe recipe;
    /** Cluster k is made for vehicle k of these. */
    private final int[] vehicles;

    private final CrewAdmission admission;
    private final int[] jobs;

    ClusterSpace(WorkAndFleet work, Recipe recipe) {
        this.work = work;
        this.recipe = recipe;
        prepared = work.prepared();
        layout = prepared.layout();
        vehicles = work.ranking().first(recipe.clusterCount());
        admission = new CrewAdmission(prepared.crews(), vehicles, work.reachable());
        jobs = admission.jobs();
    }

    /** Returns the cluster of each job by its number, and -1 for all other visits. */
    int[] cluster(Clusterer clusterer, Threads threads) {
        return byJob(
                jobs.length == 0 || prepared.workers().shouldStop()
                        ? new int[0]
                        : clusterer.cluster(task(threads), prepared.workers()::shouldStop));
    }

    int[] byJob(int[] clusterOfPoint) {
        int[] clusterOfJob = new int[prepared.problem().visits().count()];
        Arrays.fill(clusterOfJob, -1);
        for (int point = 0; point < Math.min(jobs.length, clusterOfPoint.length); point++) {
            clusterOfJob[jobs[point]] = clusterOfPoint[point];
        }
        return clusterOfJob;
    }

    private Clusterer.Task task(Threads threads) {
        SpaceTime spaceTime = work.spaceTime();
        Points points = spaceTime.points(work.jobs(), jobs, recipe.velocity(), recipe.distanceToWindow());
        boolean oneDepot = hasOneDepot();
        if (!oneDepot && admission.crewCount() > 1) {
            points = withHomes(points);
        }
        centre(points);
        if (oneDepot) {
            stretch(points);
        }
        return new Clusterer.Task(points, vehicles.length, capacities(points.count()), admission, isTight(), threads);
    }

    private int homeOf(int vehicle) {
        return prepared.problem().fleet().vehicle(vehicle).start();
    }

    private boolean hasOneDepot() {
        int depot = homeOf(vehicles[0]);
        for (int rank = 0; rank < work.ranking().size(); rank++) {
            int home = homeOf(work.ranking().vehicle(rank));
            if (!layout.contains(home) || layout.distance(depot, home) > 0) {
                return false;
            }
        }
        return true;
    }

    /** A crew cannot hand its cluster to whichever vehicle is nearest, so its homes draw its clusters towards them. */
    private Points withHomes(Points ofJobs) {
        Points points = ofJobs.resized(jobs.length + vehicles.length);
        double weight = 0;
        for (double each : ofJobs.weight()) {
            weight += HOME_WEIGHT * each / vehicles.length;
        }
        for (int cluster = 0; cluster < vehicles.length; cluster++) {
            int home = homeOf(vehicles[cluster]);
            int stop = layout.contains(home) ? home : jobs[0];
            points.x()[jobs.length + cluster] = layout.x()[stop];
            points.y()[jobs.length + cluster] = layout.y()[stop];
            points.halfWindow()[jobs.length + cluster] = Double.MAX_VALUE / 4;
            points.weight()[jobs.length + cluster] = stop == home ? weight : Double.MIN_NORMAL;
        }
        return points;
    }

    /** Makes the mean of the homes the origin. */
    private void centre(Points points) {
        double x = 0;
        double y = 0;
        for (int vehicle : vehicles) {
            int stop = layout.contains(homeOf(vehicle)) ? homeOf(vehicle) : jobs[jobs.length / 2];
            x += layout.x()[stop];
            y += layout.y()[stop];
        }
        for (int point = 0; point < points.count(); point++) {
            points.x()[point] -= x / vehicles.length;
            points.y()[point] -= y / vehicles.length;
        }
    }

    /**
     * Shrinks distances along the rays from the depot, by the same factor everywhere against those across them. Visits
     * on the way to a cluster then lie close to it, as they should: serving them takes no detour.
     */
    private void stretch(Points points) {
        double[] radius = new double[points.count()];
        double mean = 0;
        for (int point = 0; point < radius.length; point++) {
            radius[point] = Math.sqrt(points.x()[point] * points.x()[point] + points.y()[point] * points.y()[point]);
            mean += radius[point] / radius.length;
        }
        for (int point = 0; point < radius.length && mean > 0; point++) {
            double factor = StrictMath.pow(Math.max(INNER_RADIUS, radius[point] / mean), -recipe.stretch());
            points.x()[point] *= factor;
            points.y()[point] *= factor;
        }
    }

    private Capacities capacities(int pointCount) {
        Measure[] measures = work.measures();
        if (measures.length == 0) {
            return evenCounts(pointCount);
        }
        double[] demand = new double[pointCount * measures.length];
        double[] capacity = new double[vehicles.length * measures.length];
        for (int type = 0; type < measures.length; type++) {
            for (int point = 0; point < jobs.length; point++) {
                demand[point * measures.length + type] = measures[type].demand()[jobs[point]];
            }
            // One crew may be full while another idles, so only a single crew has fair shares.
            double scale = admission.crewCount() > 1 ? 1 : Math.min(1, MAX_SHARE * fullness(measures[type]));
            for (int cluster = 0; cluster < vehicles.length; cluster++) {
                capacity[cluster * measures.length + type] =
                        scale * measures[type].room()[vehicles[cluster]];
            }
        }
        return new Capacities(measures.length, demand, capacity, false);
    }

    /** Where nothing is known to fill a vehicle, the number of jobs stands in. */
    private Capacities evenCounts(int pointCount) {
        double[] demand = new double[pointCount];
        double[] capacity = new double[vehicles.length];
        Arrays.fill(demand, 0, jobs.length, 1);
        Arrays.fill(capacity, admission.crewCount() > 1 ? jobs.length : MAX_SHARE * jobs.length / vehicles.length);
        return new Capacities(1, demand, capacity, false);
    }

    private double fullness(Measure measure) {
        double supply = 0;
        for (int vehicle : vehicles) {
            supply += measure.room()[vehicle];
        }
        return measure.total() / supply;
    }

    /** An overbooked fleet is not packed: who is left out is for the priorities to say. */
    private boolean isTight() {
        double highest = 0;
        for (Measure measure : work.measures()) {
            highest = Math.max(highest, measure.isEstimate() ? Double.POSITIVE_INFINITY : fullness(measure));
        }
        return highest <= 1 && MAX_SHARE * highest >= 1;
    }
}
