package io.github.timefoldda.internal.routing.start;

import io.github.timefoldda.internal.geometry.Buckets;
import io.github.timefoldda.internal.geometry.Ordering;
import io.github.timefoldda.internal.routing.prepare.Crews;
import io.github.timefoldda.internal.routing.start.WorkEstimate.Measure;

/**
 * Decides how many vehicles each crew has to send. Every job is booked on a crew that may serve it, those with the
 * least choice first, and a crew sends another vehicle only when no crew has room left for a job.
 */
final class Staffing {

    private final Crews crews;
    private final Measure[] measures;
    private final int[] byCost;
    /** Per crew, the ranks of its vehicles by cost. */
    private final int[][] ranksOfCrew;

    private final int[] sent;
    /** Per crew and measure, the joint room left in the vehicles sent. */
    private final double[][] room;

    private int neededCount;

    Staffing(Crews crews, Measure[] measures, int[] byCost, int[] jobs) {
        this.crews = crews;
        this.measures = measures;
        this.byCost = byCost;
        int[] crewOfRank = new int[byCost.length];
        for (int rank = 0; rank < byCost.length; rank++) {
            crewOfRank[rank] = crews.crewOf(byCost[rank]);
        }
        ranksOfCrew = Buckets.of(crewOfRank, crews.count());
        sent = new int[crews.count()];
        room = new double[crews.count()][measures.length];
        double[] choice = new double[jobs.length];
        for (int index = 0; index < jobs.length; index++) {
            choice[index] = crews.choice(jobs[index]);
        }
        for (int job : Ordering.sorted(jobs, choice)) {
            book(job);
        }
    }

    private void book(int job) {
        int cheapest = -1;
        for (int crew = crews.next(job, -1); crew >= 0; crew = crews.next(job, crew)) {
            if (sent[crew] > 0 && hasRoom(crew, job)) {
                load(crew, job);
                return;
            }
            if (sent[crew] < ranksOfCrew[crew].length && (cheapest < 0 || nextRank(crew) < nextRank(cheapest))) {
                cheapest = crew;
            }
        }
        if (cheapest >= 0) {
            for (int measure = 0; measure < measures.length; measure++) {
                room[cheapest][measure] += measures[measure].room()[byCost[nextRank(cheapest)]];
            }
            sent[cheapest]++;
            neededCount++;
            load(cheapest, job);
        }
    }

    private int nextRank(int crew) {
        return ranksOfCrew[crew][sent[crew]];
    }

    private boolean hasRoom(int crew, int job) {
        for (int measure = 0; measure < measures.length; measure++) {
            if (measures[measure].demand()[job] > room[crew][measure]) {
                return false;
            }
        }
        return true;
    }

    private void load(int crew, int job) {
        for (int measure = 0; measure < measures.length; measure++) {
            room[crew][measure] -= measures[measure].demand()[job];
        }
    }

    int neededCount() {
        return neededCount;
    }

    /** The vehicles that are needed, and then the others, so that all crews grow in proportion. */
    int[] ranking() {
        double[] growth = new double[byCost.length];
        for (int crew = 0; crew < sent.length; crew++) {
            for (int index = sent[crew]; index < ranksOfCrew[crew].length; index++) {
                growth[ranksOfCrew[crew][index]] = (index - sent[crew] + 0.5) / (sent[crew] + 0.5);
            }
        }
        return Ordering.sorted(byCost, growth);
    }
}
