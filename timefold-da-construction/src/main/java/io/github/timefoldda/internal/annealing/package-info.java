/** Deterministic annealing: cooling, Gibbs weights, capacity prices and the elastic net. */
@NullMarked
package io.github.timefoldda.internal.annealing;

import org.jspecify.annotations.NullMarked;
