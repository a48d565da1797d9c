package io.github.timefoldda.demo.report;

import io.github.timefoldda.AnnealingStep;
import io.github.timefoldda.demo.domain.Visit;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The clusters at one temperature.
 *
 * @param moves pairs of a visit and its new cluster. Before the first frame, every visit is in cluster -1.
 */
record AnnealingFrame(int clusters, List<Integer> moves) {

    /** Keeps the page small at 100,000 visits, where a replay then shows about every second temperature. */
    private static final int MOST_VISITS_IN_ALL_FRAMES = 4_000_000;

    static List<AnnealingFrame> of(List<AnnealingStep<Visit>> steps) {
        if (steps.isEmpty()) {
            return List.of();
        }
        int affordable =
                MOST_VISITS_IN_ALL_FRAMES / Math.max(1, steps.get(0).visits().size());
        int count = Math.min(steps.size(), Math.max(2, affordable));
        List<AnnealingFrame> frames = new ArrayList<>();
        AnnealingStep<Visit> before = null;
        for (int frame = 0; frame < count; frame++) {
            AnnealingStep<Visit> step = steps.get(frame * (steps.size() - 1) / Math.max(1, count - 1));
            frames.add(new AnnealingFrame(step.clusterCount(), moves(before, step)));
            before = step;
        }
        return frames;
    }

    private static List<Integer> moves(@Nullable AnnealingStep<Visit> before, AnnealingStep<Visit> step) {
        List<Integer> moves = new ArrayList<>();
        for (int i = 0; i < step.visits().size(); i++) {
            if (step.clusterOf(i) != (before == null ? -1 : before.clusterOf(i))) {
                moves.add(step.visits().get(i).getIndex());
                moves.add(step.clusterOf(i));
            }
        }
        return moves;
    }
}
