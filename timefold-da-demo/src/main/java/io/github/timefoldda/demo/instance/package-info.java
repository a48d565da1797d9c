/** A routing problem in the units of its file, and how it becomes a Timefold model. */
@NullMarked
package io.github.timefoldda.demo.instance;

import org.jspecify.annotations.NullMarked;
