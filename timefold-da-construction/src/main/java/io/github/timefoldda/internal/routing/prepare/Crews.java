package io.github.timefoldda.internal.routing.prepare;

import io.github.timefoldda.internal.geometry.Buckets;
import io.github.timefoldda.internal.problem.PairSpec;
import io.github.timefoldda.internal.problem.Problem;
import io.github.timefoldda.internal.problem.VehicleSpec;
import io.github.timefoldda.internal.problem.VisitSpec;
import io.github.timefoldda.internal.problem.WorkingProblem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Who may serve whom. A crew is all vehicles that take new visits and may serve the same ones, by their skills, their
 * value ranges, and shifts that lie far apart. Most fleets are one crew. A crew serves a paired visit only if it may serve its partner too.
 */
public final class Crews {

    /** A crew counts for as many vehicles as it has, up to this. That tells a large crew from a lone all-rounder. */
    private static final int MAX_SEATS = 8;

    /** A shift that misses a smaller share of the windows counts as meeting all, or each start time would be a crew. */
    private static final double MIN_MISSED_SHARE = 0.25;

    /** Each different shift costs a pass over the visits. Further ones count as meeting all windows. */
    private static final int MAX_SHIFTS = 256;

    private final int[] crewOfVehicle;
    private final int[][] members;
    /** Each crew has a run of bits, its seats. One more entry ends the last run. */
    private final int[] firstSeat;

    private final int[] crewOfSeat;
    private final int wordCount;
    /** Per visit, the seats of the crews that may serve it. */
    private final long[] seats;

    private final int[] visitCount;
    private final int totalVisitCount;

    /** For a whole problem. */
    public Crews(WorkingProblem problem) {
        Problem source = problem.source();
        crewOfVehicle = new int[source.vehicleCount()];
        List<BitSet> visitsOfCrew = group(source, crewOfVehicle);
        members = Buckets.of(crewOfVehicle, visitsOfCrew.size());
        firstSeat = new int[members.length + 1];
        for (int crew = 0; crew < members.length; crew++) {
            firstSeat[crew + 1] = firstSeat[crew] + Math.min(MAX_SEATS, members[crew].length);
        }
        crewOfSeat = new int[firstSeat[members.length]];
        wordCount = (crewOfSeat.length + Long.SIZE - 1) / Long.SIZE;
        seats = new long[source.visitCount() * wordCount];
        totalVisitCount = source.visitCount();
        visitCount = new int[members.length];
        int[] visitOfOrigin = problem.visitOfOrigin();
        for (int crew = 0; crew < members.length; crew++) {
            Arrays.fill(crewOfSeat, firstSeat[crew], firstSeat[crew + 1], crew);
            seat(crew, withWholePairs(source, visitsOfCrew.get(crew)), visitOfOrigin);
        }
    }

    /** Enters each vehicle's crew, and returns the visits of each crew in the source's numbers. */
    private static List<BitSet> group(Problem source, int[] crewOfVehicle) {
        Map<List<Double>, BitSet> visitsOfShift = new HashMap<>();
        Map<BitSet, Integer> crewOfVisits = new LinkedHashMap<>();
        for (int vehicle = 0; vehicle < crewOfVehicle.length; vehicle++) {
            VehicleSpec spec = source.vehicle(vehicle);
            if (spec.pinnedCount() == VehicleSpec.PINNED) {
                crewOfVehicle[vehicle] = -1;
                continue;
            }
            BitSet visits = inShift(source, spec, visitsOfShift);
            if (spec.allowedVisits() != null) {
                visits.and(spec.allowedVisits());
            }
            Integer known = crewOfVisits.putIfAbsent(visits, crewOfVisits.size());
            crewOfVehicle[vehicle] = known == null ? crewOfVisits.size() - 1 : known;
        }
        return new ArrayList<>(crewOfVisits.keySet());
    }

    /** A new set that holds at least the visits whose windows the vehicle's shift meets. */
    private static BitSet inShift(Problem source, VehicleSpec spec, Map<List<Double>, BitSet> known) {
        double end = Math.min(spec.shiftEnd(), Math.min(spec.latestServiceStart(), spec.latestServiceEnd()));
        List<Double> shift = List.of(spec.shiftStart(), end);
        BitSet met = known.get(shift);
        if (met == null && known.size() < MAX_SHIFTS) {
            met = new BitSet();
            for (int visit = 0; visit < source.visitCount(); visit++) {
                VisitSpec window = source.visit(visit);
                met.set(visit, window.earliestStart() <= end && spec.shiftStart() <= window.latestStart());
            }
            known.put(shift, met);
        }
        if (met != null && met.cardinality() <= (1 - MIN_MISSED_SHARE) * source.visitCount()) {
            return (BitSet) met.clone();
        }
        BitSet all = new BitSet();
        all.set(0, source.visitCount());
        return all;
    }

    private static BitSet withWholePairs(Problem source, BitSet visits) {
        for (PairSpec pair : source.pairs()) {
            boolean both = visits.get(pair.pickup()) && visits.get(pair.delivery());
            visits.set(pair.pickup(), both);
            visits.set(pair.delivery(), both);
        }
        return visits;
    }

    private void seat(int crew, BitSet origins, int[] visitOfOrigin) {
        visitCount[crew] = origins.cardinality();
        for (int origin = origins.nextSetBit(0); origin >= 0; origin = origins.nextSetBit(origin + 1)) {
            for (int seat = firstSeat[crew]; seat < firstSeat[crew + 1]; seat++) {
                seats[visitOfOrigin[origin] * wordCount + seat / Long.SIZE] |= 1L << seat;
            }
        }
    }

    public int count() {
        return members.length;
    }

    /** The vehicle's crew, or -1 if it takes no new visit. */
    public int crewOf(int vehicle) {
        return crewOfVehicle[vehicle];
    }

    /** The crew's vehicles in ascending order. The array must not be changed. */
    public int[] members(int crew) {
        return members[crew];
    }

    /** How many visits the crew may serve. */
    public int visitCount(int crew) {
        return visitCount[crew];
    }

    /** How many visits the problem has. */
    public int totalVisitCount() {
        return totalVisitCount;
    }

    /** Grows with the number of vehicles that may serve the visit. */
    public int choice(int visit) {
        int count = 0;
        for (int word = 0; word < wordCount; word++) {
            count += Long.bitCount(seats[visit * wordCount + word]);
        }
        return count;
    }

    public boolean serves(int crew, int visit) {
        return (seats[visit * wordCount + firstSeat[crew] / Long.SIZE] & 1L << firstSeat[crew]) != 0;
    }

    /** The first crew after this one that may serve the visit, or -1. Begin with -1. */
    public int next(int visit, int crew) {
        int seat = firstSeat[crew + 1];
        long unseen = -1L << seat;
        for (int word = seat / Long.SIZE; word < wordCount; word++, unseen = -1L) {
            long bits = seats[visit * wordCount + word] & unseen;
            if (bits != 0) {
                return crewOfSeat[word * Long.SIZE + Long.numberOfTrailingZeros(bits)];
            }
        }
        return -1;
    }

    /** About the chance that the vehicle of the other visit may serve this one too. It is 0 only if none may. */
    public double affinity(int visit, int other) {
        if (members.length < 2) {
            return 1;
        }
        int shared = 0;
        int all = 0;
        for (int word = 0; word < wordCount; word++) {
            long bits = seats[other * wordCount + word];
            shared += Long.bitCount(bits & seats[visit * wordCount + word]);
            all += Long.bitCount(bits);
        }
        return shared == 0 ? 0 : (double) shared / all;
    }
}
