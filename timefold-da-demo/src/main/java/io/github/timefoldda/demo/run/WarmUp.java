package io.github.timefoldda.demo.run;

import io.github.timefoldda.DaSettings;
import io.github.timefoldda.demo.instance.Instance;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;

/** Lets the JIT compile every arm's code for the same time, on a sample of the instance, before anything is measured. */
public final class WarmUp {

    private static final int SAMPLE_VISITS = 200;
    private static final int SAMPLE_VEHICLES = 50;
    /** The arms take turns, so that none has the shared code to itself. */
    private static final int ROUNDS = 2;

    private static final Duration TURN = Duration.ofMillis(750);

    /** A tiny instance is solved long before its turn ends, and its times do not matter. */
    private static final int MOST_RUNS_PER_TURN = 10;

    private WarmUp() {}

    public static void run(Runner runner, Instance instance, List<Construction> arms) {
        Instance sample = Instance.of(
                instance.name(),
                instance.distances(),
                spread(instance.customers(), SAMPLE_VISITS),
                spread(instance.fleet(), SAMPLE_VEHICLES));
        StopSignal stop = runner.stop();
        DaSettings settings = runner.settings();
        // What makes a run long must not make its warm-up long.
        DaSettings brief = settings.with("polishTime", "none").withPolishEffort(Math.min(1, settings.polishEffort()));
        Runner constructor = new Runner(Duration.ZERO, brief, runner.recordsAnnealing(), stop);
        List<List<Integer>> routes = List.of();
        for (int round = 0; round < ROUNDS; round++) {
            for (Construction arm : arms) {
                long end = System.nanoTime() + TURN.toNanos();
                for (int i = 0; i < MOST_RUNS_PER_TURN && System.nanoTime() < end && !stop.isRaised(); i++) {
                    routes = constructor.run(sample, arm).best().routes();
                }
            }
            if (!runner.budget().isZero()
                    && !stop.isRaised()
                    && !sample.customers().isEmpty()) {
                // All arms share the local search.
                new Runner(TURN, brief, false, stop).search(sample.newPlan(routes, sample.rules()));
            }
        }
    }

    private static <T> List<T> spread(List<T> all, int most) {
        int count = Math.min(all.size(), most);
        return IntStream.range(0, count)
                .mapToObj(i -> all.get((int) ((long) i * all.size() / count)))
                .toList();
    }
}
