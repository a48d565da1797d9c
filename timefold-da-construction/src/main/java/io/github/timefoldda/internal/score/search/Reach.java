package io.github.timefoldda.internal.score.search;

/** Which vehicles an insertion looks at: the routes near the visit, then others while the budget lasts, and some empty ones. */
enum Reach {
    NEAR(100, 1, 4),
    /** So that a route which was just dissolved does not come back at once. */
    NEAR_IN_USE(200, 0, 4),
    WIDE(500, 3, 4),
    EMPTY(0, 6, 1),
    /** For a visit that the near routes refuse: many vehicles, with one position each. */
    FAR(4000, 48, 1);

    final int positionBudget;
    final int emptyVehicleCount;
    final int positionsPerRoute;

    Reach(int positionBudget, int emptyVehicleCount, int positionsPerRoute) {
        this.positionBudget = positionBudget;
        this.emptyVehicleCount = emptyVehicleCount;
        this.positionsPerRoute = positionsPerRoute;
    }
}
