package io.github.timefoldda.demo.report;

import io.github.timefoldda.demo.instance.Customer;
import io.github.timefoldda.demo.instance.Instance;
import io.github.timefoldda.demo.run.Comparison;
import io.github.timefoldda.demo.run.Verdict;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One instance and its runs, as the page's scripts read them. Here and in the other views, amounts are in the file's
 * units, and a bound that does not bind is null.
 */
record InstanceView(
        String name,
        String file,
        String verdict,
        long scoreScale,
        String rounding,
        boolean clock,
        int fleet,
        @Nullable Double bestKnown,
        Layout layout,
        List<Integer> depots,
        List<VisitView> visits,
        List<ArmView> arms) {

    record VisitView(
            String name,
            int node,
            List<Double> demand,
            double opens,
            @Nullable Double closes,
            double service,
            boolean optional) {

        static VisitView of(Customer customer) {
            return new VisitView(
                    customer.name(),
                    customer.node(),
                    Arrays.stream(customer.demand()).boxed().toList(),
                    customer.opens(),
                    Double.isFinite(customer.closes()) ? customer.closes() : null,
                    customer.serviceTime(),
                    customer.prize() != null);
        }
    }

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
                instance.clock(),
                instance.fleet().size(),
                comparison.bestKnownCost().isPresent()
                        ? comparison.bestKnownCost().getAsDouble()
                        : null,
                layout,
                instance.fleet().stream()
                        .flatMap(truck -> Stream.of(truck.startNode(), truck.endNode()))
                        .filter(node -> node >= 0)
                        .distinct()
                        .toList(),
                instance.customers().stream().map(VisitView::of).toList(),
                comparison.runs().stream()
                        .map(run -> ArmView.of(comparison, run, finder))
                        .toList());
    }
}
