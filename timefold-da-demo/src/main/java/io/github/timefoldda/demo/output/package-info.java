/** Writes plans and results, and keeps users' text harmless in them. */
@NullMarked
package io.github.timefoldda.demo.output;

import org.jspecify.annotations.NullMarked;
