package io.github.timefoldda.internal.score.draft;

/**
 * A plan with its score.
 *
 * @param gapCount how many visits that Timefold requires are on no route
 */
@SuppressWarnings("ArrayRecordComponent") // A carrier that is never compared.
public record Candidate(int[][] routes, int gapCount, Levels score) {

    /** As Timefold compares: a valid plan comes first, and then fewer gaps. */
    public boolean isBetterThan(Candidate other) {
        return isBetter(gapCount, score, other);
    }

    static boolean isBetter(int gapCount, Levels score, Candidate other) {
        return (gapCount == other.gapCount || score.isValid() != other.score.isValid())
                ? score.isBetterThan(other.score)
                : gapCount < other.gapCount;
    }
}
