package io.github.timefoldda.internal.score.search;

import io.github.timefoldda.internal.score.draft.Stops;
import java.util.BitSet;

/**
 * Says where and how hot the search works, without knowing its budget. It cools one region after the other, and each round over
 * the plan takes longer than the last. So little is lost whenever it is stopped, however large the plan.
 */
final class RegionSchedule {

    private static final int REGION_SIZE = 400;
    private static final double FIRST_WORK_PER_VISIT = 60;
    private static final double GROWTH = 1.6;

    /** Shares of what a leg costs. A longer cooling starts hotter, up to a limit. */
    private static final double FIRST_HEAT = 0.7;

    private static final double HEAT_GROWTH = 1.2;
    private static final double MAX_HEAT = 1.5;
    private static final double COLD = 0.05;

    /** Beyond this, coolings are repeated and not stretched. */
    private static final double MAX_WORK_PER_VISIT = 20_000;

    /** How often a step starts from a visit that causes a penalty, if there is one. */
    private static final double BLAME_SHARE = 0.3;

    private final Workspace space;
    private final int[] free;
    private final BitSet unvisited = new BitSet();
    private int[] region = {};
    private double workPerVisit = FIRST_WORK_PER_VISIT / GROWTH;
    private double heat = FIRST_HEAT / HEAT_GROWTH;
    private double roundLeft;
    private double length;
    private double done;

    RegionSchedule(Workspace space) {
        this.space = space;
        free = space.draft.freeVisits();
    }

    boolean isOver() {
        return done >= length;
    }

    /** The work of the present cooling. */
    double length() {
        return length;
    }

    void beginNext() {
        if (roundLeft <= 0) {
            roundLeft = free.length;
            workPerVisit = Math.min(MAX_WORK_PER_VISIT, workPerVisit * GROWTH);
            heat = Math.min(MAX_HEAT, heat * HEAT_GROWTH);
        }
        if (unvisited.isEmpty()) {
            for (int visit : free) {
                unvisited.set(visit);
            }
        }
        int centre = pick(unvisited);
        region = free.length <= REGION_SIZE
                ? free
                : Stops.filtered(space.near.around(centre, REGION_SIZE), space.draft::isFree);
        if (Stops.indexOf(region, centre) < 0) {
            region = Stops.appended(region, centre);
        }
        for (int visit : region) {
            unvisited.clear(visit);
        }
        roundLeft -= region.length;
        length = workPerVisit * region.length;
        done = 0;
    }

    private int pick(BitSet visits) {
        int visit = visits.nextSetBit(space.dice.below(space.draft.visitCount()));
        return visit >= 0 ? visit : visits.nextSetBit(0);
    }

    int nextSeed(boolean hasPenalty) {
        return hasPenalty && !space.blamed.isEmpty() && space.dice.chance(BLAME_SHARE)
                ? pick(space.blamed)
                : region[space.dice.below(region.length)];
    }

    double temperature() {
        return heat * StrictMath.pow(COLD / heat, done / length);
    }

    void advance(double work) {
        done += work;
    }
}
