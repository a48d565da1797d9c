package io.github.timefoldda.internal.routing.polish;

import io.github.timefoldda.internal.routing.route.Quality;
import io.github.timefoldda.internal.routing.route.Routes;
import io.github.timefoldda.internal.routing.run.Dice;
import java.util.ArrayList;
import java.util.List;

/** Cools a whole plan. Where that is too small to divide among threads, two chains compete. */
final class WholePass implements Pass {

    private final List<Chain> chains = new ArrayList<>();

    /** Only the first chain may squeeze the plan into fewer routes, since that may not pay. */
    WholePass(SearchSpace space, Routes start, Course course, List<Dice> diceOfChains) {
        for (Dice dice : diceOfChains) {
            chains.add(new Chain(space, start, chains.isEmpty() ? course : course.withoutSqueeze(), dice));
        }
    }

    @Override
    public List<Chain> runningChains() {
        List<Chain> running = new ArrayList<>(chains);
        running.removeIf(Chain::isCold);
        return running;
    }

    @Override
    public RatedPlan collect() {
        RatedPlan best = chains.get(0).best();
        for (Chain chain : chains) {
            best = best.orBetter(chain.best());
        }
        return best;
    }

    /** Where each chain has ended. */
    List<Quality> results() {
        return chains.stream().map(Chain::quality).toList();
    }
}
