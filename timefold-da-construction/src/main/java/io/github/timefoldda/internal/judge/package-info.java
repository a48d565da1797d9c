/** Reworks a plan that the user's own score refuses. */
@NullMarked
package io.github.timefoldda.internal.judge;

import org.jspecify.annotations.NullMarked;
