package io.github.timefoldda.scheduling;

import java.util.Arrays;

/**
 * Moves arrivals to where more is picked up. The annealing minimizes squared distances, to which a near miss is almost
 * as good as a hit; this counts the hits. It never serves less than it started with.
 */
final class Refinement {

    /** Shipments and vehicles looked at in all. It is a count, so that the result repeats; about a second's worth. */
    private static final long WORK = 3_000_000;
    /** A vehicle tries this many moments, since the best for it alone can be the wrong one for its neighbour. */
    private static final int TRIES = 4;
    /** A gain below this share is a rounding error. */
    private static final double NOISE = 1e-12;

    private final Workload workload;
    private final BestArrival bestArrival;
    private Loading best;
    private long work;

    private Refinement(Workload workload, Loading start) {
        this.workload = workload;
        bestArrival = new BestArrival(workload);
        best = start;
    }

    static Loading improve(Workload workload, Loading start) {
        Refinement refinement = new Refinement(workload, start);
        Loading before;
        do {
            before = refinement.best;
            refinement.moveSingly();
            if (refinement.best == before) {
                refinement.moveInPairs();
            }
        } while (refinement.best != before);
        return refinement.centred();
    }

    private void moveSingly() {
        for (int vehicle = 0; vehicle < workload.vehicleCount() && canGoOn(); vehicle++) {
            place(with(best, vehicle, Loading.ABSENT), vehicle);
        }
    }

    /** Takes out two vehicles that arrive one after the other, and puts them back in either order. */
    private void moveInPairs() {
        int[] vehicles = best.vehiclesByArrival();
        for (int slot = 1; slot < vehicles.length && canGoOn(); slot++) {
            int earlier = vehicles[slot - 1];
            int later = vehicles[slot];
            Loading without = with(with(best, earlier, Loading.ABSENT), later, Loading.ABSENT);
            placeBoth(without, earlier, later);
            placeBoth(without, later, earlier);
        }
    }

    private void placeBoth(Loading without, int first, int second) {
        for (double arrival : bestArrival.find(without, first, TRIES)) {
            place(with(without, first, arrival), second);
        }
    }

    private void place(Loading without, int vehicle) {
        double[] found = bestArrival.find(without, vehicle, 1);
        Loading trial = with(without, vehicle, found.length > 0 ? found[0] : best.arrivals[vehicle]);
        if (trial.servedPriority > best.servedPriority * (1 + NOISE)
                || (trial.servedPriority >= best.servedPriority && trial.missedCount < best.missedCount)) {
            best = trial;
        }
    }

    private boolean canGoOn() {
        return work < WORK && best.missedCount > 0;
    }

    private Loading with(Loading loading, int vehicle, double arrival) {
        work += workload.shipmentCount() + (long) workload.vehicleCount() * workload.typeCount();
        double[] arrivals = loading.arrivals.clone();
        arrivals[vehicle] = arrival;
        return new Loading(workload, arrivals);
    }

    /** Puts each arrival in the middle of the time that suits all its shipments, where a delay does least harm. */
    private Loading centred() {
        double[] from = new double[workload.vehicleCount()];
        double[] to = new double[from.length];
        Arrays.fill(from, Double.NEGATIVE_INFINITY);
        Arrays.fill(to, Double.POSITIVE_INFINITY);
        for (int shipment = 0; shipment < workload.shipmentCount(); shipment++) {
            int vehicle = best.vehicleOf[shipment];
            if (vehicle != Loading.MISSED) {
                from[vehicle] = Math.max(from[vehicle], workload.opens[shipment]);
                to[vehicle] = Math.min(to[vehicle], workload.closes[shipment]);
            }
        }
        double[] arrivals = new double[from.length];
        Arrays.setAll(
                arrivals,
                vehicle -> Double.isFinite(from[vehicle])
                        ? Workload.middle(from[vehicle], to[vehicle])
                        : best.arrivals[vehicle]);
        return new Loading(workload, arrivals);
    }
}
