package io.github.timefoldda.demo.domain;

import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/**
 * A plan's visits as its value range. Timefold hashes and compares that range once per vehicle whenever it loads routes, which
 * would take hours for a million visits. A visit belongs to one plan, so the first visit tells two ranges apart.
 */
final class VisitRange extends AbstractList<Visit> implements RandomAccess {

    private final List<Visit> visits;

    VisitRange(List<Visit> visits) {
        this.visits = visits;
    }

    @Override
    public Visit get(int index) {
        return visits.get(index);
    }

    @Override
    public int size() {
        return visits.size();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof List<?> range && range.size() == size() && (isEmpty() || get(0).equals(range.get(0)));
    }

    @Override
    public int hashCode() {
        return size();
    }
}
