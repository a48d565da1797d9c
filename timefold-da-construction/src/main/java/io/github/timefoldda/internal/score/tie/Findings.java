package io.github.timefoldda.internal.score.tie;

import io.github.timefoldda.internal.problem.Problem;
import io.github.timefoldda.internal.score.draft.Groups;
import io.github.timefoldda.internal.score.draft.Tie;
import io.github.timefoldda.internal.score.forecast.TieRules;
import java.util.BitSet;
import java.util.List;

/**
 * What trials have shown of the ties between visits.
 *
 * @param groups with the described pairs
 * @param ties all that were tried
 * @param notes one for each rule, worded to follow "your score"
 * @param hardNote the first of those that is about the hard score, or empty
 */
public record Findings(Groups groups, TieRules rules, List<Tie> ties, List<String> notes, String hardNote) {

    public Findings withHelpers(BitSet helpers) {
        return new Findings(groups, rules.withHelpers(helpers), ties, notes, hardNote);
    }

    /** Takes the description at its word. */
    public static Findings none(Problem problem) {
        return new Findings(Groups.of(problem), TieRules.NONE, List.of(), List.of(), "");
    }
}
