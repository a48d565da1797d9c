package io.github.timefoldda.internal.timefold;

import io.github.timefoldda.internal.model.Roster;
import io.github.timefoldda.internal.routing.Plan;
import java.time.Duration;
import java.util.BitSet;
import java.util.List;

/**
 * What a construction handed over.
 *
 * @param refused the unplaced visits that the user's score, and not the plan's reason, kept out
 */
public record Outcome(
        Roster roster,
        Plan plan,
        BitSet refused,
        Duration readTime,
        Duration writeTime,
        Duration judgeTime,
        List<String> warnings) {}
