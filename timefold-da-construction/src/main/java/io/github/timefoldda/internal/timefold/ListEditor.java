package io.github.timefoldda.internal.timefold;

import java.util.List;

/** Changes list variables, on either Timefold line. Shadow variables are up to date after each change. */
public interface ListEditor {

    /**
     * Changes several routes as one, so that shadow variables are updated once. Every visit that a splice takes out, one puts in.
     *
     * @param splices at most one per vehicle
     * @param newcomers those of their visits that were unassigned
     */
    void splice(ListVariable variable, List<Splice> splices, List<Object> newcomers);

    /** Unassigns one visit. Unassigning several in one batch would leave some shadow variables stale. */
    void remove(ListVariable variable, Object vehicle, int index);
}
