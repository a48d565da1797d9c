package io.github.timefoldda.internal.score;

import io.github.timefoldda.internal.problem.Travel;
import io.github.timefoldda.internal.score.draft.Tie;
import io.github.timefoldda.internal.score.forecast.LegFees;
import io.github.timefoldda.internal.score.forecast.Sharing;
import io.github.timefoldda.internal.score.forecast.TieRules;
import java.util.List;

/**
 * Travel that also costs what the score charges for a leg. Times stay as they are.
 *
 * @param entered a leg into another group of these costs its fee
 * @param barredCost stands in for the fee of a hard rule
 */
record FeeTravel(Travel travel, TieRules rules, List<Sharing> entered, double barredCost) implements Travel {

    @Override
    public double cost(int from, int to) {
        LegFees barred = rules.barredLegs();
        LegFees priced = rules.pricedLegs();
        double cost = travel.cost(from, to)
                + (barred == null ? 0 : barredCost * barred.between(from, to))
                + (priced == null ? 0 : priced.between(from, to));
        for (Sharing sharing : entered) {
            int[] groupOf = sharing.tie().groupOf();
            int left = from < groupOf.length ? groupOf[from] : Tie.NONE;
            int next = to < groupOf.length ? groupOf[to] : Tie.NONE;
            if (next != Tie.NONE && next != left) {
                cost += !sharing.isHard() ? sharing.fee() : left == Tie.NONE ? 0 : barredCost;
            }
        }
        return cost;
    }

    @Override
    public double time(int from, int to) {
        return travel.time(from, to);
    }

    @Override
    public boolean hasSeparateTime() {
        return true;
    }

    @Override
    public boolean isThreadSafe() {
        return travel.isThreadSafe();
    }
}
