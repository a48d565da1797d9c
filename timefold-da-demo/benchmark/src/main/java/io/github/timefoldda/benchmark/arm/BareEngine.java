package io.github.timefoldda.benchmark.arm;

import io.github.timefoldda.demo.instance.Instance;
import io.github.timefoldda.internal.problem.Coordinates;
import io.github.timefoldda.internal.problem.PairSpec;
import io.github.timefoldda.internal.problem.Problem;
import io.github.timefoldda.internal.problem.Travel;
import io.github.timefoldda.internal.problem.VehicleSpec;
import io.github.timefoldda.internal.problem.VisitSpec;
import io.github.timefoldda.internal.routing.Engine;
import io.github.timefoldda.internal.routing.Options;
import io.github.timefoldda.internal.routing.polish.Budget;
import io.github.timefoldda.internal.routing.polish.Polish;
import io.github.timefoldda.internal.routing.prepare.Preparation;
import io.github.timefoldda.internal.routing.prepare.PreparedRun;
import io.github.timefoldda.internal.routing.route.Routes;
import io.github.timefoldda.internal.routing.run.Workers;
import io.github.timefoldda.internal.routing.start.Repair;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Runs the plug-in's engine on one instance without Timefold, so that its stages can be swapped. */
public final class BareEngine {

    private final Instance instance;
    private final int seed;
    private final PlainProblem plain;

    public BareEngine(Instance instance) {
        this(instance, 0);
    }

    /**
     * The engine has no seed of its own. So this one turns the map by as many radians, which changes every random choice and
     * no distance.
     */
    public BareEngine(Instance instance, int seed) {
        this.instance = instance;
        this.seed = seed;
        plain = new PlainProblem(instance);
    }

    public Outcome run(Ablation ablation, double polishEffort) {
        return run(problem(), ablation, options(false, ablation, polishEffort, null));
    }

    public Outcome run(Ablation ablation, Duration polishTime) {
        return run(problem(), ablation, options(false, ablation, 1, polishTime));
    }

    public Outcome runAsPublished() {
        return run(problem(), Ablation.ANNEALING, options(true, Ablation.ANNEALING, 0, null));
    }

    /** How often a run with the default settings calls the travel function. */
    public long countTravelCalls() {
        LongAdder calls = new LongAdder();
        run(problem(calls::increment), Ablation.ANNEALING, options(false, Ablation.ANNEALING, 1, null));
        return calls.sum();
    }

    private static Options options(boolean asPublished, Ablation ablation, double effort, @Nullable Duration time) {
        int threadCount = Runtime.getRuntime().availableProcessors();
        return new Options(asPublished, effort, time, threadCount, null, null, ablation == Ablation.NONE ? 0 : null);
    }

    private static Outcome run(Problem problem, Ablation ablation, Options options) {
        long begin = System.nanoTime();
        int[][] routes = ablation == Ablation.SAVINGS
                ? fromSavings(problem, options)
                : new Engine(problem, options, () -> false, null, ablation.clusterer())
                        .run()
                        .routes();
        return Outcome.since(
                begin,
                Arrays.stream(routes)
                        .map(route -> Arrays.stream(route).boxed().toList())
                        .toList());
    }

    /** The engine, with savings in the place of its clustering and sequencing. */
    private static int[][] fromSavings(Problem problem, Options options) {
        PreparedRun prepared = Preparation.run(problem, new Workers(options.threadCount(), () -> false));
        Routes routes = new Routes(prepared.problem(), Savings.routes(prepared));
        Repair.run(prepared, routes);
        Polish polish = new Polish(prepared, routes, new Budget(options.polishEffort(), options.polishTime()), true);
        while (!polish.isDone()) {
            polish.advance(Engine.LONG_SLICE, false);
        }
        int[][] plan = polish.bestPlan();
        return Arrays.stream(plan)
                .map(route -> Arrays.stream(route)
                        .map(prepared.problem().visits()::origin)
                        .toArray())
                .toArray(int[][]::new);
    }

    public Problem problem() {
        return problem(() -> {});
    }

    private Problem problem(Runnable onTravel) {
        int depot = plain.stopCount() - 1;
        List<VisitSpec> visits =
                IntStream.rangeClosed(1, depot).mapToObj(this::visit).toList();
        List<VehicleSpec> vehicles = IntStream.range(0, plain.vehicleCount())
                .mapToObj(vehicle -> vehicle(vehicle, depot))
                .toList();
        Travel travel = new Travel() {
            @Override
            public double cost(int from, int to) {
                onTravel.run();
                return (double) plain.travel(stop(from), stop(to));
            }

            @Override
            public boolean isThreadSafe() {
                return true;
            }
        };
        var given = instance.distances().coordinates();
        Coordinates coordinates = given == null ? null : turned(byPlace(given.x()), byPlace(given.y()));
        List<PairSpec> pairs = Arrays.stream(plain.deliveries())
                .mapToObj(stop -> PairSpec.of(plain.pickupOf(stop) - 1, stop - 1, (double) plain.demand(stop)))
                .toList();
        return Problem.builder(travel)
                .visits(visits)
                .vehicles(vehicles)
                .pairs(pairs)
                .depotLabels(List.of("depot"))
                .coordinates(coordinates)
                .build();
    }

    private Coordinates turned(double[] x, double[] y) {
        double cos = StrictMath.cos(seed);
        double sin = StrictMath.sin(seed);
        return new Coordinates(
                IntStream.range(0, x.length)
                        .mapToDouble(place -> cos * x[place] - sin * y[place])
                        .toArray(),
                IntStream.range(0, x.length)
                        .mapToDouble(place -> sin * x[place] + cos * y[place])
                        .toArray());
    }

    /** The engine numbers the depot last. */
    private int stop(int place) {
        return place + 1 == plain.stopCount() ? 0 : place + 1;
    }

    private double[] byPlace(double[] byNode) {
        return IntStream.range(0, plain.stopCount())
                .mapToDouble(place -> byNode[plain.node(stop(place))])
                .toArray();
    }

    private VisitSpec visit(int stop) {
        return new VisitSpec(
                stop,
                new double[] {plain.isPaired(stop) ? 0 : (double) plain.demand(stop)},
                (double) plain.opens(stop),
                bound(plain.closes(stop)),
                (double) plain.service(stop),
                VisitSpec.REQUIRED,
                1);
    }

    private VehicleSpec vehicle(int vehicle, int depot) {
        return new VehicleSpec(
                vehicle,
                depot,
                depot,
                new double[] {bound(plain.capacity())},
                (double) plain.opens(0),
                bound(plain.closes(0)),
                Double.POSITIVE_INFINITY,
                0,
                1,
                null,
                new int[0],
                0);
    }

    private static double bound(long value) {
        return value == PlainProblem.UNBOUNDED ? Double.POSITIVE_INFINITY : (double) value;
    }
}
