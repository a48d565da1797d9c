package io.github.timefoldda.internal.routing.route;

import io.github.timefoldda.internal.routing.rule.CapacityRule;
import io.github.timefoldda.internal.routing.rule.Links;
import io.github.timefoldda.internal.routing.run.InliningBarrier;

/** Changes routes in a way that can be taken back: it notes each node and vehicle as they were before their first change. */
public final class Journal {

    private final Routes routes;
    private final Linker linker;
    private final Links links;
    private final CapacityRule capacity;
    private final double[] legAt;
    private final InliningBarrier.Action restoring = (first, second) -> restore();

    /** The nodes that have left their place, or have a new successor. */
    private final int[] noted;

    private final boolean[] isNoted;
    private int notedCount;
    private final int[] nextBefore;
    private final int[] vehicleBefore;
    private final long[] rankBefore;
    private final double[] legBefore;
    private final double[] sideBefore;
    private final double[] timeBefore;

    private final int[] touched;
    private final boolean[] isTouched;
    private int touchedCount;
    private final int[] sizeBefore;
    private final double[] latenessBefore;
    /** Per dimension. */
    private final double[][] roomBefore;

    private int rankingsBefore;
    private double shortfallBefore;
    private double costBefore;

    public Journal(Routes routes) {
        this.routes = routes;
        linker = routes.linker;
        links = routes.links();
        capacity = routes.rules().capacity();
        legAt = routes.legsBySide();
        noted = new int[links.next.length];
        isNoted = new boolean[noted.length];
        nextBefore = new int[noted.length];
        vehicleBefore = new int[noted.length];
        rankBefore = new long[noted.length];
        legBefore = new double[noted.length];
        sideBefore = new double[noted.length];
        timeBefore = new double[noted.length];
        touched = new int[routes.problem().fleet().size()];
        isTouched = new boolean[touched.length];
        sizeBefore = new int[touched.length];
        latenessBefore = new double[touched.length];
        roomBefore = new double[routes.problem().visits().dimensionCount()][touched.length];
    }

    /** Accepts the routes as they are: a rollback returns here. */
    public void begin() {
        while (notedCount > 0) {
            isNoted[noted[--notedCount]] = false;
        }
        while (touchedCount > 0) {
            isTouched[touched[--touchedCount]] = false;
        }
        rankingsBefore = links.rankingCount();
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
        touch(routes.vehicleOf(after));
        note(after);
        note(visit);
        routes.insert(visit, after);
    }

    public void remove(int visit) {
        removeBetween(routes.previous(visit), routes.next(visit));
    }

    /** Removes all visits between two nodes of a route. */
    public void removeBetween(int before, int after) {
        noteFrom(before, after);
        linker.removeBetween(before, after);
    }

    /** Exchanges all that follows two nodes of different routes. */
    public void swapTails(int first, int second) {
        noteFrom(first, routes.end(routes.vehicleOf(first)));
        noteFrom(second, routes.end(routes.vehicleOf(second)));
        linker.swapTails(first, second);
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
        InliningBarrier.cross(restoring, 0, 0);
    }

    private void restore() {
        for (int rank = 0; rank < notedCount; rank++) {
            int node = noted[rank];
            if (routes.isPlaced(node)) {
                routes.rules().forget(links.vehicleOf[node], node, links.next[node]);
            }
        }
        for (int rank = 0; rank < notedCount; rank++) {
            restoreNode(noted[rank]);
        }
        boolean ranksChanged = links.rankingCount() != rankingsBefore;
        for (int rank = 0; rank < touchedCount; rank++) {
            restoreVehicle(touched[rank], ranksChanged);
        }
        linker.lateness.forgetChanges();
        linker.shortfall = shortfallBefore;
        linker.cost = costBefore;
    }

    private void restoreNode(int node) {
        int next = nextBefore[node];
        links.vehicleOf[node] = vehicleBefore[node];
        if (routes.isPlaced(node)) {
            links.next[node] = next;
            links.previous[next] = node;
            links.rank[node] = rankBefore[node];
            links.costToNext[node] = legBefore[node];
            links.timeToNext[node] = timeBefore[node];
            legAt[Routes.behind(node)] = sideBefore[node];
            legAt[Routes.before(next)] = sideBefore[node];
        } else {
            legAt[Routes.behind(node)] = Linker.SEALED;
            legAt[Routes.before(node)] = Linker.SEALED;
        }
    }

    private void restoreVehicle(int vehicle, boolean ranksChanged) {
        linker.restoreSize(vehicle, sizeBefore[vehicle]);
        linker.lateness.set(vehicle, latenessBefore[vehicle]);
        for (int dimension = 0; dimension < roomBefore.length; dimension++) {
            capacity.roomIn(dimension)[vehicle] = roomBefore[dimension][vehicle];
        }
        if (ranksChanged) {
            links.rankAfter(routes.start(vehicle));
        }
    }

    private void noteFrom(int first, int end) {
        touch(routes.vehicleOf(first));
        for (int node = first; node != end; node = links.next[node]) {
            note(node);
        }
    }

    private void note(int node) {
        if (!isNoted[node]) {
            isNoted[node] = true;
            noted[notedCount++] = node;
            nextBefore[node] = links.next[node];
            vehicleBefore[node] = links.vehicleOf[node];
            rankBefore[node] = links.rank[node];
            legBefore[node] = links.costToNext[node];
            sideBefore[node] = legAt[Routes.behind(node)];
            timeBefore[node] = links.timeToNext[node];
        }
    }

    private void touch(int vehicle) {
        if (!isTouched[vehicle]) {
            isTouched[vehicle] = true;
            touched[touchedCount++] = vehicle;
            sizeBefore[vehicle] = routes.size(vehicle);
            latenessBefore[vehicle] = routes.lateness(vehicle);
            for (int dimension = 0; dimension < roomBefore.length; dimension++) {
                roomBefore[dimension][vehicle] = capacity.roomIn(dimension)[vehicle];
            }
        }
    }
}
