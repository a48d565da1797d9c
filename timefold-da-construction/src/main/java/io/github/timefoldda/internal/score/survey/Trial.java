package io.github.timefoldda.internal.score.survey;

import io.github.timefoldda.internal.score.draft.Stops;

/** A route in the indexes of a {@link Sample}. */
@SuppressWarnings("ArrayRecordComponent") // A carrier that is never compared.
record Trial(int vehicle, int[] visits) {
    Trial with(int position, int visit) {
        int[] longer = new int[visits.length + 1];
        System.arraycopy(visits, 0, longer, 0, position);
        longer[position] = visit;
        System.arraycopy(visits, position, longer, position + 1, visits.length - position);
        return new Trial(vehicle, longer);
    }

    boolean has(int visit) {
        return Stops.indexOf(visits, visit) >= 0;
    }
}
