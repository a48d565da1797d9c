/** The first stage: coordinates, travel and neighbours. */
@NullMarked
package io.github.timefoldda.internal.routing.prepare;

import org.jspecify.annotations.NullMarked;
