/** The search of a solve, in which the user's score leads. Start reading at {@link io.github.timefoldda.internal.score.Search}. */
@NullMarked
package io.github.timefoldda.internal.score;

import org.jspecify.annotations.NullMarked;
