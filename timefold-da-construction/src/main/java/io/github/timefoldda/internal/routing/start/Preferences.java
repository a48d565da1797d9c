package io.github.timefoldda.internal.routing.start;

import org.jspecify.annotations.Nullable;

/**
 * The parts of a recipe that the user fixed. Null leaves the choice to the attempts.
 *
 * @param isPolished whether a full polish follows
 */
public record Preferences(
        @Nullable Integer clusterCount,
        @Nullable Double velocity,
        @Nullable Boolean distanceToWindow,
        boolean isPolished) {}
