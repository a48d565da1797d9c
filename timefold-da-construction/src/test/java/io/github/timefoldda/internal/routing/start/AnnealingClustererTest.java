package io.github.timefoldda.internal.routing.start;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.timefoldda.internal.annealing.Capacities;
import io.github.timefoldda.internal.annealing.Points;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class AnnealingClustererTest {

    /** The outskirts are frozen long before the centre has split, and their prices must move all the same. */
    @Test
    void loadsMeetTheCapacitiesWhereDensityVariesWidely() {
        int count = 8000;
        int capacity = 50;
        Random random = new Random(1);
        double[] ones = new double[count];
        Arrays.fill(ones, 1);
        Points points = new Points(new double[count], new double[count], new double[count], new double[count], ones);
        for (int point = 0; point < count; point++) {
            double spread = StrictMath.pow(100, random.nextDouble());
            points.x()[point] = spread * random.nextGaussian();
            points.y()[point] = spread * random.nextGaussian();
        }
        double[] room = new double[count / capacity + 3];
        Arrays.fill(room, capacity);

        int[] clusters = new AnnealingClusterer()
                .cluster(points, room.length, new Capacities(1, ones, room, false), () -> false);

        Arrays.stream(clusters).forEach(cluster -> room[cluster]--);
        double overflow = -Arrays.stream(room).filter(left -> left < 0).sum();
        assertThat(overflow).isLessThan(0.05 * count);
    }
}
