package io.github.timefoldda.demo.instance;

import io.github.timefoldda.demo.domain.Units;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** Chooses the coarsest {@link Units} that hold an instance's numbers, and in which no sum can overflow. */
final class FixedPoint {

    /** Keeps the cost of a thousand unrounded legs true to the fourth decimal. */
    static final int MOST_DECIMALS = 7;

    private static final double LARGEST_COST = 0x1p61;

    private FixedPoint() {}

    static int decimalsOf(double value) {
        double power = 1;
        for (int decimals = 0; decimals < MOST_DECIMALS; decimals++, power *= 10) {
            if (Math.rint(value * power) / power == value) {
                return decimals;
            }
        }
        return MOST_DECIMALS;
    }

    /** Throws {@link Instance.TooLargeException} if even whole units could overflow. */
    static Units choose(Distances distances, List<Customer> customers, List<Truck> fleet) {
        double longest = distances.longest();
        double legs = 2.0 * customers.size();
        double time = legs * longest;
        double load = 0;
        double cost = 0;
        double latestOpening = 0;
        int decimals = 0;
        for (Customer customer : customers) {
            double prize = Objects.requireNonNullElse(customer.prize(), 0.0);
            time += customer.serviceTime();
            load += Arrays.stream(customer.demand()).sum();
            double[] collected = customer.collected();
            if (collected != null) {
                load += Arrays.stream(collected).sum();
                decimals = most(decimals, collected);
            }
            cost += prize;
            latestOpening = Math.max(latestOpening, Math.abs(customer.opens()));
            decimals = most(decimals, customer.demand());
            decimals = most(decimals, customer.opens(), customer.closes(), customer.serviceTime(), prize);
        }
        double dearest = 0;
        for (Truck truck : fleet) {
            cost += truck.fixedCost();
            dearest = Math.max(dearest, truck.unitCost());
            latestOpening = Math.max(latestOpening, Math.abs(truck.shiftStart()));
            decimals = most(decimals, truck.capacity());
            decimals = most(decimals, truck.shiftStart(), truck.shiftEnd(), truck.maxDuration(), truck.fixedCost());
            decimals = Math.max(decimals, distances.decimals() + decimalsOf(truck.unitCost()));
        }
        double room = Math.min(
                Units.LARGEST_EXACT / Math.max(time + latestOpening, load),
                LARGEST_COST / (cost + legs * longest * dearest));
        if (!(room >= 1)) {
            throw new Instance.TooLargeException("the numbers are too large to add up exactly (the longest leg is "
                    + longest + "). Maybe use a larger unit, and INF for a missing road.");
        }
        long scale = 1;
        for (int digit = 0; digit < Math.min(decimals, MOST_DECIMALS) && scale * 10 <= room; digit++) {
            scale *= 10;
        }
        return new Units(scale);
    }

    private static int most(int decimals, double... values) {
        int most = decimals;
        for (double value : values) {
            most = Math.max(most, decimalsOf(value));
        }
        return most;
    }
}
