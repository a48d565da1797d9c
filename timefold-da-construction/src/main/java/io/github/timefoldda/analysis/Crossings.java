package io.github.timefoldda.analysis;

/** How often legs cross on the map, at whatever time. Legs that only touch, as at a depot, do not cross. */
public final class Crossings {

    private final long withinRoutes;
    private final long betweenRoutes;

    Crossings(long withinRoutes, long betweenRoutes) {
        this.withinRoutes = withinRoutes;
        this.betweenRoutes = betweenRoutes;
    }

    /** The number of crossing pairs of legs that belong to one route. */
    public long withinRoutes() {
        return withinRoutes;
    }

    /** The number of crossing pairs of legs that belong to two routes. */
    public long betweenRoutes() {
        return betweenRoutes;
    }

    @Override
    public String toString() {
        return withinRoutes + " crossings within routes, " + betweenRoutes + " between routes";
    }
}
