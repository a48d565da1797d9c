package io.github.timefoldda.internal.timefold;

import java.util.List;

/** Changes list variables, on either Timefold line. Shadow variables are up to date after each change. */
public interface ListEditor {

    /** Assigns visits that are unassigned, in one batch. */
    void insert(ListVariable variable, Object vehicle, int index, List<Object> visits);

    /** Unassigns one visit. Unassigning several in one batch would leave some shadow variables stale. */
    void remove(ListVariable variable, Object vehicle, int index);
}
