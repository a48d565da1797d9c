package io.github.timefoldda.demo.paper;

import io.github.timefoldda.scheduling.Shipment;
import java.util.Arrays;
import java.util.List;

/** Exact answers to measure against. They share no code with the plug-in. */
final class Optimum {

    /** The table for an exact tour doubles with every city. This many take 84 MB. */
    static final int MOST_CITIES = 20;

    private Optimum() {}

    /** The shortest tour from the depot, by Held and Karp. */
    static double tourLength(List<City> cities) {
        int count = cities.size();
        double[][] leg = cities.stream()
                .map(from -> cities.stream().mapToDouble(from::distanceTo).toArray())
                .toArray(double[][]::new);
        double[] home = cities.stream().mapToDouble(City.DEPOT::distanceTo).toArray();
        // By last city, then by the set of cities before it, in which its own bit is left out.
        double[][] shortest = new double[count][1 << (count - 1)];
        for (int visited = 1; visited < 1 << count; visited++) {
            for (int candidates = visited; candidates != 0; candidates &= candidates - 1) {
                int last = Integer.numberOfTrailingZeros(candidates);
                int before = visited & ~(1 << last);
                double best = before == 0 ? home[last] : Double.POSITIVE_INFINITY;
                for (int rest = before; rest != 0; rest &= rest - 1) {
                    int previous = Integer.numberOfTrailingZeros(rest);
                    best = Math.min(best, shortest[previous][without(before, previous)] + leg[previous][last]);
                }
                shortest[last][without(visited, last)] = best;
            }
        }
        double best = Double.POSITIVE_INFINITY;
        for (int last = 0; last < count; last++) {
            best = Math.min(best, shortest[last][(1 << (count - 1)) - 1] + home[last]);
        }
        return best;
    }

    private static int without(int set, int bit) {
        return (set >> (bit + 1) << bit) | (set & ((1 << bit) - 1));
    }

    /** The most shipments that vehicles without capacities can serve. Each may as well arrive as a window closes. */
    static int served(List<Shipment> shipments, int vehicleCount) {
        double[] times =
                shipments.stream().mapToDouble(Shipment::closes).sorted().toArray();
        // The most that the vehicles so far can serve, by the arrival of the last of them.
        int[] most = new int[times.length];
        for (int vehicle = 0; vehicle < vehicleCount; vehicle++) {
            for (int last = times.length - 1; last >= 0; last--) {
                most[last] = Math.max(most[last], gained(shipments, Double.NEGATIVE_INFINITY, times[last]));
                for (int previous = 0; previous < last && vehicle > 0; previous++) {
                    most[last] = Math.max(most[last], most[previous] + gained(shipments, times[previous], times[last]));
                }
            }
        }
        return Arrays.stream(most).max().orElse(0);
    }

    private static int gained(List<Shipment> shipments, double previous, double arrival) {
        return (int) shipments.stream()
                .filter(shipment ->
                        previous < shipment.opens() && shipment.opens() <= arrival && arrival <= shipment.closes())
                .count();
    }
}
