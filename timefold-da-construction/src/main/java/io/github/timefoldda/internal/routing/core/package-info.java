/** What all stages share: routes that stay feasible, the insertion check, neighbour lists and threads. */
@NullMarked
package io.github.timefoldda.internal.routing.core;

import org.jspecify.annotations.NullMarked;
