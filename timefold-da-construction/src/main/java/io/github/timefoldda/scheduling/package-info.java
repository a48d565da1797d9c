/**
 * Chooses when each vehicle calls at one place, so that it can pick up as many shipments within their windows as
 * possible. Start with {@link io.github.timefoldda.scheduling.Scheduler}. Nothing here needs Timefold.
 */
@NullMarked
package io.github.timefoldda.scheduling;

import org.jspecify.annotations.NullMarked;
