package io.github.timefoldda.internal.routing;

import io.github.timefoldda.internal.problem.Coordinates;
import io.github.timefoldda.internal.problem.Problem;
import io.github.timefoldda.internal.problem.Travel;
import io.github.timefoldda.internal.problem.VehicleSpec;
import io.github.timefoldda.internal.problem.VisitSpec;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Seeded problems in whole numbers. Each feature of a real fleet is switched on or off by the seed. */
public final class RandomProblem {

    private static final double OPEN = Double.POSITIVE_INFINITY;
    private static final int DEPOT_COUNT = 2;

    private final Random random;
    private final int visitCount;
    private final int dimensionCount;
    private final boolean windows;
    private final boolean prizes;
    private final boolean mixed;

    private RandomProblem(long seed, int visitCount) {
        random = new Random(new Random(seed * 7919).nextLong());
        this.visitCount = visitCount;
        dimensionCount = random.nextInt(3);
        windows = random.nextBoolean();
        prizes = random.nextInt(3) == 0;
        mixed = random.nextBoolean();
    }

    public static Problem of(long seed, int visitCount, int vehicleCount) {
        return new RandomProblem(seed, visitCount).build(vehicleCount);
    }

    /** The same problem with other vehicles. */
    public static Problem withVehicles(Problem problem, List<VehicleSpec> vehicles) {
        return Problem.of(
                IntStream.range(0, problem.visitCount())
                        .mapToObj(problem::visit)
                        .toList(),
                vehicles,
                List.of("north", "south"),
                problem.coordinates(),
                problem.travel());
    }

    private Problem build(int vehicleCount) {
        double[] x = random.doubles(visitCount + DEPOT_COUNT, 0, 100).toArray();
        double[] y = random.doubles(x.length, 0, 100).toArray();
        return Problem.of(
                IntStream.range(0, visitCount).mapToObj(this::visit).toList(),
                IntStream.range(0, vehicleCount)
                        .mapToObj(vehicle -> vehicle(vehicle, vehicleCount))
                        .toList(),
                List.of("north", "south"),
                random.nextInt(4) == 0 ? null : new Coordinates(x, y),
                new Roads(x, y, random.nextBoolean(), random.nextBoolean()));
    }

    private VisitSpec visit(int visit) {
        boolean bounded = windows && random.nextInt(5) > 0;
        int opens = random.nextInt(700);
        return new VisitSpec(
                visit,
                random.ints(dimensionCount, 0, 10).asDoubleStream().toArray(),
                bounded ? opens : -OPEN,
                bounded ? opens + 20 + random.nextInt(400) : OPEN,
                random.nextInt(10),
                prizes && random.nextBoolean() ? random.nextInt(60) : VisitSpec.REQUIRED,
                mixed ? 1 + random.nextInt(3) : 1);
    }

    private VehicleSpec vehicle(int vehicle, int vehicleCount) {
        double[] capacity = new double[dimensionCount];
        Arrays.setAll(
                capacity, dimension -> Math.floor((mixed ? 3.0 + random.nextInt(6) : 6.0) * visitCount / vehicleCount));
        if (!mixed) {
            return new VehicleSpec(
                    vehicle,
                    visitCount,
                    visitCount,
                    capacity,
                    0,
                    windows ? 1200 : OPEN,
                    OPEN,
                    0,
                    1,
                    null,
                    new int[0],
                    0);
        }
        BitSet allowed = new BitSet();
        IntStream.range(0, visitCount).filter(visit -> random.nextInt(5) > 0).forEach(allowed::set);
        return new VehicleSpec(
                vehicle,
                depot(),
                depot(),
                capacity,
                random.nextInt(100),
                windows ? 900 + random.nextInt(300) : OPEN,
                windows && random.nextBoolean() ? 400 + random.nextInt(400) : OPEN,
                random.nextInt(50),
                1 + random.nextInt(2),
                random.nextBoolean() ? allowed : null,
                new int[0],
                0);
    }

    private int depot() {
        return random.nextInt(5) == 0 ? Problem.NOWHERE : visitCount + random.nextInt(DEPOT_COUNT);
    }

    /** Crooked roads are asymmetric, break the triangle inequality, and leave some pairs unreachable. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Roads(double[] x, double[] y, boolean crooked, boolean hasSeparateTime) implements Travel {

        @Override
        public double cost(int from, int to) {
            double straight = Math.ceil(Math.hypot(x[from] - x[to], y[from] - y[to]));
            int quirk = crooked ? (31 * from + 17 * to) % 23 : 0;
            return quirk == 22 ? OPEN : straight + quirk;
        }

        @Override
        public double time(int from, int to) {
            return hasSeparateTime ? Math.ceil(cost(from, to) / 2) + from % 3 : cost(from, to);
        }

        @Override
        public boolean isThreadSafe() {
            return true;
        }
    }
}
