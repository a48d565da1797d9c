/** A routing problem as validated, immutable primitive arrays. */
@NullMarked
package io.github.timefoldda.internal.problem;

import org.jspecify.annotations.NullMarked;
