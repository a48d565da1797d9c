package io.github.timefoldda.internal.routing.start;

import io.github.timefoldda.internal.routing.prepare.Jobs;
import io.github.timefoldda.internal.routing.prepare.PreparedRun;
import io.github.timefoldda.internal.routing.prepare.SpaceTime;
import io.github.timefoldda.internal.routing.route.Routes;
import io.github.timefoldda.internal.routing.start.Workload.Measure;

/**
 * What all attempts at a first plan are told: the work, and the fleet that is to do it.
 *
 * @param reachable the jobs that are worth clustering
 */
@SuppressWarnings("ArrayRecordComponent") // A carrier that is never compared.
record Brief(
        PreparedRun prepared,
        Jobs jobs,
        Measure[] measures,
        FleetRanking ranking,
        SpaceTime spaceTime,
        int[] reachable) {

    static Brief of(PreparedRun prepared, Routes kept) {
        Jobs jobs = new Jobs(prepared);
        Measure[] measures = Workload.of(prepared, kept, jobs);
        FleetRanking ranking = new FleetRanking(prepared, kept, measures, jobs.free());
        SpaceTime spaceTime = new SpaceTime(prepared, prepared.problem().freeVisits(), ranking.first(ranking.size()));
        return new Brief(prepared, jobs, measures, ranking, spaceTime, ranking.withinReach(jobs.free()));
    }
}
