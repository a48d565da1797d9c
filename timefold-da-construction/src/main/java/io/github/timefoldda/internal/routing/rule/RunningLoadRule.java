package io.github.timefoldda.internal.routing.rule;

import io.github.timefoldda.internal.problem.Visits;
import io.github.timefoldda.internal.problem.WorkingProblem;
import io.github.timefoldda.internal.routing.Plan;

/** In one dimension, the load stays within the capacity on every leg, while visits hand goods back and pairs ride along. */
final class RunningLoadRule extends SummedRule {

    private final double[] capacity;
    private final double[] demand;
    /** What is handed back or picked up at the visit, less what a pair delivers there. */
    private final double[] gain;
    /** Head: the summed gain. */
    private final double[] gained;
    /** Head: the highest load, without the tail's demand. */
    private final double[] peakBefore;
    /** Tail: the summed demand. */
    private final double[] demandAfter;
    /** Tail: the highest load, without the head's gain. */
    private final double[] peakAfter;

    RunningLoadRule(WorkingProblem problem, Links links, int dimension) {
        super(links);
        Visits visits = problem.visits();
        capacity = new double[problem.fleet().size()];
        for (int vehicle = 0; vehicle < capacity.length; vehicle++) {
            capacity[vehicle] = CapacityRule.limit(problem.fleet().vehicle(vehicle), dimension);
        }
        demand = new double[visits.count()];
        gain = new double[visits.count()];
        for (int visit = 0; visit < visits.count(); visit++) {
            demand[visit] = visits.demand(visit, dimension);
            gain[visit] = visits.returned(visit, dimension)
                    + (visits.isPickup(visit) ? 1 : -1) * visits.pairLoad(visit, dimension);
        }
        gained = new double[links.nodeCount];
        peakBefore = new double[links.nodeCount];
        demandAfter = new double[links.nodeCount];
        peakAfter = new double[links.nodeCount];
    }

    @Override
    public Plan.Reason reason() {
        return Plan.Reason.CAPACITY;
    }

    @Override
    boolean extendHead(int vehicle, int head, double cost, double time, int visit, int into) {
        gained[into] = gained[head] + gain[visit];
        peakBefore[into] = max(peakBefore[head] + demand[visit], gained[into]);
        return peakBefore[into] <= capacity[vehicle];
    }

    @Override
    void extendTail(int vehicle, int visit, int next) {
        demandAfter[visit] = demandAfter[next] + demand[visit];
        peakAfter[visit] = max(demandAfter[visit], gain[visit] + peakAfter[next]);
    }

    @Override
    boolean joins(int vehicle, int head, double cost, double time, int tail) {
        return max(peakBefore[head] + demandAfter[tail], gained[head] + peakAfter[tail]) <= capacity[vehicle];
    }
}
