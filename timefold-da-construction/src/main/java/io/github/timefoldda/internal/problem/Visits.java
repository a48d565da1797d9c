package io.github.timefoldda.internal.problem;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;

/** Some visits of a problem as primitive arrays, numbered from 0. {@link VisitSpec} explains the values. */
public final class Visits {

    private final int[] origin;
    private final int dimensionCount;
    private final double[] demand;
    private final double[] earliestStart;
    private final double[] latestStart;
    private final double[] serviceTime;
    private final double[] prize;
    private final double[] priority;
    private final boolean[] kept;

    /**
     * Copies the values out of the problem.
     *
     * @param origin each visit's number in the problem
     * @param kept which of the visits may not move
     */
    public Visits(Problem problem, int[] origin, boolean[] kept) {
        this.origin = origin;
        this.kept = kept;
        dimensionCount = problem.dimensionCount();
        demand = new double[origin.length * dimensionCount];
        for (int visit = 0; visit < origin.length; visit++) {
            System.arraycopy(problem.visit(origin[visit]).demand(), 0, demand, visit * dimensionCount, dimensionCount);
        }
        earliestStart = column(problem, origin, VisitSpec::earliestStart);
        latestStart = column(problem, origin, VisitSpec::latestStart);
        serviceTime = column(problem, origin, VisitSpec::serviceTime);
        prize = column(problem, origin, VisitSpec::prize);
        priority = column(problem, origin, VisitSpec::priority);
    }

    private static double[] column(Problem problem, int[] origin, ToDoubleFunction<VisitSpec> value) {
        double[] column = new double[origin.length];
        Arrays.setAll(column, visit -> value.applyAsDouble(problem.visit(origin[visit])));
        return column;
    }

    public int count() {
        return origin.length;
    }

    public int dimensionCount() {
        return dimensionCount;
    }

    /** The visit's number in the problem. */
    public int origin(int visit) {
        return origin[visit];
    }

    public double demand(int visit, int dimension) {
        return demand[visit * dimensionCount + dimension];
    }

    public double earliestStart(int visit) {
        return earliestStart[visit];
    }

    public double latestStart(int visit) {
        return latestStart[visit];
    }

    public double serviceTime(int visit) {
        return serviceTime[visit];
    }

    public double prize(int visit) {
        return prize[visit];
    }

    public boolean isRequired(int visit) {
        return prize[visit] == VisitSpec.REQUIRED;
    }

    public double priority(int visit) {
        return priority[visit];
    }

    /** What leaving the visit out adds to a plan's shortfall: its priority, or 0 if it is optional. */
    public double shortfall(int visit) {
        return isRequired(visit) ? priority[visit] : 0;
    }

    public boolean isKept(int visit) {
        return kept[visit];
    }
}
