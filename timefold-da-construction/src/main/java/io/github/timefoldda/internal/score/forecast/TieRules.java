package io.github.timefoldda.internal.score.forecast;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The rules between visits that trials have shown, beyond the description. Like that, they are only advice.
 *
 * @param barredLegs legs that the score minds above the cost, each with a fee of 1
 * @param helpers optional visits that are worth nothing alone, such as reloads
 */
public record TieRules(
        List<Sharing> sharings,
        @Nullable LegFees barredLegs,
        @Nullable LegFees pricedLegs,
        List<Lag> lags,
        BitSet helpers) {

    public static final TieRules NONE = new TieRules(List.of(), null, null, List.of(), new BitSet());

    public TieRules withHelpers(BitSet visits) {
        return new TieRules(sharings, barredLegs, pricedLegs, lags, visits);
    }

    /** How often a route breaks the hard ones of these rules. */
    public int breachesOf(int[] route) {
        double[] measures = new double[Measures.count(this)];
        measure(route, measures);
        return (int) measures[Measures.BREACHES];
    }

    void measure(int[] route, double[] measures) {
        measures[Measures.BREACHES] = barredLegs == null ? 0 : barredLegs.of(route);
        measures[Measures.LEG_FEES] = pricedLegs == null ? 0 : pricedLegs.of(route);
        for (int rule = 0; rule < sharings.size(); rule++) {
            Sharing sharing = sharings.get(rule);
            int groups = 0;
            int meetings = 0;
            for (int index = 0; index < route.length; index++) {
                if (sharing.covers(route[index])) {
                    int mates = sharing.mateCount(route, index, route[index]);
                    groups += mates == 0 ? 1 : 0;
                    meetings += mates;
                }
            }
            measures[Measures.groups(rule)] = groups;
            measures[Measures.meetings(rule)] = meetings;
            if (sharing.isHard()) {
                measures[Measures.BREACHES] += sharing.wantsMates() ? Math.max(0, groups - 1) : meetings;
            }
        }
    }

    /** Sets what a further visit adds to the measures of sharing, at any position. */
    void measureJoining(int[] route, int visit, double[] added) {
        added[Measures.BREACHES] = 0;
        for (int rule = 0; rule < sharings.size(); rule++) {
            Sharing sharing = sharings.get(rule);
            int mates = sharing.covers(visit) ? sharing.mateCount(route, route.length, visit) : 0;
            boolean isNewGroup = sharing.covers(visit) && mates == 0;
            added[Measures.groups(rule)] = isNewGroup ? 1 : 0;
            added[Measures.meetings(rule)] = mates;
            if (sharing.isHard()) {
                added[Measures.BREACHES] +=
                        !sharing.wantsMates() ? mates : isNewGroup && sharing.coversAny(route) ? 1 : 0;
            }
        }
    }
}
