/** What a run needs besides its data: threads, random numbers and a clock. */
@NullMarked
package io.github.timefoldda.internal.routing.run;

import org.jspecify.annotations.NullMarked;
