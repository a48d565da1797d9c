package io.github.timefoldda.benchmark.arm;

import io.github.timefoldda.internal.annealing.Points;
import io.github.timefoldda.internal.geometry.KdTree;
import io.github.timefoldda.internal.geometry.Shortlist;
import io.github.timefoldda.internal.routing.start.Clusterer;
import java.util.function.BooleanSupplier;

/**
 * Lloyd's algorithm. The pipeline gives the points along a space-filling curve, so seeds at equal steps follow their
 * density, which suits vehicles of equal size better than k-means++ does.
 */
final class KMeans implements Clusterer {

    private static final int MAX_ROUNDS = 30;

    @Override
    public int[] cluster(Task task, BooleanSupplier stopped) {
        Points points = task.points();
        int clusterCount = task.clusterCount();
        double[][] axes = {points.x(), points.y(), points.time()};
        int[] clusterOfPoint = new int[points.count()];
        for (int point = 0; point < clusterOfPoint.length; point++) {
            clusterOfPoint[point] = (int) ((long) point * clusterCount / clusterOfPoint.length);
        }
        double[][] centres = new double[axes.length][clusterCount];
        boolean changed = true;
        for (int round = 0; round < MAX_ROUNDS && changed; round++) {
            for (int axis = 0; axis < axes.length; axis++) {
                moveToMeans(centres[axis], axes[axis], clusterOfPoint);
            }
            changed = assign(axes, centres, clusterOfPoint);
        }
        return clusterOfPoint;
    }

    private static void moveToMeans(double[] centres, double[] axis, int[] clusterOfPoint) {
        double[] sum = new double[centres.length];
        int[] size = new int[centres.length];
        for (int point = 0; point < axis.length; point++) {
            sum[clusterOfPoint[point]] += axis[point];
            size[clusterOfPoint[point]]++;
        }
        for (int cluster = 0; cluster < centres.length; cluster++) {
            centres[cluster] = size[cluster] == 0 ? centres[cluster] : sum[cluster] / size[cluster];
        }
    }

    private static boolean assign(double[][] axes, double[][] centres, int[] clusterOfPoint) {
        KdTree tree = new KdTree(centres[0], centres[1], centres[2], centres[0].length);
        Shortlist nearest = new Shortlist(1);
        boolean changed = false;
        for (int point = 0; point < clusterOfPoint.length; point++) {
            tree.nearest(axes[0][point], axes[1][point], axes[2][point], nearest);
            changed |= clusterOfPoint[point] != nearest.item(0);
            clusterOfPoint[point] = nearest.item(0);
        }
        return changed;
    }
}
