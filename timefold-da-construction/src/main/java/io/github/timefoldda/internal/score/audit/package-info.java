/** Tests the description against the user's score, on trial routes. */
@NullMarked
package io.github.timefoldda.internal.score.audit;

import org.jspecify.annotations.NullMarked;
