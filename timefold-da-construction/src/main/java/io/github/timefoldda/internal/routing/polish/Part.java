package io.github.timefoldda.internal.routing.polish;

import io.github.timefoldda.internal.problem.Vehicle;
import org.jspecify.annotations.Nullable;

/**
 * What goes to one region undivided: a route, a piece of a long route, an empty vehicle, or a visit on no route.
 * The region leaves its result here.
 */
final class Part {

    /** The number of the vehicle in the whole fleet, or -1 for a visit on no route. */
    final int vehicleNumber;
    /** For a piece, a vehicle that has only the piece's share of the room and the time. */
    final @Nullable Vehicle vehicle;
    /** Whether the first visit stays in this part: a piece is never empty, and the piece before ends there. */
    final boolean anchored;

    int[] visits;

    Part(int vehicleNumber, @Nullable Vehicle vehicle, boolean anchored, int[] visits) {
        this.vehicleNumber = vehicleNumber;
        this.vehicle = vehicle;
        this.anchored = anchored;
        this.visits = visits;
    }
}
