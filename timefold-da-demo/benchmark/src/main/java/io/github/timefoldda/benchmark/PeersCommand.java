package io.github.timefoldda.benchmark;

import io.github.timefoldda.DaSettings;
import io.github.timefoldda.benchmark.arm.Arm;
import io.github.timefoldda.benchmark.arm.JspritArm;
import io.github.timefoldda.benchmark.arm.OrToolsArm;
import io.github.timefoldda.benchmark.arm.TimefoldArm;
import io.github.timefoldda.demo.run.Construction;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "peers", description = "Runs folders against Timefold's default construction, jsprit and OR-Tools.")
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
final class PeersCommand implements Callable<Integer> {

    enum Peer {
        timefold,
        jsprit,
        ortools,
        none
    }

    @Spec
    CommandSpec spec;

    @Mixin
    FolderOptions options;

    @Option(
            names = "--against",
            split = ",",
            paramLabel = "PEER",
            description = "${COMPLETION-CANDIDATES}. Default: all three.")
    List<Peer> peers = List.of(Peer.timefold, Peer.jsprit, Peer.ortools);

    @Option(
            names = "--limit",
            paramLabel = "S",
            description = "Seconds for a peer's construction. Past them, it skips the larger instances. Default: 60.")
    long limitSeconds = 60;

    @Option(names = "--warm-up", paramLabel = "S", description = "Seconds for the JIT to compile each arm. Default: 4.")
    long warmUpSeconds = 4;

    @Option(names = "--set", paramLabel = "NAME=VALUE", description = "A setting of the plug-in.")
    Map<String, String> settings = new LinkedHashMap<>();

    /** A row of the table: an arm's construction, or its search for as long as the plug-in took. */
    private record Row(String name, Arm arm, Series series, boolean searches) {}

    @Override
    public Integer call() throws IOException {
        for (Path folder : options.folders) {
            run(folder, Case.readAll(folder), rows());
        }
        return 0;
    }

    private List<Row> rows() {
        DaSettings ours = DaSettings.defaults();
        for (Map.Entry<String, String> setting : settings.entrySet()) {
            ours = ours.with(setting.getKey(), setting.getValue());
        }
        List<Row> rows = new ArrayList<>();
        rows.add(new Row("timefold-da", new TimefoldArm(Construction.DA, ours), new Series(), false));
        if (peers.contains(Peer.timefold)) {
            rows.add(new Row("Timefold default", new TimefoldArm(Construction.DEFAULT, ours), new Series(), false));
        }
        if (peers.contains(Peer.jsprit)) {
            addWithSearch(rows, "jsprit regret insertion", new JspritArm());
        }
        if (peers.contains(Peer.ortools)) {
            addWithSearch(rows, "OR-Tools savings", OrToolsArm.savings());
            addWithSearch(rows, "OR-Tools cheapest insertion", OrToolsArm.cheapestInsertion());
        }
        return rows;
    }

    private static void addWithSearch(List<Row> rows, String name, Arm arm) {
        rows.add(new Row(name, arm, new Series(), false));
        rows.add(new Row(name + ", then search", arm, new Series(), true));
    }

    private void run(Path folder, List<Case> cases, List<Row> rows) {
        List<Double> memory =
                rows.stream().map(row -> warmUp(row, cases.get(0))).toList();
        for (Case test : cases) {
            for (int index = 0; index < rows.size(); index++) {
                Row row = rows.get(index);
                row.series.add(
                        row.searches
                                ? search(
                                        test,
                                        row.arm,
                                        rows.get(index - 1).series.last(),
                                        rows.get(0).series.last())
                                : construct(test, row));
                spec.commandLine().getErr().println(test.instance() + ", " + row.name + ": " + row.series.last());
            }
        }
        Table table = new Table(
                spec.commandLine().getOut(),
                folder.getFileName() + ", with the memory for " + cases.get(0).instance(),
                "Arm",
                "Valid",
                "Mean gap",
                "Median time",
                "Our time / its time",
                "Memory");
        for (int index = 0; index < rows.size(); index++) {
            Series series = rows.get(index).series;
            table.row(
                    rows.get(index).name,
                    series.validCount(),
                    Table.number(series.meanGap(), 2, "%"),
                    Table.number(series.medianSeconds(), 2, " s"),
                    Table.number(rows.get(0).series.timeRatioTo(series), 3, ""),
                    Table.number(memory.get(index), 1, " MB"));
        }
    }

    /** Returns the peak memory of one of the warm-up runs. */
    private double warmUp(Row row, Case test) {
        Duration time = Duration.ofSeconds(warmUpSeconds).plusMillis(1);
        if (row.searches) {
            row.arm.search(test.instance(), time.dividedBy(2));
            return Double.NaN;
        }
        Runnable work = () -> row.arm.construct(test.instance(), Duration.ofSeconds(limitSeconds));
        if (row.arm.isNative()) {
            // First, since the allocator keeps what an earlier run has freed.
            return PeakMemory.ofProcess(work);
        }
        for (long end = System.nanoTime() + time.toNanos(); System.nanoTime() < end; ) {
            row.arm.construct(test.instance(), time);
        }
        return PeakMemory.ofHeap(work);
    }

    private Measurement construct(Case test, Row row) {
        return row.series.hasRunOutOfTime()
                ? Measurement.NO_PLAN
                : Measurement.take(
                        test,
                        options.repeats,
                        () -> row.arm.construct(test.instance(), Duration.ofSeconds(limitSeconds)));
    }

    /** A peer whose construction alone takes longer than the plug-in is let finish it. */
    private Measurement search(Case test, Arm arm, Measurement constructed, Measurement ours) {
        if (!constructed.finished() || !ours.finished() || constructed.seconds() >= ours.seconds()) {
            return constructed;
        }
        Duration budget = Duration.ofNanos((long) (ours.seconds() * 1e9));
        Measurement searched = Measurement.take(test, options.repeats, () -> arm.search(test.instance(), budget));
        return searched.finished() ? searched : constructed;
    }
}
