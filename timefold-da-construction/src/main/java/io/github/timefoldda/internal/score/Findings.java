package io.github.timefoldda.internal.score;

import io.github.timefoldda.internal.problem.PairSpec;
import io.github.timefoldda.internal.problem.Problem;
import io.github.timefoldda.internal.score.audit.Correction;
import io.github.timefoldda.internal.score.audit.Objective;
import io.github.timefoldda.internal.score.audit.Worth;
import io.github.timefoldda.internal.score.draft.Bond;
import io.github.timefoldda.internal.score.draft.Groups;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the score has shown of a model. It holds none of the user's objects.
 *
 * @param corrections those that were proven
 * @param worth null unless the description's priorities or prizes are not the score's
 * @param bonds those that the description lacks
 * @param agrees whether, with all of this, the description is the score's
 */
public record Findings(
        List<Correction> corrections,
        Objective objective,
        @Nullable Worth worth,
        List<Bond> bonds,
        boolean agrees) {

    /** The problem with the worth, and with the bonds that the engine can plan: those of two visits. */
    Problem applyTo(Problem problem, Groups groups) {
        Problem weighed = worth == null ? null : worth.applyTo(problem);
        return withPairs(weighed == null ? problem : weighed, groups, bonds);
    }

    static Problem withPairs(Problem problem, Groups groups, List<Bond> bonds) {
        List<PairSpec> pairs = new ArrayList<>(problem.pairs());
        for (Bond bond : bonds) {
            boolean isTurned = !bond.isOrdered()
                    && problem.visit(bond.second()).latestStart()
                            < problem.visit(bond.first()).latestStart();
            if (groups.of(bond.first()).length == 2
                    && !problem.isKept(bond.first())
                    && !problem.isKept(bond.second())) {
                double[] noLoad = new double[problem.dimensionCount()];
                pairs.add(
                        isTurned
                                ? PairSpec.of(bond.second(), bond.first(), noLoad)
                                : PairSpec.of(bond.first(), bond.second(), noLoad));
            }
        }
        return pairs.size() == problem.pairs().size()
                ? problem
                : problem.toBuilder().pairs(pairs).build();
    }
}
