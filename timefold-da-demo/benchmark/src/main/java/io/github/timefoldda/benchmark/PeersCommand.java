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
    double warmUpSeconds = 4;

    @Option(names = "--set", paramLabel = "NAME=VALUE", description = "A setting of the plug-in.")
    Map<String, String> settings = new LinkedHashMap<>();

    @Option(names = "--memory", description = "Also samples each arm's peak memory on a folder's smallest instance.")
    boolean samplesMemory;

    private final Grid results = new Grid();
    private final Grid ratios = new Grid();
    private final Grid memory = new Grid();

    /** A row of the table: an arm's construction, or its search for as long as the plug-in took. */
    private record Row(String name, Arm arm, Series series, boolean searches) {}

    @Override
    public Integer call() throws IOException {
        for (Path folder : options.folders) {
            run(String.valueOf(folder.getFileName()), Case.readAll(folder), rows());
        }
        results.print(spec.commandLine().getOut(), "Mean gap and median time", "Arm");
        ratios.print(spec.commandLine().getOut(), "Our total time / its", "Arm");
        memory.print(spec.commandLine().getOut(), "Peak memory", "Arm");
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

    private void run(String set, List<Case> cases, List<Row> rows) {
        rows.forEach(row -> warmUp(row, cases.get(0)));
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
        for (Row row : rows) {
            double seconds = row.searches ? Double.NaN : row.series.medianSeconds();
            results.put(
                    row.name,
                    set,
                    row.series.gapCell() + (Double.isNaN(seconds) ? "" : ", " + Table.number(seconds, 2, " s")));
        }
        rows.stream()
                .skip(1)
                .filter(row -> !row.searches)
                .forEach(row -> ratios.put(
                        row.name, set, Table.number(rows.get(0).series.timeRatioTo(row.series), 2, "")));
    }

    private void warmUp(Row row, Case test) {
        Duration time = Duration.ofMillis(1 + (long) (1000 * warmUpSeconds));
        if (row.searches && !row.arm.isNative()) {
            row.arm.search(test.instance(), time.dividedBy(2));
        }
        for (long end = System.nanoTime() + time.toNanos();
                !row.searches && !row.arm.isNative() && System.nanoTime() < end; ) {
            row.arm.construct(test.instance(), time);
        }
        if (samplesMemory && !row.searches) {
            // Before any other native run, since the allocator keeps what that has freed.
            Runnable work = () -> row.arm.construct(test.instance(), Duration.ofSeconds(limitSeconds));
            double megabytes = row.arm.isNative() ? PeakMemory.ofProcess(work) : PeakMemory.ofHeap(work);
            memory.put(row.name, test.instance().name(), Table.number(megabytes, 0, " MB"));
        }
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
