package io.github.timefoldda.internal.score;

import io.github.timefoldda.internal.problem.Problem;
import io.github.timefoldda.internal.routing.Engine;
import io.github.timefoldda.internal.score.audit.Correction;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Chooses among the descriptions that the findings suggest, by the score of the mended first plan that each gives: without
 * the ties that were found, without each rule that the audit doubts, and under ever tighter {@link Caps} where the score is not about cost.
 */
final class Comparison {

    private static final int MAX_TIGHTENINGS = 4;

    private final Judge judge;
    private final Function<Problem, Engine> engines;
    private final Deque<Trial> waiting = new ArrayDeque<>();
    private final List<Correction> adopted = new ArrayList<>();
    private final List<Problem> losers = new ArrayList<>();
    private Engine best;
    private Proposal bestProposal;
    private @Nullable Engine uncapped;

    /** Takes the engine and its first plan as the best so far. */
    Comparison(
            Description description,
            Judge judge,
            Explanation explanation,
            Function<Problem, Engine> engines,
            Engine first,
            Proposal proposal) {
        this.judge = judge;
        this.engines = engines;
        best = first;
        bestProposal = proposal;
        if (!description.suitsEngine()) {
            return;
        }
        Problem untied = description.untied();
        if (untied != null) {
            waiting.add(new Trial(() -> untied, true, hasWon -> {}));
        }
        for (Correction doubt : description.audit().doubtful()) {
            waiting.add(new Trial(() -> description.relaxed(withAdopted(doubt)), true, hasWon -> {
                if (hasWon) {
                    adopted.add(doubt);
                    explanation.relaxed(doubt);
                }
            }));
        }
        if (!description.costsAsDescribed(proposal.raw())
                && !description.lessons().hasFees()) {
            tighten(Caps::onLength, 1, () -> tighten(Caps::onStops, 1, () -> {}));
        }
    }

    private List<Correction> withAdopted(Correction doubt) {
        return Stream.concat(adopted.stream(), Stream.of(doubt)).toList();
    }

    /** Tightens the best description for as long as that pays. */
    private void tighten(BiFunction<Problem, int[][], Problem> cap, int count, Runnable ifItNeverPays) {
        waiting.add(new Trial(
                () -> cap.apply(best.problem(), bestProposal.result().routes()), false, hasWon -> {
                    uncapped = hasWon && uncapped == null ? best : uncapped;
                    if (hasWon && count < MAX_TIGHTENINGS) {
                        tighten(cap, count + 1, () -> {});
                    } else if (!hasWon) {
                        ifItNeverPays.run();
                    }
                }));
    }

    boolean isOver() {
        return waiting.isEmpty();
    }

    /** The engine with the best description so far. */
    Engine winner() {
        return best;
    }

    /** Whether a polish of the winner would be lost: the score has refused much of its plan, or our cap leaves visits out. */
    boolean isRefuted() {
        return bestProposal.isRefuted()
                || (uncapped != null && bestProposal.raw().gapCount() > 0);
    }

    /** The descriptions that have lost. One first plan is little to go by, so they may come back. */
    List<Problem> losers() {
        return losers;
    }

    /** The winner before any cap, or null if it has none. What only our own cap keeps out does fit the description. */
    @Nullable
    Engine uncapped() {
        return uncapped;
    }

    /** One slice of the present trial. No mending may be under way. */
    void advance(long steps) {
        waiting.getFirst().advance(steps);
    }

    private final class Trial {

        private final Supplier<Problem> problem;
        private final boolean mayComeBack;
        private final Consumer<Boolean> onVerdict;
        private @Nullable Engine engine;
        private @Nullable Proposal proposal;

        Trial(Supplier<Problem> problem, boolean mayComeBack, Consumer<Boolean> onVerdict) {
            this.mayComeBack = mayComeBack;
            this.problem = problem;
            this.onVerdict = onVerdict;
        }

        void advance(long steps) {
            engine = engine == null ? engines.apply(problem.get()) : engine;
            if (!engine.hasPlan()) {
                engine.advance(steps, false);
            } else if (proposal == null) {
                proposal = judge.submit(engine.best(), true, Long.MAX_VALUE);
            } else {
                boolean hasWon = proposal.result().isBetterThan(bestProposal.result());
                waiting.removeFirst();
                onVerdict.accept(hasWon);
                if (mayComeBack) {
                    losers.add((hasWon ? best : engine).problem());
                }
                best = hasWon ? engine : best;
                bestProposal = hasWon ? proposal : bestProposal;
            }
        }
    }
}
