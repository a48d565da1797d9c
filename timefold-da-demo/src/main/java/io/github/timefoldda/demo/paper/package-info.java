/** Reruns the experiments of the paper's section V, and those that it leaves to future work. */
@NullMarked
package io.github.timefoldda.demo.paper;

import org.jspecify.annotations.NullMarked;
