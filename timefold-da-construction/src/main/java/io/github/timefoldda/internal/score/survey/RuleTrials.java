package io.github.timefoldda.internal.score.survey;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds out which of some candidate rules the hard score has. Each round grows a route as far as the leading rules allow, and
 * asks about routes just inside and just outside their limits. One that the score accepts refutes every rule that it breaks.
 */
final class RuleTrials {
    private static final int MAX_ROUNDS = 60;
    /** It ends after this many rounds that leave the leaders as they are. */
    private static final int QUIET_ROUNDS = 10;
    /** A route grows by the best of this many visits, so that it is compact enough to get long. */
    private static final int VISITS_PER_STEP = 24;

    private static final int MAX_POSITIONS = 12;
    private static final int FREE_PERIOD = 3;

    private record Insertion(int position, int visit) {}

    private final TrialScores scores;
    private final Sample sample;
    private final SampleLegs legs;
    private final Ledger ledger;
    private final Random random = new Random(0);
    private List<Rule> leaders = List.of();

    RuleTrials(TrialScores scores, SampleLegs legs, Ledger ledger) {
        this.scores = scores;
        this.legs = legs;
        this.ledger = ledger;
        sample = scores.sample();
    }

    void run() {
        int quietCount = 0;
        for (int round = 0; round < MAX_ROUNDS && quietCount < QUIET_ROUNDS && !ledger.isEmpty(); round++) {
            List<Rule> before = leaders;
            // Now and then the score alone stops the route, or leaders that are too strict would keep it short.
            leaders = round % FREE_PERIOD == 0 ? List.of() : before;
            List<Trial> accepted = growUntilRefused(random.nextInt(sample.vehicles().length), aimOf(round));
            leaders = before;
            for (Rule leader : leaders) {
                testLimit(leader, accepted.get(accepted.size() - 1), 2 * VISITS_PER_STEP);
                // With few visits to choose from, this lands far from the limit, where a rule that is quite wrong
                // shows.
                testLimit(leader, accepted.get(random.nextInt(accepted.size())), 2);
            }
            leaders = ledger.leaders();
            quietCount = Set.copyOf(leaders).equals(Set.copyOf(before)) ? quietCount + 1 : 0;
        }
    }

    /** Every other round, one of the loads in question, which routes would seldom reach by chance. */
    private @Nullable LoadRule aimOf(int round) {
        List<LoadRule> loads = ledger.loads();
        return round % 2 == 0 || loads.isEmpty() ? null : loads.get(round / 2 % loads.size());
    }

    /** Returns the accepted stages, from the empty route on. It asks about ever longer ones, and then bisects. */
    private List<Trial> growUntilRefused(int vehicle, @Nullable LoadRule aim) {
        List<Trial> stages = new ArrayList<>(List.of(new Trial(vehicle, new int[0])));
        int accepted = 0;
        int refused = 0;
        while (refused == 0) {
            Trial next = stages.get(stages.size() - 1);
            while (stages.size() <= 2 * accepted + 1 && (next = grown(next, aim)) != null) {
                stages.add(next);
            }
            if (stages.size() - 1 == accepted) {
                return stages;
            } else if (accepts(stages.get(stages.size() - 1))) {
                accepted = stages.size() - 1;
            } else {
                refused = stages.size() - 1;
            }
        }
        while (refused - accepted > 1) {
            int middle = (accepted + refused) / 2;
            if (accepts(stages.get(middle))) {
                accepted = middle;
            } else {
                refused = middle;
            }
        }
        ledger.noteRefused(stages.get(refused));
        return stages.subList(0, accepted + 1);
    }

    /** Null if none of the visits that it tries keeps the leading rules. */
    private @Nullable Trial grown(Trial route, @Nullable LoadRule aim) {
        Trial best = null;
        double bestWorth = Double.NEGATIVE_INFINITY;
        for (Insertion insertion : insertions(route, route.visits().length == 0 && aim == null ? 2 : VISITS_PER_STEP)) {
            double weight = aim == null ? 1 : aim.share(route.vehicle(), insertion.visit);
            double detour = Math.max(0, legs.detour(route, insertion.position, insertion.visit));
            double worth = weight / (1e-9 + detour + legs.typical() / 4);
            if (worth > bestWorth) {
                Trial longer = route.with(insertion.position, insertion.visit);
                if (keepsLeaders(longer, null)) {
                    best = longer;
                    bestWorth = worth;
                }
            }
        }
        return best;
    }

    /** Asks about the two routes of one more visit that come closest to the rule's limit, one from each side. */
    private void testLimit(Rule rule, Trial accepted, int visitCount) {
        Trial[] closest = new Trial[2];
        double[] gaps = {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY};
        for (Insertion insertion : insertions(accepted, visitCount)) {
            Trial longer = accepted.with(insertion.position, insertion.visit);
            double excess = rule.excess(longer);
            int side = excess > 0 ? 1 : 0;
            if (Math.abs(excess) < gaps[side] && keepsLeaders(longer, rule)) {
                closest[side] = longer;
                gaps[side] = Math.abs(excess);
            }
        }
        for (Trial trial : closest) {
            if (trial != null && !accepts(trial)) {
                ledger.noteRefused(trial);
            }
        }
    }

    /** Only those that have roads, since the score may not be able to bear others. */
    private List<Insertion> insertions(Trial route, int visitCount) {
        scores.draft().stop().check();
        List<Insertion> insertions = new ArrayList<>();
        int positionCount = route.visits().length + 1;
        for (int attempt = 0; attempt < visitCount; attempt++) {
            int visit = random.nextInt(sample.visits().length);
            boolean isFree = !route.has(visit) && sample.mayTake(route.vehicle(), visit);
            for (int index = 0; isFree && index < Math.min(MAX_POSITIONS, positionCount); index++) {
                int position = positionCount <= MAX_POSITIONS ? index : random.nextInt(positionCount);
                if (!Double.isNaN(legs.detour(route, position, visit))) {
                    insertions.add(new Insertion(position, visit));
                }
            }
        }
        return insertions;
    }

    private boolean keepsLeaders(Trial trial, @Nullable Rule except) {
        return leaders.stream().allMatch(leader -> leader.equals(except) || !leader.isBrokenBy(trial));
    }

    /** Whether the route loses no more on the hard levels than its visits do alone. If so, the ledger is told. */
    private boolean accepts(Trial trial) {
        double[] loss = scores.loss(trial).clone();
        List<Trial> faulty = new ArrayList<>();
        if (hardSign(loss) != 0) {
            for (int visit : trial.visits()) {
                Trial alone = new Trial(trial.vehicle(), new int[] {visit});
                double[] ofVisit = scores.loss(alone);
                Arrays.setAll(loss, level -> loss[level] - ofVisit[level]);
                if (hardSign(ofVisit) > 0) {
                    faulty.add(alone);
                }
            }
        }
        if (hardSign(loss) > 0) {
            return false;
        }
        ledger.noteAccepted(trial, faulty);
        return true;
    }

    private int hardSign(double[] loss) {
        for (int level = 0; level < scores.empty().hardCount(); level++) {
            if (!(Math.abs(loss[level]) <= 1e-9)) {
                return loss[level] < 0 ? -1 : 1;
            }
        }
        return 0;
    }
}
