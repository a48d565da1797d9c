/** The paper's routing method as published: clusters by annealing, then an elastic net for each. */
@NullMarked
package io.github.timefoldda.internal.routing.paper;

import org.jspecify.annotations.NullMarked;
