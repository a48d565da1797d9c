/** Reads and writes a Timefold solution, and runs one construction on it. */
@NullMarked
package io.github.timefoldda.internal.timefold;

import org.jspecify.annotations.NullMarked;
