/** Reads instances and plans from files. */
@NullMarked
package io.github.timefoldda.demo.input;

import org.jspecify.annotations.NullMarked;
