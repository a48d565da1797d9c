package io.github.timefoldda.demo.instance;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A visit to make, in the file's units. Bounds are inclusive.
 *
 * @param demand what is unloaded here, one amount per capacity dimension
 * @param opens the first moment at which service may start
 * @param closes the last moment at which service may start, or positive infinity
 * @param prize what it costs to leave the visit out, or null if it is required
 * @param collected what is loaded here, or null for nothing. It rides to the visit that names this one as its pickup,
 *     or else to the end of the route.
 * @param pickupNode where the demand is loaded, or {@link #FROM_DEPOT}
 * @param statedWindow the window as the user typed it
 */
@SuppressWarnings("ArrayRecordComponent") // A carrier that is never compared.
public record Customer(
        String name,
        int node,
        double[] demand,
        double opens,
        double closes,
        double serviceTime,
        @Nullable Double prize,
        double @Nullable [] collected,
        int pickupNode,
        StatedWindow statedWindow) {

    public static final int FROM_DEPOT = -1;

    /**
     * A window in the terms of its file. An end that the file leaves open is null.
     *
     * @param boundsEnd whether service must end by {@code to}, and not only start
     */
    public record StatedWindow(
            @Nullable Double from, @Nullable Double to, boolean boundsEnd) {}

    /** One whose demand comes from the depot, and that hands nothing back. */
    public Customer(
            String name,
            int node,
            double[] demand,
            double opens,
            double closes,
            double serviceTime,
            @Nullable Double prize) {
        this(
                name,
                node,
                demand,
                opens,
                closes,
                serviceTime,
                prize,
                null,
                FROM_DEPOT,
                new StatedWindow(
                        opens == 0 && Double.isInfinite(closes) ? null : opens,
                        Double.isInfinite(closes) ? null : closes,
                        false));
    }

    public Customer collecting(double[] goods) {
        return new Customer(name, node, demand, opens, closes, serviceTime, prize, goods, pickupNode, statedWindow);
    }

    /** As the delivery of what the pickup collects. */
    public Customer deliveringFrom(Customer pickup) {
        double[] goods = Objects.requireNonNull(pickup.collected, "collected");
        return new Customer(name, node, goods, opens, closes, serviceTime, prize, collected, pickup.node, statedWindow);
    }

    public Customer statedAs(StatedWindow window) {
        return new Customer(name, node, demand, opens, closes, serviceTime, prize, collected, pickupNode, window);
    }

    public boolean hasPickup() {
        return pickupNode != FROM_DEPOT;
    }
}
