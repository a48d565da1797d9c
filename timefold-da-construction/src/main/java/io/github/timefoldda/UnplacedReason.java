package io.github.timefoldda;

/** Why a visit is on no route. A later release may add reasons. */
public enum UnplacedReason {
    /** No vehicle exists, is unpinned and may serve it. */
    NO_ALLOWED_VEHICLE,
    /** Its demand alone exceeds the capacity of every vehicle that may serve it. */
    CAPACITY,
    /** No vehicle that could carry it has a road to it and on to its end, and no way through other visits was found. */
    UNREACHABLE,
    /** Even alone on a route, it breaks its window, the shift or the maximum duration. */
    TIME_WINDOW,
    /** An empty vehicle could serve it, but the other visits leave no room. */
    FLEET_FULL,
    /** It is optional, and its prize does not pay for the detour. */
    NOT_WORTH_IT,
    /** The run was stopped before it found a place. */
    TERMINATED,
    /** It is optional, and your score was no better with it wherever it was tried. */
    REFUSED_BY_SCORE,
    /** Even alone on a route, it breaks the limit on stops or distance. */
    ROUTE_LIMIT,
    /** Even alone on a route, its pair takes longer than the longest ride. */
    RIDE_TIME
}
