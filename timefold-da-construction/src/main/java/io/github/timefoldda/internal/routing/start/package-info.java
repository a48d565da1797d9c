/** The stages that build a first plan: cluster, sequence and repair. */
@NullMarked
package io.github.timefoldda.internal.routing.start;

import org.jspecify.annotations.NullMarked;
