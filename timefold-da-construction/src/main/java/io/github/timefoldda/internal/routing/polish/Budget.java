package io.github.timefoldda.internal.routing.polish;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * How much polish a plan gets before it counts as polished.
 *
 * @param effort a multiple of the default count of steps
 * @param time if set, it replaces the count, unless the effort is 0
 */
public record Budget(double effort, @Nullable Duration time) {}
