package io.github.timefoldda.internal.score.forecast;

import io.github.timefoldda.internal.score.draft.Tie;

/**
 * A rule about who shares a vehicle.
 *
 * @param wantsMates true if each further group on a route costs, and false if each two mates on a route do
 * @param fee in units of cost; infinite for a rule that the score minds above the cost
 */
public record Sharing(Tie tie, boolean wantsMates, double fee) {

    public boolean isHard() {
        return Double.isInfinite(fee);
    }

    /** How many of the route's first visits are in this visit's group. */
    int mateCount(int[] route, int end, int visit) {
        int[] groupOf = tie.groupOf();
        int count = 0;
        for (int index = 0; index < end; index++) {
            count += groupOf[route[index]] == groupOf[visit] ? 1 : 0;
        }
        return count;
    }

    boolean covers(int visit) {
        return tie.groupOf()[visit] != Tie.NONE;
    }

    boolean coversAny(int[] route) {
        for (int visit : route) {
            if (covers(visit)) {
                return true;
            }
        }
        return false;
    }
}
