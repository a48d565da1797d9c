package io.github.timefoldda.internal.score.forecast;

import io.github.timefoldda.internal.problem.Problem;
import io.github.timefoldda.internal.problem.Travel;
import org.jspecify.annotations.Nullable;

/** One measure of the legs, distance or time, as seen from a visit. Legs to and from no place are free. */
final class Roads {

    private final Travel common;
    private final boolean isTime;
    private final @Nullable LegCache outwards;
    private final @Nullable LegCache inwards;

    /** Only the common travel is remembered, and only if asked. */
    Roads(Problem problem, boolean isTime, boolean remembers) {
        common = problem.travel();
        this.isTime = isTime;
        outwards = remembers ? new LegCache(problem.placeCount(), (visit, other) -> ask(common, visit, other)) : null;
        inwards = remembers ? new LegCache(problem.placeCount(), (visit, other) -> ask(common, other, visit)) : null;
    }

    /** The vehicle's own travel may be null. */
    double from(@Nullable Travel own, int visit, int to) {
        return own == null && outwards != null && to != Problem.NOWHERE ? outwards.get(visit, to) : ask(own, visit, to);
    }

    double to(@Nullable Travel own, int from, int visit) {
        return own == null && inwards != null && from != Problem.NOWHERE
                ? inwards.get(visit, from)
                : ask(own, from, visit);
    }

    private double ask(@Nullable Travel own, int from, int to) {
        if (Problem.isFree(from, to)) {
            return 0;
        }
        Travel travel = own == null ? common : own;
        return isTime ? travel.time(from, to) : travel.cost(from, to);
    }
}
