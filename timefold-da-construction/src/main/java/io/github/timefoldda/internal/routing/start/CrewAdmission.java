package io.github.timefoldda.internal.routing.start;

import io.github.timefoldda.internal.annealing.Admission;
import io.github.timefoldda.internal.routing.prepare.Crews;
import java.util.Arrays;

/**
 * Tells the annealing who may serve whom, among the crews that send a vehicle. The points are the jobs that one of
 * these crews may serve. A point beyond them is the home of a cluster's vehicle, in the order of the clusters.
 */
final class CrewAdmission implements Admission {

    /** A point's further crews are found through the centroids around it. */
    private static final int MAX_LISTED = 5;

    private final Crews crews;
    private final int[] crewOfCluster;
    /** The fleet's number of each crew here. */
    private final int[] fleetCrew;

    private final int[] jobs;
    private final int[][] listed;

    CrewAdmission(Crews crews, int[] vehicles, int[] candidates) {
        this.crews = crews;
        int[] number = new int[crews.count()];
        Arrays.fill(number, -1);
        int[] sending = new int[crews.count()];
        int crewCount = 0;
        crewOfCluster = new int[vehicles.length];
        for (int cluster = 0; cluster < vehicles.length; cluster++) {
            int crew = crews.crewOf(vehicles[cluster]);
            if (number[crew] < 0) {
                sending[crewCount] = crew;
                number[crew] = crewCount++;
            }
            crewOfCluster[cluster] = number[crew];
        }
        fleetCrew = Arrays.copyOf(sending, crewCount);
        listed = new int[candidates.length][];
        int[] served = new int[candidates.length];
        int count = 0;
        for (int job : candidates) {
            listed[count] = list(job, number);
            served[count] = job;
            count += listed[count].length > 0 ? 1 : 0;
        }
        jobs = Arrays.copyOf(served, count);
    }

    /** Begins at a crew that moves on with the job's number, so that each crew is first listed by jobs close together. */
    private int[] list(int job, int[] number) {
        int[] list = new int[MAX_LISTED];
        int size = 0;
        int begin = (int) ((long) job * crews.count() / crews.totalVisitCount());
        for (int crew = crews.next(job, begin - 1); crew >= 0 && size < MAX_LISTED; crew = crews.next(job, crew)) {
            list[size] = number[crew];
            size += number[crew] >= 0 ? 1 : 0;
        }
        for (int crew = crews.next(job, -1);
                crew >= 0 && crew < begin && size < MAX_LISTED;
                crew = crews.next(job, crew)) {
            list[size] = number[crew];
            size += number[crew] >= 0 ? 1 : 0;
        }
        return Arrays.copyOf(list, size);
    }

    int[] jobs() {
        return jobs;
    }

    @Override
    public int crewCount() {
        return fleetCrew.length;
    }

    @Override
    public int crewOf(int cluster) {
        return crewOfCluster[cluster];
    }

    @Override
    public boolean admits(int crew, int point) {
        return point < jobs.length
                ? crews.serves(fleetCrew[crew], jobs[point])
                : crew == crewOfCluster[point - jobs.length];
    }

    @Override
    public int[] someCrews(int point) {
        return point < jobs.length ? listed[point] : new int[] {crewOfCluster[point - jobs.length]};
    }
}
