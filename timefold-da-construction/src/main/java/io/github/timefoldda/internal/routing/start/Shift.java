package io.github.timefoldda.internal.routing.start;

import io.github.timefoldda.internal.problem.Visits;
import io.github.timefoldda.internal.problem.WorkingProblem;
import io.github.timefoldda.internal.routing.move.Insertion;
import io.github.timefoldda.internal.routing.route.Journal;
import io.github.timefoldda.internal.routing.route.Routes;

/** Moves one job to a cheaper position: {@link #takeOut}, offer the insertion some positions, then {@link #putBack}. */
final class Shift {

    private final Routes routes;
    private final Visits visits;
    private final Insertion insertion;
    private final Journal journal;
    private boolean isWorthKeeping;

    Shift(Routes routes, Insertion insertion) {
        this.routes = routes;
        this.insertion = insertion;
        visits = routes.problem().visits();
        journal = new Journal(routes);
    }

    /** Whether each change has to be followed along its route, which makes a pass over a very long one quadratic. */
    static boolean walksTheRoute(WorkingProblem problem) {
        return problem.isTimed() || problem.hasPairs() || problem.source().hasRunningLoad();
    }

    /**
     * Removes the job and begins the search, or returns false if its route would not hold without it.
     *
     * @param prize what it costs to leave the job out for good
     */
    boolean takeOut(int job, double prize, double minGain) {
        boolean paired = visits.isFreePair(job);
        if (!paired && !routes.canJoin(routes.previous(job), routes.next(job))) {
            return false;
        }
        int vehicle = routes.vehicleOf(job);
        journal.begin();
        double saved = routes.detourOf(job);
        journal.remove(job);
        if (paired) {
            saved += routes.detourOf(visits.partner(job));
            journal.remove(visits.partner(job));
        }
        if ((paired || !routes.rules().headsDecide()) && !routes.isFeasible(vehicle)) {
            journal.rollBack();
            return false;
        }
        isWorthKeeping = !(saved > prize);
        insertion.begin(job, Math.min(saved - minGain, prize));
        return true;
    }

    /** Returns whether the job has a new position, or was given up. */
    boolean putBack() {
        if (insertion.isFound()) {
            insertion.apply();
        } else if (isWorthKeeping) {
            journal.rollBack();
            return false;
        }
        return true;
    }
}
