package io.github.timefoldda.internal.model;

import io.github.timefoldda.internal.problem.Problem;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A user's model as a problem, with what it was read from.
 *
 * @param travels the common travel, and then the vehicles' own
 * @param tooShort the visits whose service is longer than all their windows, and their partners; the problem lets no vehicle
 *     serve them
 */
public record Reading(
        Problem problem,
        ModelSpec spec,
        Roster roster,
        List<UserTravel> travels,
        BitSet tooShort,
        ProblemReader.Mode mode) {

    /** Reads the same objects by a corrected description. Indexes stay, and warnings are not repeated. */
    public Reading reread(ModelSpec corrected, StopSignal stop) {
        return new ProblemReader(corrected, roster, stop).read(mode, warning -> {});
    }

    /** The travel of the vehicles that have none of their own. */
    public UserTravel travel() {
        return travels.get(0);
    }

    /** One of the exceptions that were taken to mean an unreachable pair, or null if there was none. */
    public @Nullable RuntimeException travelFailure() {
        return travels.stream()
                .map(UserTravel::failure)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }
}
