package io.github.timefoldda.internal.routing;

import io.github.timefoldda.internal.problem.Coordinates;
import io.github.timefoldda.internal.problem.Problem;
import io.github.timefoldda.internal.problem.Travel;
import io.github.timefoldda.internal.problem.VehicleSpec;
import io.github.timefoldda.internal.problem.VisitSpec;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;

/** Visits of one unit on a square grid, with the depot on the next grid point. Notes who asks for travel. */
final class Grid implements Travel {

    static final int STEP = 10;
    private static final double OPEN = Double.POSITIVE_INFINITY;

    final Set<Thread> callers = ConcurrentHashMap.newKeySet();
    final AtomicLong calls = new AtomicLong();

    private final int visitCount;
    private final double[] x;
    private final double[] y;
    private int vehicleCount = 1;
    private double capacity = OPEN;
    private int lastOpening = 1;
    private double width = OPEN;
    private int urgentCount;

    Grid(int visitCount) {
        this.visitCount = visitCount;
        int side = (int) Math.ceil(Math.sqrt(visitCount + 1));
        x = IntStream.rangeClosed(0, visitCount)
                .map(place -> place % side * STEP)
                .asDoubleStream()
                .toArray();
        y = IntStream.rangeClosed(0, visitCount)
                .map(place -> place / side * STEP)
                .asDoubleStream()
                .toArray();
    }

    Grid fleet(int count, double each) {
        vehicleCount = count;
        capacity = each;
        return this;
    }

    Grid windows(int opensBefore, double length) {
        lastOpening = opensBefore;
        width = length;
        return this;
    }

    /** Gives the first visits a higher priority. */
    Grid urgent(int count) {
        urgentCount = count;
        return this;
    }

    Problem build() {
        Random random = new Random(1);
        List<VisitSpec> visits = new ArrayList<>();
        for (int visit = 0; visit < visitCount; visit++) {
            int opens = random.nextInt(lastOpening);
            visits.add(new VisitSpec(
                    visit, new double[] {1}, opens, opens + width, 1, VisitSpec.REQUIRED, visit < urgentCount ? 5 : 1));
        }
        VehicleSpec vehicle = new VehicleSpec(
                "van", visitCount, visitCount, new double[] {capacity}, 0, OPEN, OPEN, 0, 1, null, new int[0], 0);
        return Problem.of(
                visits, Collections.nCopies(vehicleCount, vehicle), List.of("depot"), new Coordinates(x, y), this);
    }

    @Override
    public double cost(int from, int to) {
        callers.add(Thread.currentThread());
        calls.incrementAndGet();
        double dx = x[from] - x[to];
        double dy = y[from] - y[to];
        return Math.rint(Math.sqrt(dx * dx + dy * dy));
    }
}
