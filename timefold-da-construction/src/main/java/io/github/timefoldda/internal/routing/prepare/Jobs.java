package io.github.timefoldda.internal.routing.prepare;

import io.github.timefoldda.internal.problem.Visits;
import java.util.Arrays;

/** What is to be given to a vehicle, whole or not at all: a single visit, or a pair, which goes by its pickup's number. */
public final class Jobs {

    private final Visits visits;
    private final int[] free;
    private final int[] owed;

    public Jobs(PreparedRun prepared) {
        visits = prepared.problem().visits();
        int[] freeList = new int[visits.count()];
        int[] owedList = new int[visits.count()];
        int freeCount = 0;
        int owedCount = 0;
        for (int visit = 0; visit < visits.count(); visit++) {
            if (!visits.isKept(visit) && !visits.isDelivery(visit)) {
                freeList[freeCount++] = visit;
            } else if (!visits.isKept(visit) && visits.isKept(visits.partner(visit))) {
                owedList[owedCount++] = visit;
            }
        }
        free = Arrays.copyOf(freeList, freeCount);
        owed = Arrays.copyOf(owedList, owedCount);
    }

    /** The jobs that any vehicle might take, in ascending order. The array must not be changed. */
    public int[] free() {
        return free;
    }

    /** The deliveries whose pickups are kept, and which therefore have their vehicle. */
    public int[] owed() {
        return owed;
    }

    /** The job's last visit: a pair's delivery, or the single visit itself. */
    public int last(int job) {
        return isPair(job) ? visits.partner(job) : job;
    }

    public boolean isPair(int job) {
        return visits.isPickup(job);
    }
}
