/** Runs one construction, then local search, and scores the plans. */
@NullMarked
package io.github.timefoldda.demo.run;

import org.jspecify.annotations.NullMarked;
