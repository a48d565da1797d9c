package io.github.timefoldda.internal.annealing;

import io.github.timefoldda.internal.geometry.Buckets;
import io.github.timefoldda.internal.geometry.Ordering;
import java.util.Arrays;

/**
 * Rounds a finished annealing to clusters that are full, and not overfull. Giving each point to its likeliest cluster
 * spreads the spare room over all, and room that is driven far and not used is what a savings start avoids. So the
 * clusters choose one after the other, from the outside in, and the spare room ends up around the origin.
 */
final class Packing {

    private final Points points;
    private final Associations associations;
    private final Capacities capacities;
    private final double temperature;
    /** Per slot of the associations. */
    private final double[] energy;

    private final boolean[] hasChosen;
    private final int[] centroidOfPoint;

    /** Each point's candidates must be in order, the best first. */
    Packing(Points points, Associations associations, GibbsPass pass, Capacities capacities, double temperature) {
        this.points = points;
        this.associations = associations;
        this.capacities = capacities;
        this.temperature = temperature;
        energy = new double[associations.centroid.length];
        for (int point = 0; point < points.count(); point++) {
            for (int rank = 0; rank < associations.size[point]; rank++) {
                energy[point * associations.width + rank] = pass.energy(point, associations.candidate(point, rank));
            }
        }
        hasChosen = new boolean[capacities.capacity().length / capacities.typeCount()];
        centroidOfPoint = new int[points.count()];
        Arrays.fill(centroidOfPoint, -1);
    }

    /** Returns each point's centroid. A point that none had room for gets its best one all the same. */
    int[] run(int[] clusterOfCentroid) {
        int[] centroidOfSlot = new int[energy.length];
        Arrays.fill(centroidOfSlot, -1);
        double[] nearness = new double[clusterOfCentroid.length];
        for (int point = 0; point < points.count(); point++) {
            int first = point * associations.width;
            System.arraycopy(associations.centroid, first, centroidOfSlot, first, associations.size[point]);
            double squaredRadius = points.x()[point] * points.x()[point] + points.y()[point] * points.y()[point];
            nearness[centroidOfSlot[first]] = Math.min(nearness[centroidOfSlot[first]], -squaredRadius);
        }
        int[][] slots = Buckets.of(centroidOfSlot, clusterOfCentroid.length);
        for (int centroid : Ordering.of(nearness)) {
            fill(centroid, clusterOfCentroid[centroid], slots[centroid]);
        }
        for (int point = 0; point < points.count(); point++) {
            if (centroidOfPoint[point] < 0) {
                centroidOfPoint[point] = associations.candidate(point, 0);
            }
        }
        return centroidOfPoint;
    }

    /** Takes first the points that would lose most by waiting for a later cluster. */
    private void fill(int centroid, int cluster, int[] slots) {
        hasChosen[centroid] = true;
        double[] loss = new double[slots.length];
        for (int index = 0; index < slots.length; index++) {
            loss[index] = energy[slots[index]] - nextBestEnergy(slots[index] / associations.width);
        }
        int types = capacities.typeCount();
        double[] room = Arrays.copyOfRange(capacities.capacity(), cluster * types, (cluster + 1) * types);
        for (int slot : Ordering.sorted(slots, loss)) {
            int point = slot / associations.width;
            if (centroidOfPoint[point] < 0 && load(point, room)) {
                centroidOfPoint[point] = centroid;
            }
        }
    }

    /** Once all its candidates have chosen, a point is left with something worse than the last of them. */
    private double nextBestEnergy(int point) {
        int first = point * associations.width;
        int end = first + associations.size[point];
        for (int slot = first; slot < end; slot++) {
            if (!hasChosen[associations.centroid[slot]]) {
                return energy[slot];
            }
        }
        return energy[end - 1] + temperature;
    }

    private boolean load(int point, double[] room) {
        for (int type = 0; type < room.length; type++) {
            if (capacities.demand()[point * room.length + type] > room[type]) {
                return false;
            }
        }
        for (int type = 0; type < room.length; type++) {
            room[type] -= capacities.demand()[point * room.length + type];
        }
        return true;
    }
}
