package io.github.timefoldda.internal.score.tie;

import io.github.timefoldda.internal.score.audit.RouteProbe.Weight;

/** What a visit beside some others can show above the cost level. */
enum Finding {
    ALTERNATIVES,
    SHARE_VEHICLE,
    AVOID_VEHICLE,
    SERVED_TOGETHER;

    boolean isIn(Bench.Interplay seen, Bench bench) {
        Weight together = seen.together();
        Weight apart = seen.apart();
        int whenApart = apart == null ? 0 : bench.sign(apart);
        int whenTogether = together == null ? 0 : bench.sign(together);
        int sharing = together == null || apart == null ? whenTogether : bench.sign(together.minus(apart));
        return switch (this) {
            case ALTERNATIVES ->
                bench.draft.allowsUnassigned()
                        && (apart == null ? whenTogether < 0 : whenApart < 0)
                        && (together == null || whenTogether < 0);
            case SHARE_VEHICLE -> sharing > 0;
            case AVOID_VEHICLE -> sharing < 0;
            case SERVED_TOGETHER -> whenApart > 0;
        };
    }

    /** Whether the sample could have shown it. */
    boolean isTestedBy(Bench.Interplay seen) {
        return seen.together() != null || (seen.apart() != null && (this == ALTERNATIVES || this == SERVED_TOGETHER));
    }
}
