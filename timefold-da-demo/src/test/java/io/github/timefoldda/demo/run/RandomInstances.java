package io.github.timefoldda.demo.run;

import io.github.timefoldda.demo.instance.Customer;
import io.github.timefoldda.demo.instance.Distances;
import io.github.timefoldda.demo.instance.Instance;
import io.github.timefoldda.demo.instance.MatrixDistances;
import io.github.timefoldda.demo.instance.MetricDistances;
import io.github.timefoldda.demo.instance.Rounding;
import io.github.timefoldda.demo.instance.Truck;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Small instances in which each feature of a fleet is on or off by chance. Many are overbooked. */
final class RandomInstances {

    private static final double NONE = Double.POSITIVE_INFINITY;
    private static final int DEPOTS = 3;

    private final Random random;
    private final int nodes;
    private final int dimensions;
    private final boolean windows;
    private final boolean prizes;
    private final boolean mixedFleet;

    private RandomInstances(long seed) {
        random = new Random(new SplittableRandom(seed).nextLong());
        nodes = DEPOTS + random.nextInt(35);
        dimensions = random.nextInt(3);
        windows = random.nextBoolean();
        prizes = random.nextInt(3) == 0;
        mixedFleet = random.nextBoolean();
    }

    static Instance of(long seed) {
        RandomInstances maker = new RandomInstances(seed);
        List<Customer> customers =
                IntStream.range(DEPOTS, maker.nodes).mapToObj(maker::customer).toList();
        List<Truck> fleet = IntStream.range(0, 1 + maker.random.nextInt(8))
                .mapToObj(maker::truck)
                .toList();
        return Instance.of("seed " + seed, maker.distances(), customers, fleet);
    }

    /** The same instance, where some visits hand goods back and some form pairs. */
    static Instance withRunningLoads(long seed) {
        Instance plain = of(seed);
        Random random = new Random(new SplittableRandom(~seed).nextLong());
        List<Customer> customers = new ArrayList<>(plain.customers());
        for (int i = 0; i + 1 < customers.size(); i += 2) {
            Customer first = customers.get(i);
            Customer second = customers.get(i + 1);
            if (random.nextBoolean()) {
                customers.set(i, first.collecting(second.demand()));
            } else if (first.prize() == null && second.prize() == null) {
                double[] nothing = new double[plain.dimensionCount()];
                Customer pickup = new Customer(first.name(), first.node(), nothing, 0, first.closes(), 1, null)
                        .collecting(first.demand());
                customers.set(i, pickup);
                customers.set(i + 1, second.deliveringFrom(pickup));
            }
        }
        return Instance.of(plain.name() + " with running loads", plain.distances(), customers, plain.fleet());
    }

    private Distances distances() {
        Distances plane = MetricDistances.euclidean(
                List.of(Rounding.values()).get(random.nextInt(3)), amounts(nodes, 0, 100), amounts(nodes, 0, 100));
        if (random.nextBoolean()) {
            return plane;
        }
        double closedShare = random.nextBoolean() ? 0 : 0.1;
        double[][] matrix = new double[nodes][nodes];
        for (int from = 0; from < nodes; from++) {
            for (int to = 0; to < nodes; to++) {
                double length = Math.rint(plane.between(from, to) * random.nextDouble(0.6, 1.6));
                matrix[from][to] = random.nextDouble() < closedShare ? NONE : length;
            }
        }
        return new MatrixDistances(matrix, random.nextBoolean() ? plane.coordinates() : null);
    }

    private Customer customer(int node) {
        double opens = windows ? random.nextInt(400) : 0;
        return new Customer(
                "c" + node,
                node,
                amounts(dimensions, 0, 10),
                opens,
                windows ? opens + random.nextInt(200) : NONE,
                random.nextInt(15),
                prizes && random.nextBoolean() ? Double.valueOf(random.nextInt(150)) : null);
    }

    private Truck truck(int number) {
        if (!mixedFleet) {
            return Truck.plain(
                    "t" + number,
                    0,
                    IntStream.range(0, dimensions).mapToDouble(i -> 40).toArray(),
                    0,
                    NONE);
        }
        BitSet allowed = new BitSet();
        IntStream.range(0, nodes).filter(node -> random.nextInt(4) > 0).forEach(allowed::set);
        return new Truck(
                "t" + number,
                random.nextInt(DEPOTS),
                random.nextInt(Truck.OPEN_END, DEPOTS),
                amounts(dimensions, 10, 60),
                random.nextInt(100),
                random.nextBoolean() ? NONE : random.nextInt(400, 800),
                random.nextBoolean() ? NONE : random.nextInt(150, 450),
                random.nextInt(3) * 40,
                random.nextInt(1, 6) / 2.0,
                random.nextBoolean() ? null : allowed);
    }

    private double[] amounts(int count, int least, int bound) {
        return random.ints(count, least, bound).asDoubleStream().toArray();
    }
}
