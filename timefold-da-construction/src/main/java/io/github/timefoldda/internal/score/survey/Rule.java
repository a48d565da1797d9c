package io.github.timefoldda.internal.score.survey;

import org.jspecify.annotations.Nullable;

/** A hard rule that the score may have. */
interface Rule {
    /** Positive if the route breaks it. Near 0, the route is near the limit. */
    double excess(Trial trial);

    default boolean isBrokenBy(Trial trial) {
        return excess(trial) > 0;
    }

    /** Whether it may be why the score refuses the route. */
    default boolean explains(Trial refused) {
        return isBrokenBy(refused);
    }

    /** The rule that is left of this one, now that the score accepts a route that breaks it. Null if none is. */
    default @Nullable Rule yieldTo(Trial accepted) {
        return null;
    }

    /** Whether a model can only have one of the two. */
    boolean excludes(Rule other);

    /** How many more refusals it must explain than a plainer rule, to be preferred. */
    default int handicap() {
        return 0;
    }
}
