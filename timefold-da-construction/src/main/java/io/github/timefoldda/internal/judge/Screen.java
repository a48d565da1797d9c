package io.github.timefoldda.internal.judge;

import io.github.timefoldda.internal.model.Checkpoint;
import io.github.timefoldda.internal.problem.Problem;
import java.util.Arrays;
import java.util.BitSet;

/** Finds the offending visits through the score alone: those whose arrival makes the hard score worse than it should be. */
final class Screen {

    /** How many other vehicles a visit is tried on, to find one where it breaks nothing. */
    private static final int REFERENCE_VEHICLES = 8;

    private final WorkingRoutes routes;
    private final Problem problem;

    /** Per visit, what the hard levels gain when it is placed well. Null stands for nothing. */
    private final double[][] rewards;

    Screen(WorkingRoutes routes) {
        this.routes = routes;
        problem = routes.problem();
        rewards = new double[problem.visitCount()][];
    }

    /** Where an unassigned visit is a hard violation, placing it earns a reward that would hide what it breaks. */
    void learnRewards(int[][] plan) {
        routes.clear();
        Levels empty = routes.score();
        for (int own = 0; own < plan.length; own++) {
            for (int visit : plan[own]) {
                for (int trial = 0; trial <= REFERENCE_VEHICLES && !problem.isKept(visit); trial++) {
                    int vehicle = (own + trial * Math.max(1, plan.length / REFERENCE_VEHICLES - 1)) % plan.length;
                    if (routes.mayTake(vehicle, visit)) {
                        Levels placed = routes.scoreWith(vehicle, routes.size(vehicle), visit);
                        if (compareGain(empty, placed, visit) > 0) {
                            rewards[visit] = placed.hardGainOver(empty);
                        }
                    }
                }
            }
        }
    }

    /** Whether adding these visits broke nothing. */
    boolean accepts(Levels before, Levels after, int... visits) {
        return compareGain(before, after, visits) >= 0;
    }

    /** Leaves the routes holding the plan without its offenders, and returns those. If terminated, it holds part of it. */
    BitSet apply(int[][] plan) {
        routes.clear();
        BitSet offenders = new BitSet();
        for (int vehicle = 0; vehicle < plan.length; vehicle++) {
            if (plan[vehicle].length == routes.size(vehicle)) {
                continue;
            }
            Levels before = routes.score();
            try {
                routes.fill(vehicle, plan[vehicle]);
                if (!accepts(before, routes.score(), plan[vehicle])) {
                    routes.clear(vehicle);
                    buildUp(vehicle, plan[vehicle], before, offenders);
                }
            } catch (Checkpoint.Terminated e) {
                routes.clear(vehicle);
                throw e;
            }
        }
        return offenders;
    }

    /** Adding finds what removing would miss: a flat penalty does not move until the last offender is gone. */
    private void buildUp(int vehicle, int[] route, Levels start, BitSet offenders) {
        Levels current = start;
        int index = 0;
        for (int visit : route) {
            if (!problem.isKept(visit)) {
                routes.insert(vehicle, index, visit);
                Levels next = routes.score();
                if (!accepts(current, next, visit)) {
                    routes.remove(vehicle, index);
                    offenders.set(visit);
                    continue;
                }
                current = next;
            }
            index++;
        }
    }

    private int compareGain(Levels before, Levels after, int... visits) {
        double[] gain = after.hardGainOver(before);
        double[] due = new double[gain.length];
        for (int visit : visits) {
            for (int level = 0; rewards[visit] != null && level < due.length; level++) {
                due[level] += rewards[visit][level];
            }
        }
        return Arrays.compare(gain, due);
    }
}
