package io.github.timefoldda.demo.report;

import io.github.timefoldda.demo.input.Reading;
import io.github.timefoldda.demo.instance.Customer;
import io.github.timefoldda.demo.instance.Instance;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One visit.
 *
 * @param demand what is unloaded here
 * @param collected what is loaded here, or empty
 * @param opens the first moment at which service may start
 * @param closes the last such moment
 * @param window as the user typed it
 * @param origin its row in a spreadsheet
 * @param partner the position of the other half of its pair
 */
record VisitView(
        String name,
        Reading.@Nullable Origin origin,
        int node,
        List<Double> demand,
        List<Double> collected,
        double opens,
        @Nullable Double closes,
        Customer.StatedWindow window,
        double service,
        boolean optional,
        @Nullable Integer partner,
        boolean pickup) {

    static List<VisitView> allOf(Instance instance, List<Reading.Origin> origins) {
        int[] partners = instance.partners();
        return IntStream.range(0, partners.length)
                .mapToObj(position -> of(
                        instance.customers().get(position),
                        partners[position],
                        origins.isEmpty() ? null : origins.get(position)))
                .toList();
    }

    private static VisitView of(Customer customer, int partner, Reading.@Nullable Origin origin) {
        return new VisitView(
                customer.name(),
                origin,
                customer.node(),
                amounts(customer.demand()),
                amounts(customer.collected()),
                customer.opens(),
                Double.isFinite(customer.closes()) ? customer.closes() : null,
                customer.statedWindow(),
                customer.serviceTime(),
                customer.prize() != null,
                partner < 0 ? null : partner,
                partner >= 0 && !customer.hasPickup());
    }

    private static List<Double> amounts(double @Nullable [] values) {
        return values == null ? List.of() : Arrays.stream(values).boxed().toList();
    }
}
