package io.github.timefoldda.benchmark;

import io.github.timefoldda.benchmark.arm.Ablation;
import io.github.timefoldda.benchmark.arm.BareEngine;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "ablation",
        description =
                "Swaps the annealing for other starts, with the same polish and total time. Each repeat has its own seed.")
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
final class AblationCommand implements Callable<Integer> {

    @Spec
    CommandSpec spec;

    @Mixin
    FolderOptions options;

    @Option(names = "--preset", description = "Adds a row for the paper's preset, which has no repair or polish.")
    boolean runsPreset;

    @Option(names = "--warm-up", paramLabel = "S", description = "Seconds for the JIT, per folder. Default: 4.")
    double warmUpSeconds = 4;

    /** The polished plans are per seed. */
    private record Row(Ablation ablation, Series before, List<Series> after) {}

    private final Grid grid = new Grid();

    @Override
    public Integer call() throws IOException {
        for (Path folder : options.folders) {
            run(String.valueOf(folder.getFileName()), Case.readAll(folder));
        }
        grid.print(spec.commandLine().getOut(), "Mean gap before and after the polish", "Start");
        return 0;
    }

    private void run(String set, List<Case> cases) {
        List<Row> rows = Arrays.stream(Ablation.values())
                .map(ablation -> new Row(
                        ablation,
                        new Series(),
                        Stream.generate(Series::new).limit(options.repeats).toList()))
                .toList();
        BareEngine first = new BareEngine(cases.get(0).instance());
        rows.forEach(row -> first.run(row.ablation, 0));
        // The budget is measured once per instance, so it must not hold the JIT's time.
        for (long end = System.nanoTime() + (long) (1e9 * warmUpSeconds); System.nanoTime() < end; ) {
            first.run(Ablation.ANNEALING, 1);
        }
        Series published = new Series();
        for (Case test : cases) {
            BareEngine engine = new BareEngine(test.instance());
            if (runsPreset) {
                published.add(Measurement.take(test, 1, engine::runAsPublished));
            }
            double total = Measurement.take(test, 1, () -> engine.run(Ablation.ANNEALING, 1))
                    .seconds();
            for (Row row : rows) {
                for (int seed = 0; seed < options.repeats; seed++) {
                    measure(row, test, seed, total);
                }
            }
        }
        rows.forEach(
                row -> grid.put(row.ablation.title(), set, row.before.gapCell() + " → " + Series.gapCellOf(row.after)));
        if (runsPreset) {
            grid.put("the paper's preset, invalid plans included", set, published.gapOfAllCell());
        }
    }

    /** The polish gets what the start has left of the default's total time. */
    private void measure(Row row, Case test, int seed, double totalSeconds) {
        BareEngine engine = new BareEngine(test.instance(), seed);
        Measurement before = Measurement.take(test, 1, () -> engine.run(row.ablation, 0));
        Duration left = Duration.ofNanos((long) (1e9 * Math.max(0, totalSeconds - before.seconds())));
        Measurement after = Measurement.take(test, 1, () -> engine.run(row.ablation, left));
        row.before.add(before);
        row.after.get(seed).add(after);
        spec.commandLine()
                .getErr()
                .println(test.instance() + ", " + row.ablation.title() + ": " + before + ", polished " + after);
    }
}
