package io.github.timefoldda.internal.score.search;

/** Which vehicles an insertion looks at: the routes near the visit, then others while the budget lasts, and some empty ones. */
enum Reach {
    NEAR(150, 1),
    /** So that a route which was just dissolved does not come back at once. */
    NEAR_IN_USE(200, 0),
    WIDE(500, 3),
    EMPTY(0, 6),
    /** The near routes, with a helper. */
    HELPED(150, 1),
    /** For a visit that the near routes refuse. */
    FAR(4000, 48);

    final int positionBudget;
    final int emptyVehicleCount;

    Reach(int positionBudget, int emptyVehicleCount) {
        this.positionBudget = positionBudget;
        this.emptyVehicleCount = emptyVehicleCount;
    }
}
