package io.github.timefoldda.benchmark;

import io.github.timefoldda.DaSettings;
import io.github.timefoldda.benchmark.arm.BareEngine;
import io.github.timefoldda.demo.instance.Instance;
import io.github.timefoldda.demo.run.Construction;
import io.github.timefoldda.demo.run.Run;
import io.github.timefoldda.demo.run.Runner;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicLong;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "scaling",
        description = "Times the whole phase on generated problems of growing size, and on one and two threads.")
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
final class ScalingCommand implements Callable<Integer> {

    private static final int THREAD_REPEATS = 2;

    @Spec
    CommandSpec spec;

    @Option(
            names = "--sizes",
            split = ",",
            paramLabel = "N",
            description = "Visit counts. Threads are compared at the middle one. Default: 1000,10000,100000.")
    List<Integer> sizes = List.of(1_000, 10_000, 100_000);

    @Option(
            names = "--shapes",
            split = ",",
            paramLabel = "SHAPE",
            description = "${COMPLETION-CANDIDATES}. Default: all.")
    List<Shape> shapes = List.of(Shape.values());

    @Override
    public Integer call() {
        Table table = new Table(
                spec.commandLine().getOut(),
                "In a heap of " + Table.number(Runtime.getRuntime().maxMemory() / 0x1p30, 1, " GB"),
                "Problem",
                "Visits",
                "Valid",
                "Time",
                "BareEngine's memory",
                "Travel calls per visit");
        shapes.forEach(shape -> grow(shape, table));
        compareThreads(Shape.city.generate(sizes.get(sizes.size() / 2)));
        return 0;
    }

    private static Run run(Instance instance, DaSettings settings) {
        System.gc();
        return new Runner(Duration.ZERO, settings).run(instance, Construction.DA);
    }

    private void grow(Shape shape, Table table) {
        run(shape.generate(sizes.get(0)), DaSettings.defaults());
        for (int size : sizes) {
            Instance instance = shape.generate(size);
            BareEngine engine = new BareEngine(instance);
            AtomicLong calls = new AtomicLong();
            double memory = PeakMemory.ofHeap(() -> calls.set(engine.countTravelCalls()));
            Run run = run(instance, DaSettings.defaults());
            table.row(
                    shape.title(),
                    Integer.toString(size),
                    run.constructed().feasible() ? "yes" : "no",
                    Table.number(run.constructionMillis() / 1000, 1, " s"),
                    Table.number(memory, 0, " MB"),
                    Table.number((double) calls.get() / size, 0, ""));
        }
    }

    private void compareThreads(Instance instance) {
        List<Double> one = new ArrayList<>();
        List<Double> two = new ArrayList<>();
        boolean identical = true;
        for (int repeat = 0; repeat < THREAD_REPEATS; repeat++) {
            Run single = run(instance, DaSettings.defaults().withThreadCount(1));
            Run pair = run(instance, DaSettings.defaults().withThreadCount(2));
            one.add(single.constructionMillis() / 1000);
            two.add(pair.constructionMillis() / 1000);
            identical &= single.constructed().routes().equals(pair.constructed().routes());
        }
        new Table(spec.commandLine().getOut(), "Threads", "Problem", "One", "Two", "Speed-up", "Identical plan")
                .row(
                        instance.name(),
                        Table.number(Measurement.median(one), 2, " s"),
                        Table.number(Measurement.median(two), 2, " s"),
                        Table.number(Measurement.median(one) / Measurement.median(two), 2, "×"),
                        identical ? "yes" : "no");
    }
}
