package io.github.timefoldda.internal.routing.route;

import io.github.timefoldda.internal.problem.WorkingProblem;
import java.util.Arrays;

/** The routes as doubly linked lists of nodes: first the visits, then a start and an end for each vehicle. */
final class Links {

    final int visitCount;
    final int[] stop;
    final int[] next;
    final int[] previous;
    /** The fleet's size for a visit that is on no route. */
    final int[] vehicleOf;

    Links(WorkingProblem problem) {
        visitCount = problem.visits().count();
        int vehicleCount = problem.fleet().size();
        stop = Arrays.copyOf(problem.stopOfVisit(), visitCount + 2 * vehicleCount);
        next = new int[stop.length];
        previous = new int[stop.length];
        vehicleOf = new int[stop.length];
        Arrays.fill(vehicleOf, vehicleCount);
        for (int vehicle = 0; vehicle < vehicleCount; vehicle++) {
            stop[start(vehicle)] = problem.fleet().vehicle(vehicle).start();
            stop[end(vehicle)] = problem.fleet().vehicle(vehicle).end();
            vehicleOf[start(vehicle)] = vehicle;
            vehicleOf[end(vehicle)] = vehicle;
            connect(start(vehicle), end(vehicle));
        }
    }

    int start(int vehicle) {
        return visitCount + 2 * vehicle;
    }

    int end(int vehicle) {
        return visitCount + 2 * vehicle + 1;
    }

    void connect(int from, int to) {
        next[from] = to;
        previous[to] = from;
    }
}
