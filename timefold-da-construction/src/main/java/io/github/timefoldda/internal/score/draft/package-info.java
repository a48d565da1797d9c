/** A plan that is being edited, and what the user's score says of it. */
@NullMarked
package io.github.timefoldda.internal.score.draft;

import org.jspecify.annotations.NullMarked;
