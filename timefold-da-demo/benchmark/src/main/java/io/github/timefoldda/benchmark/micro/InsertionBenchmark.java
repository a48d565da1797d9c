package io.github.timefoldda.benchmark.micro;

import io.github.timefoldda.benchmark.arm.BareEngine;
import io.github.timefoldda.demo.instance.City;
import io.github.timefoldda.internal.routing.move.Insertion;
import io.github.timefoldda.internal.routing.prepare.Preparation;
import io.github.timefoldda.internal.routing.prepare.PreparedRun;
import io.github.timefoldda.internal.routing.route.Routes;
import io.github.timefoldda.internal.routing.run.Workers;
import io.github.timefoldda.internal.routing.start.Repair;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The insertion check on a plan for the generated city, from which every fourth visit was taken out. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init") // JMH calls the set-up.
public class InsertionBenchmark {

    private static final int VISIT_COUNT = 1000;
    private static final int STRIDE = 4;

    private Routes routes;
    private Insertion insertion;

    @Setup
    public void plan() {
        PreparedRun prepared = Preparation.run(
                new BareEngine(City.generate(VISIT_COUNT, City.DEFAULT_SEED)).problem(), new Workers(1, () -> false));
        routes = new Routes(prepared.problem(), prepared.problem().keptRoutes());
        Repair.run(prepared, routes);
        for (int visit = 0; visit < VISIT_COUNT; visit += STRIDE) {
            routes.remove(visit);
        }
        insertion = new Insertion(routes, prepared.neighbours());
    }

    /** Whether one position keeps its route on time. */
    @Benchmark
    @OperationsPerInvocation(VISIT_COUNT / STRIDE)
    public int onePosition() {
        int onTime = 0;
        for (int visit = 0; visit < VISIT_COUNT; visit += STRIDE) {
            onTime += routes.allows(visit, visit + 1) ? 1 : 0;
        }
        return onTime;
    }

    /** The cheapest feasible position next to any of a visit's neighbours. */
    @Benchmark
    @OperationsPerInvocation(VISIT_COUNT / STRIDE)
    public int bestPosition() {
        int sum = 0;
        for (int visit = 0; visit < VISIT_COUNT; visit += STRIDE) {
            insertion.begin(visit, Double.POSITIVE_INFINITY);
            insertion.offerNeighbours();
            sum += insertion.after();
        }
        return sum;
    }
}
