package io.github.timefoldda.benchmark.micro;

import io.github.timefoldda.internal.annealing.Capacities;
import io.github.timefoldda.internal.annealing.ClusterAnnealing;
import io.github.timefoldda.internal.annealing.GibbsPass;
import io.github.timefoldda.internal.annealing.Points;
import io.github.timefoldda.internal.annealing.Prices;
import io.github.timefoldda.internal.annealing.TemperatureSchedule;
import java.util.Arrays;
import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One Gibbs pass, per point, at the temperature where the last cluster has just split off. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH calls the set-up.
public class GibbsPassBenchmark {

    private static final int POINT_COUNT = 2000;
    private static final int CLUSTER_COUNT = 100;

    /** The default path's candidates per point, and the dense pass. */
    @Param({"6", "100"})
    public int candidates;

    private GibbsPass pass;
    private double temperature;

    @Setup
    public void anneal() {
        Random random = new Random(1);
        double[] ones = new double[POINT_COUNT];
        Arrays.fill(ones, 1);
        Points points = new Points(
                random.doubles(POINT_COUNT).toArray(),
                random.doubles(POINT_COUNT).toArray(),
                new double[POINT_COUNT],
                new double[POINT_COUNT],
                ones);
        Capacities capacities = new Capacities(1, ones, Arrays.copyOf(ones, CLUSTER_COUNT), false);
        ClusterAnnealing annealing = new ClusterAnnealing(
                points, CLUSTER_COUNT, capacities, new TemperatureSchedule(0.8, 5, 0.02, candidates, 0.03));
        while (annealing.centroids().count() < CLUSTER_COUNT) {
            annealing.cool();
        }
        temperature = annealing.temperature();
        pass = new GibbsPass(
                points, annealing.centroids(), annealing.associations(), new Prices(capacities, CLUSTER_COUNT));
    }

    @Benchmark
    @OperationsPerInvocation(POINT_COUNT)
    public void pass() {
        pass.run(temperature);
    }
}
