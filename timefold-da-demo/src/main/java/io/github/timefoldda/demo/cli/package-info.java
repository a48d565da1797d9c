/** The commands, their options and their terminal output. */
@NullMarked
package io.github.timefoldda.demo.cli;

import org.jspecify.annotations.NullMarked;
