/** JMH benchmarks of the hot loops. */
@NullMarked
package io.github.timefoldda.benchmark.micro;

import org.jspecify.annotations.NullMarked;
