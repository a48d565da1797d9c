package io.github.timefoldda.internal.score.audit;

import io.github.timefoldda.internal.problem.Problem;
import io.github.timefoldda.internal.problem.VisitSpec;
import io.github.timefoldda.internal.score.audit.RouteProbe.Weight;
import io.github.timefoldda.internal.score.draft.Draft;
import io.github.timefoldda.internal.score.draft.Groups;
import io.github.timefoldda.internal.score.draft.Stops;
import io.github.timefoldda.internal.score.forecast.Forecast;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the score gives for serving each visit, apart from the cost of its route. Measuring it takes a score per visit. */
public final class Worth {

    /** A visit is weighed on the first vehicle that takes it, out of this many that the description allows. */
    private static final int VEHICLE_TRIES = 4;

    private static final int VEHICLE_LOOKS = 64;

    /** Priorities that are in proportion to the score's within this factor are not worth another plan. */
    private static final double LEAST_SPREAD = 1.1;

    /** As a priority, a reward outweighs this many of its size on the level below. */
    private static final double LEVEL_RATIO = 1e4;

    private final Objective objective;

    /** Per visit and level; null for a visit that was not weighed. */
    private final double[] @Nullable [] gains;

    /** Per visit, the cost of the route on which it was weighed. */
    private final double[] costs;

    private Worth(Objective objective, int visitCount) {
        this.objective = objective;
        gains = new double[visitCount][];
        costs = new double[visitCount];
    }

    /** Leaves the draft cleared. */
    public static Worth measure(Draft draft, Groups groups, Problem problem, Objective objective) {
        Worth worth = new Worth(objective, draft.visitCount());
        RouteProbe probe = new RouteProbe(draft, Forecast.of(problem));
        int vehicle = 0;
        for (int visit : draft.freeVisits()) {
            int[] group = groups.onVehicleOf(visit);
            int[] members = group.length > Groups.MAX_SMALL ? new int[] {visit} : Stops.filtered(group, draft::isFree);
            int tries = members[0] == visit ? VEHICLE_TRIES : 0;
            for (int look = 0; tries > 0 && look < Math.min(VEHICLE_LOOKS, draft.vehicleCount()); look++) {
                Weight weight = probe.fitsAlone(vehicle, members) ? probe.alone(vehicle, members) : null;
                if (weight != null) {
                    worth.note(members, weight);
                    tries = probe.hardSign(weight.gain()) < 0 ? tries - 1 : 0;
                }
                vehicle = tries == 0 ? vehicle : (vehicle + 1) % draft.vehicleCount();
            }
        }
        return worth;
    }

    private void note(int[] members, Weight weight) {
        double[] gain = weight.gain().clone();
        gain[objective.level()] = objective.surplus(weight);
        for (int level = 0; level < gain.length; level++) {
            gain[level] /= members.length;
        }
        for (int member : members) {
            gains[member] = gain;
            costs[member] = weight.cost();
        }
    }

    /** What serving a visit gains above the cost level. */
    public double[] rewardOf(int visit) {
        return of(new int[] {visit}, objective.level());
    }

    /** Whether the visit was weighed, and gains nothing on any level. */
    public boolean isWorthless(int visit) {
        double[] gain = gains[visit];
        if (gain == null || weight(gain) > 0) {
            return false;
        }
        double surplus = gain[objective.level()];
        return objective.isKnown()
                ? surplus <= 0 || objective.isSmall(surplus, costs[visit])
                : surplus <= objective.scale() * costs[visit];
    }

    /** The summed worth of some visits. Above the cost level, only rewards count. */
    double[] of(int[] visits, int levelCount) {
        double[] total = new double[levelCount];
        for (int visit : visits) {
            double[] gain = gains[visit];
            for (int level = 0; gain != null && level < levelCount; level++) {
                total[level] += level < objective.level() ? Math.max(0, gain[level]) : gain[level];
            }
        }
        return total;
    }

    /** The problem with the score's own priorities and prizes, or null if it has them already, or the score has none. */
    public @Nullable Problem applyTo(Problem problem) {
        List<VisitSpec> visits = new ArrayList<>(problem.visits());
        DoubleSummaryStatistics ratios = new DoubleSummaryStatistics();
        DoubleSummaryStatistics weights = new DoubleSummaryStatistics();
        boolean hasOtherPrize = false;
        boolean hasReward = false;
        for (int visit = 0; visit < gains.length; visit++) {
            double[] gain = gains[visit];
            VisitSpec spec = visits.get(visit);
            double weight = gain == null ? 0 : weight(gain);
            if (weight > 0) {
                ratios.accept(weight / spec.priority());
                weights.accept(weight);
                hasOtherPrize |= Double.isFinite(spec.prize());
                visits.set(
                        visit,
                        spec.toBuilder()
                                .priority(weight)
                                .prize(VisitSpec.REQUIRED)
                                .build());
            } else if (gain != null && objective.isKnown()) {
                double surplus = gain[objective.level()];
                hasReward |= surplus > 0 && !objective.isSmall(surplus, costs[visit]);
                hasOtherPrize |= !objective.isSmall(surplus - objective.scale() * spec.prize(), costs[visit]);
                visits.set(
                        visit,
                        spec.toBuilder()
                                .prize(Math.max(0, surplus / objective.scale()))
                                .build());
            }
        }
        for (int visit = 0; weights.getCount() > 0 && visit < gains.length; visit++) {
            double[] gain = gains[visit];
            double weight = gain == null ? weights.getAverage() : Math.max(weights.getMin(), weight(gain));
            visits.set(
                    visit,
                    visits.get(visit).toBuilder()
                            .priority(weight / weights.getMin())
                            .build());
        }
        boolean differs = hasOtherPrize || ratios.getMax() > LEAST_SPREAD * ratios.getMin();
        return differs && (hasReward || weights.getCount() > 0)
                ? problem.toBuilder().visits(visits).build()
                : null;
    }

    /** The rewards above the cost level, as one number. */
    private double weight(double[] gain) {
        double weight = 0;
        for (int level = 0; level < objective.level(); level++) {
            weight = weight * LEVEL_RATIO + Math.max(0, gain[level]);
        }
        return weight;
    }
}
