/** The stage that improves a feasible plan, region by region. */
@NullMarked
package io.github.timefoldda.internal.routing.polish;

import org.jspecify.annotations.NullMarked;
