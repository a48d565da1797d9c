/** The demo's entry point. */
@NullMarked
package io.github.timefoldda.demo;

import org.jspecify.annotations.NullMarked;
