package io.github.timefoldda.scheduling;

import io.github.timefoldda.internal.geometry.Shortlist;
import java.util.Arrays;
import java.util.Comparator;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Sweeps over the day for the moments at which one more vehicle would pick up most of what a loading misses. */
final class BestArrival {

    private final Workload workload;
    /** Shipments as ranks in the order of priority. */
    private final int[] byOpening;

    private final int[] byClosing;

    BestArrival(Workload workload) {
        this.workload = workload;
        byOpening = ranksBy(workload.opens);
        byClosing = ranksBy(workload.closes);
    }

    private int[] ranksBy(double[] time) {
        return IntStream.range(0, time.length)
                .boxed()
                .sorted(Comparator.comparingDouble(rank -> time[workload.byPriority[rank]]))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** Returns up to this many moments, the best first. No other moment offers all that one of them offers, and more. */
    double[] find(Loading loading, int vehicle, int count) {
        Offer[] offers =
                Arrays.stream(workload.capacity[vehicle]).mapToObj(Offer::new).toArray(Offer[]::new);
        int[] closing = missed(loading, byClosing);
        int[] opening = missed(loading, byOpening);
        Shortlist best = new Shortlist(count);
        double gain = 0;
        int closed = 0;
        for (int opened = 0; opened < opening.length; opened++) {
            int shipment = workload.byPriority[opening[opened]];
            for (; closesAt(closing[closed]) < workload.opens[shipment]; closed++) {
                gain -= offers[workload.type[workload.byPriority[closing[closed]]]].withdraw(closing[closed]);
            }
            gain += offers[workload.type[shipment]].add(opening[opened]);
            if (opened + 1 == opening.length
                    || closesAt(closing[closed]) < workload.opens[workload.byPriority[opening[opened + 1]]]) {
                best.offer(shipment, -gain);
            }
        }
        return Arrays.stream(best.toArray())
                .mapToDouble(shipment -> workload.opens[shipment])
                .toArray();
    }

    private int[] missed(Loading loading, int[] ranks) {
        return Arrays.stream(ranks)
                .filter(rank -> loading.vehicleOf[workload.byPriority[rank]] == Loading.MISSED)
                .toArray();
    }

    private double closesAt(int rank) {
        return workload.closes[workload.byPriority[rank]];
    }

    /** The open shipments of one type: those that the vehicle would take, and those beyond its capacity. */
    private final class Offer {

        private final NavigableSet<Integer> taken = new TreeSet<>();
        private final NavigableSet<Integer> left = new TreeSet<>();
        private final int capacity;

        Offer(int capacity) {
            this.capacity = capacity;
        }

        /** Returns the priority gained. */
        double add(int rank) {
            taken.add(rank);
            return priority(rank) - (taken.size() > capacity ? shift(taken.last(), taken, left) : 0);
        }

        /** Returns the priority lost. */
        double withdraw(int rank) {
            if (left.remove(rank)) {
                return 0;
            }
            taken.remove(rank);
            return priority(rank) - (left.isEmpty() ? 0 : shift(left.first(), left, taken));
        }

        private double shift(int rank, NavigableSet<Integer> from, NavigableSet<Integer> to) {
            from.remove(rank);
            to.add(rank);
            return priority(rank);
        }

        private double priority(int rank) {
            return workload.priority[workload.byPriority[rank]];
        }
    }
}
