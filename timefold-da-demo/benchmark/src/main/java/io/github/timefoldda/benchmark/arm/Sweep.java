package io.github.timefoldda.benchmark.arm;

import io.github.timefoldda.internal.annealing.Capacities;
import io.github.timefoldda.internal.annealing.Points;
import io.github.timefoldda.internal.routing.start.Clusterer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/** Cuts the plane around the depot, which the pipeline makes the origin, into sectors of equal demand. */
final class Sweep implements Clusterer {

    @Override
    public int[] cluster(Task task, BooleanSupplier stopped) {
        Points points = task.points();
        int clusterCount = task.clusterCount();
        Capacities capacities = task.capacities();
        double[] angle = new double[points.count()];
        Arrays.setAll(angle, point -> StrictMath.atan2(points.y()[point], points.x()[point]));
        int[] order = IntStream.range(0, angle.length)
                .boxed()
                .sorted(Comparator.comparingDouble(point -> angle[point]))
                .mapToInt(Integer::intValue)
                .toArray();
        double[] demands = new double[order.length];
        Arrays.setAll(demands, point -> capacities.demand()[point * capacities.typeCount()]);
        double share = Arrays.stream(demands).sum() / clusterCount;
        int[] clusterOfPoint = new int[order.length];
        double swept = 0;
        for (int point : order) {
            double demand = demands[point];
            clusterOfPoint[point] = Math.min(clusterCount - 1, (int) ((swept + demand / 2) / share));
            swept += demand;
        }
        return clusterOfPoint;
    }
}
