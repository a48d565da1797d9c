package io.github.timefoldda.internal.timefold;

import java.util.List;
import java.util.function.UnaryOperator;

/** Replaces the visits of a route from one index up to another. */
public record Splice(Object vehicle, int from, int to, List<Object> visits) {

    /** Where the new visits end. */
    int end() {
        return from + visits.size();
    }

    Splice rebased(UnaryOperator<Object> lookUp) {
        return new Splice(
                lookUp.apply(vehicle), from, to, visits.stream().map(lookUp).toList());
    }

    void applyTo(ListVariable variable) {
        List<Object> route = variable.get(vehicle);
        route.subList(from, to).clear();
        route.addAll(from, visits);
    }
}
