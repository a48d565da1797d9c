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
    public int[] cluster(Points points, int clusterCount, Capacities capacities, BooleanSupplier stopped) {
        double[] angle = new double[points.count()];
        Arrays.setAll(angle, point -> StrictMath.atan2(points.y()[point], points.x()[point]));
        int[] order = IntStream.range(0, angle.length)
                .boxed()
                .sorted(Comparator.comparingDouble(point -> angle[point]))
                .mapToInt(Integer::intValue)
                .toArray();
        double share = Arrays.stream(capacities.demand()).sum() / clusterCount;
        int[] clusterOfPoint = new int[order.length];
        double swept = 0;
        for (int point : order) {
            double demand = capacities.demand()[point];
            clusterOfPoint[point] = Math.min(clusterCount - 1, (int) ((swept + demand / 2) / share));
            swept += demand;
        }
        return clusterOfPoint;
    }
}
