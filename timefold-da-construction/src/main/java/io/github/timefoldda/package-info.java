/** A construction heuristic for vehicle routing by deterministic annealing. Start with {@link io.github.timefoldda.DaPhase} or {@link io.github.timefoldda.DaInitializer}. */
@NullMarked
package io.github.timefoldda;

import org.jspecify.annotations.NullMarked;
