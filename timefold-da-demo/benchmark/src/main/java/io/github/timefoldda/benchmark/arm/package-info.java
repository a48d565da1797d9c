/** The contestants: the plug-in, its peers, and the pipeline with parts swapped out. */
@NullMarked
package io.github.timefoldda.benchmark.arm;

import org.jspecify.annotations.NullMarked;
