package io.github.timefoldda.internal.routing.start;

import io.github.timefoldda.internal.annealing.Admission;
import io.github.timefoldda.internal.annealing.Capacities;
import io.github.timefoldda.internal.annealing.District;
import io.github.timefoldda.internal.annealing.Threads;
import io.github.timefoldda.internal.routing.ClusterObserver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Clusters a large problem: it splits the points into ever smaller {@link District}s, and then anneals each on its own. */
final class Districts {

    /** With more clusters, the prices of a town and its surroundings no longer settle. With fewer, the borders cost more. */
    private static final int MAX_CLUSTERS = 8;

    /** A district cannot hand spare room on towards the depot, so a tight one gets only this much. */
    private static final double SPARE = 1.003;

    private final Clusterer.Task task;
    private final @Nullable ClusterObserver observer;
    private final BooleanSupplier stopped;
    private final List<District> districts = new ArrayList<>();
    private double temperature = Double.MAX_VALUE;

    Districts(Clusterer.Task task, @Nullable ClusterObserver observer, BooleanSupplier stopped) {
        this.task = task;
        this.observer = observer;
        this.stopped = stopped;
        districts.add(new District(
                IntStream.range(0, task.points().count()).toArray(),
                IntStream.range(0, task.isTight() ? neededCount() : task.clusterCount())
                        .toArray()));
    }

    private int neededCount() {
        Capacities capacities = task.capacities();
        int types = capacities.typeCount();
        int needed = 1;
        for (int type = 0; type < types; type++) {
            double left = 0;
            for (int index = type; index < capacities.demand().length; index += types) {
                left += SPARE * capacities.demand()[index];
            }
            int count = 0;
            for (; count < task.clusterCount() && left > 0; count++) {
                left -= capacities.capacity()[count * types + type];
            }
            needed = Math.max(needed, count);
        }
        return needed;
    }

    /** Each point's cluster, which means nothing after a stop. */
    int[] cluster() {
        while (!stopped.getAsBoolean() && districts.stream().anyMatch(Districts::isLarge)) {
            showDistricts();
            splitLarge();
        }
        int[] clusterOfPoint = new int[task.points().count()];
        double[] coldest = new double[districts.size()];
        Arrays.fill(coldest, temperature);
        task.threads().forEach(districts.size(), index -> {
            ClusterObserver thermometer = (reached, count, clusters) -> coldest[index] = reached;
            anneal(districts.get(index), observer == null ? null : thermometer, clusterOfPoint);
        });
        if (observer != null && !stopped.getAsBoolean()) {
            showClusters(observer, Arrays.stream(coldest).min().orElseThrow(), clusterOfPoint);
        }
        return clusterOfPoint;
    }

    private static boolean isLarge(District district) {
        return district.clusters().length > MAX_CLUSTERS;
    }

    /** One part takes its parent's place, and the other goes to the end. */
    private void splitLarge() {
        District[] children = new District[districts.size()];
        task.threads().forEach(children.length, index -> {
            if (isLarge(districts.get(index)) && !stopped.getAsBoolean()) {
                List<District> parts = districts.get(index).split(task.points(), task.capacities());
                districts.set(index, parts.get(0));
                children[index] = parts.get(1);
            }
        });
        Arrays.stream(children).filter(Objects::nonNull).forEach(districts::add);
    }

    private void anneal(District district, @Nullable ClusterObserver watcher, int[] clusterOfPoint) {
        if (district.members().length > 0 && !stopped.getAsBoolean()) {
            Clusterer.Task part = new Clusterer.Task(
                    district.pointsOf(task.points()),
                    district.clusters().length,
                    district.capacitiesOf(task.capacities()),
                    Admission.OPEN,
                    task.isTight(),
                    Threads.ONE);
            int[] clusters = AnnealingClusterer.anneal(part, watcher, stopped);
            for (int member = 0; member < clusters.length; member++) {
                clusterOfPoint[district.members()[member]] = district.clusters()[clusters[member]];
            }
        }
    }

    private void showDistricts() {
        if (observer != null) {
            int[] districtOfPoint = new int[task.points().count()];
            double hottest = 0;
            for (int index = 0; index < districts.size(); index++) {
                District district = districts.get(index);
                for (int member : district.members()) {
                    districtOfPoint[member] = index;
                }
                hottest = Math.max(hottest, isLarge(district) ? district.criticalTemperature(task.points()) : 0);
            }
            temperature = Math.min(Math.nextDown(temperature), hottest);
            observer.onTemperature(temperature, districts.size(), districtOfPoint);
        }
    }

    /** The first cluster of each district keeps that one's number. */
    private void showClusters(ClusterObserver shown, double coldest, int[] clusterOfPoint) {
        int[] numbers = new int[task.clusterCount()];
        int count = districts.size();
        for (int index = 0; index < districts.size(); index++) {
            int[] clusters = districts.get(index).clusters();
            for (int rank = 0; rank < clusters.length; rank++) {
                numbers[clusters[rank]] = rank == 0 ? index : count++;
            }
        }
        shown.onTemperature(
                Math.min(Math.nextDown(temperature), coldest),
                count,
                Arrays.stream(clusterOfPoint).map(cluster -> numbers[cluster]).toArray());
    }
}
