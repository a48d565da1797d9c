/** A plan under construction, with its cost and constant-time checks. */
@NullMarked
package io.github.timefoldda.internal.routing.route;

import org.jspecify.annotations.NullMarked;
