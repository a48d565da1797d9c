package io.github.timefoldda.benchmark.arm;

import io.github.timefoldda.demo.instance.Instance;
import io.github.timefoldda.internal.problem.Coordinates;
import io.github.timefoldda.internal.problem.Problem;
import io.github.timefoldda.internal.problem.Travel;
import io.github.timefoldda.internal.problem.VehicleSpec;
import io.github.timefoldda.internal.problem.VisitSpec;
import io.github.timefoldda.internal.routing.Options;
import io.github.timefoldda.internal.routing.Pipeline;
import io.github.timefoldda.internal.routing.Plan;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Runs the plug-in's pipeline on one instance without Timefold, so that its stages can be swapped. */
public final class Engine {

    private final Instance instance;
    private final PlainProblem plain;

    public Engine(Instance instance) {
        this.instance = instance;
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
        Plan plan = Pipeline.run(problem, options, () -> false, null, ablation.clusterer());
        return Outcome.since(
                begin,
                Arrays.stream(plan.routes())
                        .map(route -> Arrays.stream(route).boxed().toList())
                        .toList());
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
        Coordinates coordinates = given == null ? null : new Coordinates(byPlace(given.x()), byPlace(given.y()));
        return Problem.of(visits, vehicles, List.of("depot"), coordinates, travel);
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
                new double[] {(double) plain.demand(stop)},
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
