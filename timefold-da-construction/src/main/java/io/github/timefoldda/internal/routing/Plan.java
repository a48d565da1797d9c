package io.github.timefoldda.internal.routing;

import java.time.Duration;
import java.util.List;

/**
 * What the engine returns.
 *
 * @param routes per vehicle, its visits in order, the kept ones included
 * @param cost the fixed and travel costs of the vehicles in use, plus the prizes of the optional visits left out
 * @param unplaced every visit that is on no route, in the problem's order
 * @param terminatedEarly whether the engine was stopped and handed over what it had
 */
@SuppressWarnings("ArrayRecordComponent") // A carrier that is never compared.
public record Plan(int[][] routes, double cost, List<Unplaced> unplaced, Times times, boolean terminatedEarly) {

    public record Unplaced(int visit, Reason reason) {}

    /** The wall-clock time of each stage. */
    public record Times(Duration prepare, Duration cluster, Duration sequence, Duration repair, Duration polish) {

        public Duration total() {
            return prepare.plus(cluster).plus(sequence).plus(repair).plus(polish);
        }
    }

    /** Why a visit is on no route. What is said of a visit holds for a pair as a whole. */
    public enum Reason {
        /** No vehicle exists, is unpinned and may serve it. */
        NO_ALLOWED_VEHICLE,
        /** Its demand alone exceeds the capacity of every vehicle that may serve it. */
        CAPACITY,
        /** No vehicle that could carry it has a road straight to it and on to its end, and no way through other visits was found. */
        UNREACHABLE,
        /** Even alone on a route, it breaks the limit on stops or distance. */
        ROUTE_LIMIT,
        /** Even alone on a route, it breaks its window, the shift or the maximum duration. */
        TIME_WINDOW,
        /** Even alone on a route, its pair takes longer than the longest ride. */
        RIDE_TIME,
        /** An empty vehicle could serve it, but the other visits leave no room. */
        FLEET_FULL,
        /** It is optional, and its prize does not pay for the detour. */
        NOT_WORTH_IT,
        /** The engine was stopped before it found a place. */
        TERMINATED
    }
}
