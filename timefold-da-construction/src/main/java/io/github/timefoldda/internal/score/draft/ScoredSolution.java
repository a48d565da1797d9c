package io.github.timefoldda.internal.score.draft;

/** The solver's working solution, addressed by the indexes of a roster. */
public interface ScoredSolution {

    /** Gives a vehicle this route, at the latest by the next score. Nobody changes the array afterwards. */
    void set(int vehicle, int[] route);

    /** By now, no visit may be on two routes. */
    Levels score();

    /** The user's solution. */
    Object solution();

    /** The user's visit, whose shadow variables are those of the last score. */
    Object visit(int visit);
}
