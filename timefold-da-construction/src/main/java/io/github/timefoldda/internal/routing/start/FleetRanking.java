package io.github.timefoldda.internal.routing.start;

import io.github.timefoldda.internal.geometry.Ordering;
import io.github.timefoldda.internal.problem.Fleet;
import io.github.timefoldda.internal.problem.Vehicle;
import io.github.timefoldda.internal.problem.Visits;
import io.github.timefoldda.internal.routing.prepare.PreparedRun;
import io.github.timefoldda.internal.routing.route.Routes;
import io.github.timefoldda.internal.routing.start.WorkEstimate.Measure;
import java.util.Arrays;

/** Which vehicles to fill first, and how many are needed at least. */
final class FleetRanking {

    /** Visits are not divisible, so vehicles cannot be filled to the last unit. */
    private static final double PACKING_LOSS = 0.003;

    /** A vehicle that costs this multiple of the last one that is needed is left to the repair, in case nothing else helps. */
    private static final double DEAR_SPARE = 2;

    private final Visits visits;
    private final Measure[] measures;

    /** The vehicles that can take jobs: as far as the crews allow, the cheapest per unit of room first. */
    private final int[] ranked;

    /** How many of the ranked vehicles it takes to do the work. */
    private final int neededCount;
    /** How many of the ranked vehicles may get a cluster only to leave room to spare. */
    private final int affordableCount;

    FleetRanking(PreparedRun prepared, Routes kept, Measure[] measures, int[] jobs) {
        visits = prepared.problem().visits();
        this.measures = measures;
        double tripCost = Math.max(
                Double.MIN_NORMAL, prepared.layout().costPerDistance() * WorkEstimate.typicalTrip(prepared, jobs));
        int[] byCost = byCost(prepared.problem().fleet(), kept, tripCost);
        if (prepared.crews().count() > 1) {
            Staffing staffing = new Staffing(prepared.crews(), measures, byCost, jobs);
            ranked = staffing.ranking();
            neededCount = staffing.neededCount();
            affordableCount = ranked.length;
        } else {
            ranked = byCost;
            affordableCount = countAffordable(prepared.problem().fleet(), tripCost);
            neededCount = Math.min(affordableCount, countForDemand(PACKING_LOSS));
        }
    }

    private int[] byCost(Fleet fleet, Routes kept, double tripCost) {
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

    private int countAffordable(Fleet fleet, double tripCost) {
        int count = countForDemand(0);
        double limit = count == 0 ? 0 : DEAR_SPARE * costOfTrip(fleet.vehicle(ranked[count - 1]), tripCost);
        while (count < ranked.length && costOfTrip(fleet.vehicle(ranked[count]), tripCost) <= limit) {
            count++;
        }
        return count;
    }

    private static double costOfTrip(Vehicle vehicle, double tripCost) {
        return vehicle.fixedCost() + vehicle.unitCost() * tripCost;
    }

    private int countForDemand(double packingLoss) {
        int needed = Math.min(1, ranked.length);
        for (Measure measure : measures) {
            double left = measure.total();
            int count = 0;
            for (; count < ranked.length && left > 0; count++) {
                double room = measure.room()[ranked[count]];
                left -= room >= measure.total() ? room : room * (1 - packingLoss);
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

    /** The needed count times the factor, as far as such spare room is cheap. */
    int countWithSpare(double factor) {
        return Math.min(affordableCount, (int) (neededCount * factor));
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
