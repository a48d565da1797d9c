/** Lets the user's score lead: the phase's hand-over, and the local search's slices. */
@NullMarked
package io.github.timefoldda.internal.score;

import org.jspecify.annotations.NullMarked;
