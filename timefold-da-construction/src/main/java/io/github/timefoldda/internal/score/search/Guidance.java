package io.github.timefoldda.internal.score.search;

import io.github.timefoldda.internal.problem.Problem;
import io.github.timefoldda.internal.score.draft.Groups;
import io.github.timefoldda.internal.score.draft.Tie;
import io.github.timefoldda.internal.score.forecast.TieRules;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/**
 * All that tells the search by score where to look.
 *
 * @param ties all ways to group the visits, also those for which no trial has shown a rule; they may be listed later
 * @param rewards per visit, what serving it gains on the levels above the cost, as far as that is known
 * @param costLevel the level of the score that measures cost
 */
public record Guidance(
        Problem problem,
        Groups groups,
        TieRules rules,
        Supplier<List<Tie>> ties,
        IntFunction<double[]> rewards,
        int costLevel) {}
