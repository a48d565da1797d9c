package io.github.timefoldda.internal.routing;

import io.github.timefoldda.internal.problem.Coordinates;
import io.github.timefoldda.internal.problem.PairSpec;
import io.github.timefoldda.internal.problem.Problem;
import io.github.timefoldda.internal.problem.Travel;
import io.github.timefoldda.internal.problem.VehicleSpec;
import io.github.timefoldda.internal.problem.VisitSpec;
import io.github.timefoldda.internal.problem.Windows;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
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

    /** The rules that a problem has only on request. */
    public enum Rule {
        PAIRS,
        RIDES,
        RETURNS,
        LIMITS,
        SEVERAL_WINDOWS,
        SPEEDS,
        OWN_TRAVEL,
        SHIFTS,
        LATE_DEPARTURES,
        DURATIONS
    }

    /** By the seed in turn: each rule alone, none, and then three times a random mix. */
    public static Set<Rule> rules(int seed) {
        Rule[] all = Rule.values();
        int turn = seed % (all.length + 4);
        Random random = new Random(new Random(seed).nextLong());
        Set<Rule> rules = EnumSet.allOf(Rule.class);
        rules.removeIf(rule -> turn <= all.length ? (turn == all.length || rule != all[turn]) : random.nextInt(3) == 0);
        return rules;
    }

    /** A problem with the {@link #rules} of its seed. */
    public static Problem withRules(int seed, int visitCount, int vehicleCount) {
        return withRules(seed, visitCount, vehicleCount, rules(seed));
    }

    public static Problem withRules(int seed, int visitCount, int vehicleCount, Set<Rule> rules) {
        RandomProblem maker = new RandomProblem(seed, visitCount);
        Problem problem = maker.build(vehicleCount);
        for (Rule rule : rules) {
            problem = maker.add(rule, problem).build();
        }
        return problem;
    }

    /** The same problem with other vehicles. */
    public static Problem withVehicles(Problem problem, List<VehicleSpec> vehicles) {
        return problem.toBuilder().vehicles(vehicles).build();
    }

    private Problem.Builder add(Rule rule, Problem problem) {
        Problem.Builder builder = problem.toBuilder();
        int stopsEach = visitCount / problem.vehicleCount();
        Travel detours = new Detours(problem.travel());
        return switch (rule) {
            case PAIRS -> builder.pairs(pairs(false));
            case RIDES -> builder.pairs(pairs(true));
            case RETURNS ->
                builder.mapVisits(visit -> visit.toBuilder().returned(load(12)).build());
            case LIMITS ->
                builder.mapVehicles(vehicle -> vehicle.toBuilder()
                        .maxStops(1 + random.nextInt(2 * stopsEach + 2))
                        .maxDistance(100 + random.nextInt(400))
                        .build());
            case SEVERAL_WINDOWS ->
                builder.mapVisits(
                        visit -> visit.toBuilder().windows(severalWindows()).build());
            case SPEEDS ->
                builder.mapVehicles(vehicle -> vehicle.toBuilder()
                        .speed(Math.scalb(1.0, random.nextInt(3) - 1))
                        .build());
            case OWN_TRAVEL ->
                builder.mapVehicles(vehicle -> vehicle.toBuilder()
                        .travel(random.nextBoolean() ? detours : null)
                        .build());
            case LATE_DEPARTURES ->
                builder.mapVehicles(
                        vehicle -> vehicle.toBuilder().flexible(true).build());
            case DURATIONS ->
                builder.mapVehicles(vehicle -> vehicle.toBuilder()
                        .maxDuration(150 + random.nextInt(500))
                        .build());
            case SHIFTS ->
                builder.mapVehicles(vehicle -> vehicle.toBuilder()
                        .loadingTime(random.nextInt(60))
                        .latestServiceStart(random.nextBoolean() ? 300 + random.nextInt(600) : OPEN)
                        .latestServiceEnd(random.nextBoolean() ? 300 + random.nextInt(600) : OPEN)
                        .build());
        };
    }

    /** Leaves about a third of the visits single. */
    private List<PairSpec> pairs(boolean limitsRides) {
        List<PairSpec> pairs = new ArrayList<>();
        for (int visit = 0; visit + 1 < visitCount; visit += 2) {
            if (random.nextInt(3) > 0) {
                pairs.add(new PairSpec(visit, visit + 1, load(15), limitsRides ? 40 + random.nextInt(250) : OPEN));
            }
        }
        return pairs;
    }

    private double[] load(int bound) {
        return random.ints(dimensionCount, 0, bound).asDoubleStream().toArray();
    }

    private Windows severalWindows() {
        return Windows.of(random.ints(1 + random.nextInt(3), 0, 900)
                .flatMap(opens -> IntStream.of(opens, opens + random.nextInt(150)))
                .asDoubleStream()
                .toArray());
    }

    /** A vehicle that takes longer ways, and drives them faster. */
    private record Detours(Travel usual) implements Travel {

        @Override
        public double cost(int from, int to) {
            return usual.cost(from, to) + (from + 2 * to) % 7;
        }

        @Override
        public double time(int from, int to) {
            return Math.ceil(cost(from, to) * 0.7);
        }

        @Override
        public boolean hasSeparateTime() {
            return true;
        }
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
