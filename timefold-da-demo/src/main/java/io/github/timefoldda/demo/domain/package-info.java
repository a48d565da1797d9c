/** The Timefold model and its constraints. Every quantity is a whole number of the plan's {@code Units}. */
@NullMarked
package io.github.timefoldda.demo.domain;

import org.jspecify.annotations.NullMarked;
