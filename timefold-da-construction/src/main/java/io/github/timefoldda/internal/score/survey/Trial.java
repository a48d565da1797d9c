package io.github.timefoldda.internal.score.survey;

import io.github.timefoldda.internal.score.draft.Stops;

/** A route in the indexes of a {@link Sample}. */
@SuppressWarnings("ArrayRecordComponent") // A carrier that is never compared.
record Trial(int vehicle, int[] visits) {
    Trial with(int position, int visit) {
        return new Trial(vehicle, Stops.with(visits, position, visit));
    }

    boolean has(int visit) {
        return Stops.indexOf(visits, visit) >= 0;
    }
}
