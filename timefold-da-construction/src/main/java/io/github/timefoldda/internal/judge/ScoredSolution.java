package io.github.timefoldda.internal.judge;

/** A user's solution, as far as the judge needs it. */
public interface ScoredSolution {

    void insert(int vehicle, int index, int[] visits);

    void remove(int vehicle, int index);

    Levels score();
}
