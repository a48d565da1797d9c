package io.github.timefoldda.demo.report;

import io.github.timefoldda.demo.domain.Rule;
import io.github.timefoldda.demo.instance.Instance;
import io.github.timefoldda.demo.instance.Measures;
import io.github.timefoldda.demo.run.Comparison;
import io.github.timefoldda.demo.run.Verdict;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One instance and its runs, as the page's scripts read them. Here and in the other views, amounts are in the file's
 * units, and a bound that does not bind is null.
 *
 * @param timed whether times mean anything of their own, beyond the distance driven
 * @param costIsLength whether a plan costs just what it drives
 */
record InstanceView(
        String name,
        String file,
        String verdict,
        long scoreScale,
        String rounding,
        Measures measures,
        boolean timed,
        boolean costIsLength,
        int fleet,
        boolean fleetIsOpen,
        @Nullable Double bestKnown,
        Layout layout,
        List<String> warnings,
        List<String> notRead,
        List<Integer> depots,
        List<VisitView> visits,
        List<ArmView> arms) {

    static InstanceView of(Comparison comparison, TransferLimits limits, Duration budget) {
        Instance instance = comparison.instance();
        Layout layout = Layout.of(instance.distances());
        TransferFinder finder = new TransferFinder(instance, layout, limits);
        return new InstanceView(
                instance.name(),
                comparison.file() == null
                        ? instance.name()
                        : String.valueOf(Path.of(comparison.file()).getFileName()),
                Verdict.of(comparison, budget),
                instance.units().scale(),
                instance.roundingName(),
                instance.measures(),
                instance.clock() || instance.isTimed(),
                costIsLength(instance),
                instance.fleet().size(),
                instance.fleetIsOpen(),
                comparison.bestKnownCost().isPresent()
                        ? comparison.bestKnownCost().getAsDouble()
                        : null,
                layout,
                comparison.reading().warnings().stream()
                        .map(InstanceView::withoutFolder)
                        .toList(),
                comparison.reading().notRead(),
                instance.fleet().stream()
                        .flatMap(truck -> Stream.of(truck.startNode(), truck.endNode()))
                        .filter(node -> node >= 0)
                        .distinct()
                        .toList(),
                VisitView.allOf(instance, comparison.reading().origins()),
                comparison.runs().stream()
                        .map(run -> ArmView.of(comparison, run, finder, budget))
                        .toList());
    }

    /** A report is passed on, and need not show where its files were kept. */
    private static String withoutFolder(String warning) {
        return warning.replaceFirst("^(?:\\p{Alpha}:)?[^:]*[/\\\\]", "");
    }

    private static boolean costIsLength(Instance instance) {
        return instance.rules().stream().noneMatch(rule -> rule.level() == Rule.Level.SOFT && rule != Rule.TRAVEL_COST)
                && instance.fleet().stream().allMatch(truck -> truck.unitCost() == 1);
    }
}
