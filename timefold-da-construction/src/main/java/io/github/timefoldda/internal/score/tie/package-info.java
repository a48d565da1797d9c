/** Finds the rules that tie visits together, on trial routes. */
@NullMarked
package io.github.timefoldda.internal.score.tie;

import org.jspecify.annotations.NullMarked;
