package io.github.timefoldda.internal.model;

import io.github.timefoldda.internal.problem.Problem;
import java.util.BitSet;

/**
 * A user's model as a problem.
 *
 * @param tooShort the visits whose service is longer than their window; the problem lets no vehicle serve them
 */
public record Reading(Problem problem, UserTravel travel, BitSet tooShort) {}
