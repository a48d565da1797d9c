package io.github.timefoldda.internal.routing.start;

import io.github.timefoldda.internal.geometry.Ordering;
import io.github.timefoldda.internal.problem.Fleet;
import io.github.timefoldda.internal.problem.Vehicle;
import io.github.timefoldda.internal.problem.Visits;
import io.github.timefoldda.internal.routing.prepare.PreparedRun;
import io.github.timefoldda.internal.routing.route.Routes;
import io.github.timefoldda.internal.routing.start.Workload.Measure;
import java.util.Arrays;

/** Which vehicles to fill first, and how many are needed at least. */
final class FleetRanking {

    /** Visits are not divisible, so vehicles cannot be filled to the last unit. */
    private static final double PACKING_LOSS = 0.003;

    private final Visits visits;
    private final Measure[] measures;

    /** The vehicles that can take jobs: as far as the crews allow, the cheapest per unit of room first. */
    private final int[] ranked;

    private final int neededCount;

    FleetRanking(PreparedRun prepared, Routes kept, Measure[] measures, int[] jobs) {
        visits = prepared.problem().visits();
        this.measures = measures;
        int[] byCost = byCost(prepared, kept, jobs);
        if (prepared.crews().count() > 1) {
            Staffing staffing = new Staffing(prepared.crews(), measures, byCost, jobs);
            ranked = staffing.ranking();
            neededCount = staffing.neededCount();
        } else {
            ranked = byCost;
            neededCount = countForDemand();
        }
    }

    private int[] byCost(PreparedRun prepared, Routes kept, int[] jobs) {
        Fleet fleet = prepared.problem().fleet();
        double tripCost =
                Math.max(Double.MIN_NORMAL, prepared.layout().costPerDistance() * Workload.typicalTrip(prepared, jobs));
        int[] usable = new int[fleet.size()];
        double[] costPerShare = new double[fleet.size()];
        int count = 0;
        for (int number = 0; number < fleet.size(); number++) {
            Vehicle vehicle = fleet.vehicle(number);
            if (!vehicle.isClosed() && shareOfWork(number) > 0) {
                double fixed = kept.size(number) > 0 ? 0 : vehicle.fixedCost();
                costPerShare[count] = (fixed + vehicle.unitCost() * tripCost) / shareOfWork(number);
                usable[count++] = number;
            }
        }
        return Ordering.sorted(usable, Arrays.copyOf(costPerShare, count));
    }

    /** The mean over the measures of the share of all work that the vehicle has room for. */
    private double shareOfWork(int vehicle) {
        double sum = 0;
        for (Measure measure : measures) {
            sum += measure.room()[vehicle] / measure.total();
        }
        return measures.length == 0 ? 1 : sum / measures.length;
    }

    private int countForDemand() {
        int needed = Math.min(1, ranked.length);
        for (Measure measure : measures) {
            double left = measure.total();
            int count = 0;
            for (; count < ranked.length && left > 0; count++) {
                double room = measure.room()[ranked[count]];
                left -= room >= measure.total() ? room : room * (1 - PACKING_LOSS);
            }
            needed = Math.max(needed, count);
        }
        return needed;
    }

    int size() {
        return ranked.length;
    }

    int vehicle(int rank) {
        return ranked[rank];
    }

    /** The first vehicles, in order. */
    int[] first(int count) {
        return Arrays.copyOf(ranked, count);
    }

    /** How many of the ranked vehicles it takes to do the work. */
    int neededCount() {
        return neededCount;
    }

    /** Leaves out the jobs of the priorities that an overbooked fleet will not get to. */
    int[] withinReach(int[] jobs) {
        double[] importance = new double[jobs.length];
        for (int index = 0; index < jobs.length; index++) {
            importance[index] = -visits.shortfall(jobs[index]);
        }
        int[] importantFirst = Ordering.sorted(jobs, importance);
        double threshold = 0;
        for (Measure measure : measures) {
            threshold = Math.max(threshold, measure.isEstimate() ? 0 : lowestReached(measure, importantFirst));
        }
        int[] reached = new int[jobs.length];
        int count = 0;
        for (int job : jobs) {
            if (visits.shortfall(job) >= threshold) {
                reached[count++] = job;
            }
        }
        return Arrays.copyOf(reached, count);
    }

    private double lowestReached(Measure measure, int[] importantFirst) {
        double left = 0;
        for (int vehicle : ranked) {
            left += measure.room()[vehicle];
        }
        for (int rank = 0; left < measure.total() && rank < importantFirst.length; rank++) {
            left -= measure.demand()[importantFirst[rank]];
            if (left < 0) {
                return visits.shortfall(importantFirst[Math.max(0, rank - 1)]);
            }
        }
        return 0;
    }
}
