package io.github.timefoldda.benchmark;

import io.github.timefoldda.DaInitializer;
import io.github.timefoldda.demo.domain.RoutePlan;
import io.github.timefoldda.demo.domain.Vehicle;
import io.github.timefoldda.demo.instance.Instance;
import io.github.timefoldda.demo.run.RoutePlanAdapter;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "initializer",
        description = "Times the initializer on generated visits with capacities, without a solver.")
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
final class InitializerCommand implements Callable<Integer> {

    private static final int WARM_UP_SIZE = 10_000;

    @Spec
    CommandSpec spec;

    @Option(names = "--sizes", split = ",", paramLabel = "N", description = "Visit counts. Default: 100000,1000000.")
    List<Integer> sizes = List.of(100_000, 1_000_000);

    private record Result(boolean isValid, double seconds) {}

    @Override
    public Integer call() {
        Table table = new Table(
                spec.commandLine().getOut(),
                "In a heap of " + Table.number(Runtime.getRuntime().maxMemory() / 0x1p30, 1, " GB"),
                "Visits",
                "Valid",
                "Time",
                "Times the first");
        initialize(Math.min(WARM_UP_SIZE, sizes.get(0)));
        double first = Double.NaN;
        for (int size : sizes) {
            Result result = initialize(size);
            first = Double.isNaN(first) ? result.seconds : first;
            table.row(
                    Integer.toString(size),
                    result.isValid ? "yes" : "no",
                    Table.number(result.seconds, 1, " s"),
                    Table.number(result.seconds / first, 1, ""));
        }
        return 0;
    }

    private static Result initialize(int size) {
        Instance instance = Shape.loads.generate(size);
        RoutePlan plan = instance.newPlan();
        System.gc();
        long begin = System.nanoTime();
        DaInitializer.of(new RoutePlanAdapter()).initialize(plan);
        double seconds = (System.nanoTime() - begin) / 1e9;
        boolean servesAll =
                plan.routes().stream().flatMap(List::stream).distinct().count() == size;
        return new Result(servesAll && plan.getVehicles().stream().allMatch(InitializerCommand::holdsItsLoad), seconds);
    }

    private static boolean holdsItsLoad(Vehicle vehicle) {
        return vehicle.getVisits().stream()
                        .mapToLong(visit -> visit.getDemand(0))
                        .sum()
                <= vehicle.getCapacity(0);
    }
}
