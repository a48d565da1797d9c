package io.github.timefoldda.internal.routing.route;

import java.util.Arrays;

/** Changes routes in a way that can be taken back. */
public final class Journal {

    private static final int LINKED = -1;

    private final Routes routes;
    /**
     * Pairs of a visit and the node it was removed after, or {@link #LINKED}. A tail swap is the complement of its first
     * node, and its second.
     */
    private int[] entries = new int[128];

    private int length;
    private final int[] touched;
    private final boolean[] isTouched;
    private final double[] latenessBefore;
    private int touchedCount;
    private double shortfallBefore;
    private double costBefore;

    public Journal(Routes routes) {
        this.routes = routes;
        touched = new int[routes.problem().fleet().size()];
        isTouched = new boolean[touched.length];
        latenessBefore = new double[touched.length];
    }

    /** Accepts the routes as they are: a rollback returns here. */
    public void begin() {
        length = 0;
        for (; touchedCount > 0; touchedCount--) {
            isTouched[touched[touchedCount - 1]] = false;
        }
        shortfallBefore = routes.shortfall();
        costBefore = routes.cost();
    }

    /** Whether the routes beat those at the beginning, when they may cost the allowance more. */
    public boolean isImprovement(double allowance) {
        return Double.isFinite(routes.cost())
                && Quality.isBetter(routes.shortfall(), routes.cost(), shortfallBefore, costBefore + allowance);
    }

    public double addedCost() {
        return routes.cost() - costBefore;
    }

    public void insert(int visit, int after) {

        record(visit, LINKED, routes.vehicleOf(after));
        routes.insert(visit, after);
    }

    public void remove(int visit) {
        record(visit, routes.previous(visit), routes.vehicleOf(visit));
        routes.remove(visit);
    }

    /** Exchanges all that follows two nodes of different routes. */
    public void swapTails(int first, int second) {
        record(~first, second, routes.vehicleOf(first));
        touch(routes.vehicleOf(second));
        routes.swapTails(first, second);
    }

    public int touchedCount() {
        return touchedCount;
    }

    public int touched(int rank) {
        return touched[rank];
    }

    public boolean isTouched(int vehicle) {
        return isTouched[vehicle];
    }

    public void rollBack() {
        for (; length > 0; length -= 2) {
            if (entries[length - 2] < 0) {
                routes.swapTails(~entries[length - 2], entries[length - 1]);
            } else if (entries[length - 1] == LINKED) {
                routes.remove(entries[length - 2]);
            } else {
                routes.insert(entries[length - 2], entries[length - 1]);
            }
        }

        for (int rank = 0; rank < touchedCount; rank++) {
            routes.lateness.set(touched[rank], latenessBefore[rank]);
        }
        routes.lateness.forgetChanges();
        routes.restoreTotals(shortfallBefore, costBefore);
    }

    private void record(int visit, int after, int vehicle) {
        if (length == entries.length) {
            entries = Arrays.copyOf(entries, 2 * length);
        }
        entries[length++] = visit;
        entries[length++] = after;
        touch(vehicle);
    }

    private void touch(int vehicle) {
        if (!isTouched[vehicle]) {
            isTouched[vehicle] = true;
            latenessBefore[touchedCount] = routes.lateness(vehicle);
            touched[touchedCount++] = vehicle;
        }
    }
}
