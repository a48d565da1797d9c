package io.github.timefoldda.internal.routing.start;

import io.github.timefoldda.internal.routing.prepare.Jobs;
import io.github.timefoldda.internal.routing.prepare.PreparedRun;
import io.github.timefoldda.internal.routing.prepare.SpaceTime;
import io.github.timefoldda.internal.routing.route.Routes;
import io.github.timefoldda.internal.routing.start.WorkEstimate.Measure;

/**
 * The jobs and the fleet that is to do them, as all attempts at a first plan see them.
 *
 * @param reachable the jobs that are worth clustering
 */
@SuppressWarnings("ArrayRecordComponent") // A carrier that is never compared.
record WorkAndFleet(
        PreparedRun prepared,
        Jobs jobs,
        Measure[] measures,
        FleetRanking ranking,
        SpaceTime spaceTime,
        int[] reachable) {

    static WorkAndFleet of(PreparedRun prepared, Routes kept) {
        Jobs jobs = new Jobs(prepared);
        Measure[] measures = WorkEstimate.of(prepared, kept, jobs);
        FleetRanking ranking = new FleetRanking(prepared, kept, measures, jobs.free());
        SpaceTime spaceTime = new SpaceTime(prepared, prepared.problem().freeVisits(), ranking.first(ranking.size()));
        return new WorkAndFleet(prepared, jobs, measures, ranking, spaceTime, ranking.withinReach(jobs.free()));
    }
}
