/** Changes to a plan that keep it feasible. */
@NullMarked
package io.github.timefoldda.internal.routing.move;

import org.jspecify.annotations.NullMarked;
