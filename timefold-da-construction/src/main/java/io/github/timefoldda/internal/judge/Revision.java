package io.github.timefoldda.internal.judge;

import io.github.timefoldda.internal.problem.Problem;
import io.github.timefoldda.internal.problem.VehicleSpec;
import io.github.timefoldda.internal.problem.VisitSpec;
import java.util.Collections;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Copies a problem with what the score has taught us. */
final class Revision {

    private Revision() {}

    static Problem of(Problem problem, IntFunction<VisitSpec> visit, IntFunction<VehicleSpec> vehicle) {
        return Problem.of(
                IntStream.range(0, problem.visitCount()).mapToObj(visit).toList(),
                IntStream.range(0, problem.vehicleCount()).mapToObj(vehicle).toList(),
                Collections.nCopies(problem.placeCount() - problem.visitCount(), "of a vehicle"),
                problem.coordinates(),
                problem.travel());
    }

    static VisitSpec of(VisitSpec visit, double[] demand, double priority) {
        return new VisitSpec(
                visit.label(),
                demand,
                visit.earliestStart(),
                visit.latestStart(),
                visit.serviceTime(),
                visit.prize(),
                priority);
    }
}
