package io.github.timefoldda.demo.run;

import io.github.timefoldda.DaSettings;
import io.github.timefoldda.demo.instance.Customer;
import io.github.timefoldda.demo.instance.Instance;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Lets the JIT compile every arm's code, in turns on the same samples of the instance, before anything is measured. */
public final class WarmUp {

    /** Many small runs compile the code that runs once per solve, and a large one what only large problems reach. */
    private static final List<Integer> SAMPLE_SIZES = List.of(200, 1_000);

    private static final int VISITS_PER_SAMPLED_VEHICLE = 4;
    private static final Duration TURN = Duration.ofMillis(750);

    /** A tiny instance is solved long before its turn ends, and its times do not matter. */
    private static final int MOST_RUNS_PER_TURN = 10;

    private WarmUp() {}

    public static void run(Runner runner, Instance instance, List<Construction> arms) {
        for (int size : SAMPLE_SIZES) {
            Instance sample = Instance.of(
                    instance.name(),
                    instance.distances(),
                    sample(instance, size),
                    spread(instance.fleet(), size / VISITS_PER_SAMPLED_VEHICLE));
            takeTurns(runner, sample, arms);
        }
    }

    private static void takeTurns(Runner runner, Instance sample, List<Construction> arms) {
        StopSignal stop = runner.stop();
        DaSettings settings = runner.settings();
        // What makes a run long must not make its warm-up long.
        DaSettings brief = settings.with("polishTime", "none").withPolishEffort(Math.min(1, settings.polishEffort()));
        Runner constructor = new Runner(Duration.ZERO, brief, runner.recordsAnnealing(), stop);
        List<List<Integer>> routes = List.of();
        for (Construction arm : arms) {
            if (arm == Construction.MOVES) {
                continue; // It constructs as the default does.
            }
            long end = System.nanoTime() + TURN.toNanos();
            for (int i = 0; i < MOST_RUNS_PER_TURN && System.nanoTime() < end && !stop.isRaised(); i++) {
                routes = constructor.run(sample, arm).best().routes();
            }
        }
        // The other arms have the local search of one of these two.
        for (Construction arm : List.of(Construction.DA, Construction.DEFAULT)) {
            if (!runner.budget().isZero() && !stop.isRaised()) {
                new Runner(TURN, brief.withPolishEffort(0), false, stop).run(sample.startingFrom(routes), arm);
            }
        }
    }

    /** About that many customers, with both halves of every pair. */
    private static List<Customer> sample(Instance instance, int size) {
        int[] partners = instance.partners();
        List<Integer> all = IntStream.range(0, partners.length).boxed().toList();
        return spread(all, instance.hasPairs() ? size / 2 : size).stream()
                .flatMap(customer -> Stream.of(customer, partners[customer]))
                .filter(customer -> customer >= 0)
                .distinct()
                .map(instance.customers()::get)
                .toList();
    }

    private static <T> List<T> spread(List<T> all, int most) {
        int count = Math.min(all.size(), most);
        return IntStream.range(0, count)
                .mapToObj(i -> all.get((int) ((long) i * all.size() / count)))
                .toList();
    }
}
