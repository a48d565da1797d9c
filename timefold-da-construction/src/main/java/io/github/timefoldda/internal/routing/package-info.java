/** The engine from a problem to a plan: cluster, sequence, repair, polish. */
@NullMarked
package io.github.timefoldda.internal.routing;

import org.jspecify.annotations.NullMarked;
