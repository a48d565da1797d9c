/** The benchmark's commands, and how they measure. */
@NullMarked
package io.github.timefoldda.benchmark;

import org.jspecify.annotations.NullMarked;
