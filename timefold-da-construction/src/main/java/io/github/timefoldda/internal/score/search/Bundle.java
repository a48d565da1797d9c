package io.github.timefoldda.internal.score.search;

import io.github.timefoldda.internal.score.draft.Draft;
import io.github.timefoldda.internal.score.draft.Groups;
import io.github.timefoldda.internal.score.draft.Stops;
import java.util.function.IntPredicate;

/**
 * Visits that wait to be inserted as one.
 *
 * @param groups says in which order they may come, and whether others of their group hold them to a vehicle
 * @param vehicle the only one to look at, or {@link Draft#NO_VEHICLE}
 */
@SuppressWarnings("ArrayRecordComponent") // A carrier that is never compared.
record Bundle(int[] visits, Groups.Kind kind, Groups groups, int vehicle) {

    /** The free members of the visit's group. Of alternatives, the visit comes first. */
    static Bundle of(int visit, Groups groups, IntPredicate belongs) {
        int[] group = groups.of(visit);
        return of(visit, group.length == 1 ? group : Stops.filtered(group, belongs), groups.kindOf(visit), groups);
    }

    static Bundle of(int visit, int[] visits, Groups.Kind kind, Groups groups) {
        int[] ordered = kind == Groups.Kind.ONE_SERVED
                ? Stops.with(Stops.filtered(visits, other -> other != visit), 0, visit)
                : visits;
        return new Bundle(ordered, visits.length == 1 ? Groups.Kind.ONE_VEHICLE : kind, groups, Draft.NO_VEHICLE);
    }

    int first() {
        return visits[0];
    }

    /** One of its visits on its own. */
    Bundle single(int visit) {
        return new Bundle(new int[] {visit}, Groups.Kind.ONE_VEHICLE, groups, vehicle);
    }
}
