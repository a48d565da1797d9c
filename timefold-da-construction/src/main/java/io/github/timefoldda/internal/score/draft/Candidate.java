package io.github.timefoldda.internal.score.draft;

/**
 * A plan with its score.
 *
 * @param gapCount how many visits that Timefold requires are on no route
 */
@SuppressWarnings("ArrayRecordComponent") // A carrier that is never compared.
public record Candidate(int[][] routes, int gapCount, Levels score) {

    /** As Timefold compares: fewer gaps come first. */
    public boolean isBetterThan(Candidate other) {
        return gapCount == other.gapCount ? score.isBetterThan(other.score) : gapCount < other.gapCount;
    }
}
