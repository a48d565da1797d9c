/** The search by score. */
@NullMarked
package io.github.timefoldda.internal.score.search;

import org.jspecify.annotations.NullMarked;
