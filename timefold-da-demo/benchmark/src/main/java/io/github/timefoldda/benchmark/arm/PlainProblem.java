package io.github.timefoldda.benchmark.arm;

import io.github.timefoldda.demo.domain.Rule;
import io.github.timefoldda.demo.instance.Customer;
import io.github.timefoldda.demo.instance.Instance;
import io.github.timefoldda.demo.instance.Truck;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An instance with one depot, equal vehicles, one capacity, windows and pairs, in the whole numbers of the demo's model. Stop 0
 * is the depot, and stop k the customer at position k - 1.
 */
final class PlainProblem {

    /** Stands for no bound, and leaves room for sums. */
    static final long UNBOUNDED = Long.MAX_VALUE / 4;

    private static final Set<Rule> MODELLED = EnumSet.of(
            Rule.TRAVEL_COST,
            Rule.CAPACITY,
            Rule.TIME_WINDOW,
            Rule.SHIFT_END,
            Rule.REQUIRED_VISIT,
            Rule.PAIR_TOGETHER,
            Rule.PICKUP_FIRST);

    private static final int MAX_MATRIX_SIZE = 6200;

    private final Instance instance;
    private final Truck truck;
    private final int[] node;
    private final int[] partners;
    private final long loadUnit;

    PlainProblem(Instance instance) {
        this.instance = instance;
        if (!MODELLED.containsAll(instance.rules())
                || instance.dimensionCount() != 1
                || hasReturns(instance)
                || !instance.fleet().stream()
                        .allMatch(other -> isPlain(other, instance.fleet().get(0)))) {
            throw new IllegalArgumentException("The instance (" + instance
                    + ") has more than one depot, equal vehicles, one capacity, windows and pairs.\n"
                    + "Maybe run it with: peers --against timefold.");
        }
        partners = instance.partners();
        truck = instance.fleet().get(0);
        node = new int[instance.customers().size() + 1];
        Arrays.setAll(
                node, stop -> stop == 0 ? truck.startNode() : customer(stop).node());
        loadUnit = IntStream.range(0, node.length)
                .mapToObj(stop -> BigInteger.valueOf(demand(stop)))
                .reduce(BigInteger.ZERO, BigInteger::gcd)
                .max(BigInteger.ONE)
                .longValueExact();
    }

    private static boolean hasReturns(Instance instance) {
        int[] partners = instance.partners();
        return IntStream.range(0, partners.length)
                .anyMatch(at -> partners[at] < 0 && instance.customers().get(at).collected() != null);
    }

    private static boolean isPlain(Truck truck, Truck first) {
        return truck.startNode() == first.startNode()
                && truck.endNode() == first.startNode()
                && truck.unitCost() == 1
                && truck.shiftStart() == first.shiftStart()
                && truck.shiftEnd() == first.shiftEnd()
                && Arrays.equals(truck.capacity(), first.capacity());
    }

    private Customer customer(int stop) {
        return instance.customers().get(stop - 1);
    }

    int stopCount() {
        return node.length;
    }

    int node(int stop) {
        return node[stop];
    }

    int vehicleCount() {
        return instance.fleet().size();
    }

    boolean isTimed() {
        return instance.isTimed();
    }

    long capacity() {
        return bound(truck.capacity()[0]);
    }

    /** Divides every demand, for a solver that counts loads in 32 bits. */
    long loadUnit() {
        return loadUnit;
    }

    long travel(int from, int to) {
        return instance.units().up(instance.distances().between(node[from], node[to]));
    }

    boolean isPaired(int stop) {
        return stop > 0 && partners[stop - 1] >= 0;
    }

    /** The stop where a delivery's goods are loaded, or 0 for the depot. */
    int pickupOf(int stop) {
        return stop > 0 && customer(stop).hasPickup() ? partners[stop - 1] + 1 : 0;
    }

    /** The stops that end a pair. */
    int[] deliveries() {
        return IntStream.range(0, node.length)
                .filter(stop -> pickupOf(stop) > 0)
                .toArray();
    }

    /** What is unloaded at the stop. */
    long demand(int stop) {
        return stop == 0 ? 0 : instance.units().up(customer(stop).demand()[0]);
    }

    long service(int stop) {
        return stop == 0 ? 0 : instance.units().up(customer(stop).serviceTime());
    }

    long opens(int stop) {
        return instance.units()
                .up(stop == 0 ? truck.shiftStart() : Math.max(0, customer(stop).opens()));
    }

    long closes(int stop) {
        return bound(stop == 0 ? truck.shiftEnd() : customer(stop).closes());
    }

    private long bound(double value) {
        return Math.min(UNBOUNDED, instance.units().down(value));
    }

    /** The travel between all stops, or null where that would take more than about 300 MB. */
    long @Nullable [][] matrix() {
        if (node.length > MAX_MATRIX_SIZE) {
            return null;
        }
        long[][] matrix = new long[node.length][node.length];
        for (int from = 0; from < node.length; from++) {
            for (int to = 0; to < node.length; to++) {
                matrix[from][to] = travel(from, to);
            }
        }
        return matrix;
    }
}
