package io.github.timefoldda.internal.score.draft;

import io.github.timefoldda.internal.model.Roster;
import io.github.timefoldda.internal.model.StopSignal;
import io.github.timefoldda.internal.problem.VehicleSpec;
import java.util.Arrays;
import java.util.BitSet;

/**
 * The plan that the user's score is asked about. It also knows what Timefold forbids, whatever the score says: the visits on
 * the roster's routes are <em>fixed</em>, and pins and value ranges hold.
 */
public final class Draft {

    public static final int NO_VEHICLE = -1;

    private final Roster roster;
    private final StopSignal stop;
    private ScoredSolution solution;
    private final int[][] routes;
    private final int[] vehicleOf;
    private final int[] indexOf;
    private final BitSet free;
    private final BitSet missing;

    /** Per vehicle that has changed since the last commit, its route before that. */
    private final int[][] committed;

    private final int[] changed;
    private int changedCount;
    private int missingCount;
    private long scoreCount;
    private long editCount;

    /** Starts from the roster's routes. */
    public Draft(Roster roster, ScoredSolution solution, StopSignal stop) {
        this.stop = stop;
        this.roster = roster;
        this.solution = solution;
        int visitCount = roster.visits().size();
        routes = new int[roster.vehicles().size()][0];
        committed = new int[routes.length][];
        changed = new int[routes.length];
        vehicleOf = new int[visitCount];
        indexOf = new int[visitCount];
        Arrays.fill(vehicleOf, NO_VEHICLE);
        free = roster.unassigned();
        missing = new BitSet();
        missing.set(0, visitCount);
        missingCount = visitCount;
        clear();
    }

    /** Goes on with a copy of the solution, which has the same routes as the draft. */
    public void moveTo(ScoredSolution copy) {
        solution = copy;
    }

    public ScoredSolution solution() {
        return solution;
    }

    /** For work between two scores that asks for much travel. */
    public StopSignal stop() {
        return stop;
    }

    public int vehicleCount() {
        return routes.length;
    }

    public int visitCount() {
        return vehicleOf.length;
    }

    public boolean allowsUnassigned() {
        return roster.allowsUnassigned();
    }

    /** The visits that are not fixed. */
    public int[] freeVisits() {
        return free.stream().toArray();
    }

    public boolean isFree(int visit) {
        return free.get(visit);
    }

    public int[] fixedRoute(int vehicle) {
        return roster.states().get(vehicle).route();
    }

    /** Whether the vehicle is not pinned as a whole. */
    public boolean isOpen(int vehicle) {
        return firstOpenIndex(vehicle) != VehicleSpec.PINNED;
    }

    public int firstOpenIndex(int vehicle) {
        return roster.states().get(vehicle).pinnedCount();
    }

    public boolean mayTake(int vehicle, int visit) {
        Roster.State state = roster.states().get(vehicle);
        BitSet range = state.valueRange();
        return state.pinnedCount() != VehicleSpec.PINNED && (range == null || range.get(visit));
    }

    public boolean mayTakeAll(int vehicle, int[] visits) {
        for (int visit : visits) {
            if (!mayTake(vehicle, visit)) {
                return false;
            }
        }
        return true;
    }

    public int[] route(int vehicle) {
        return routes[vehicle];
    }

    public int vehicleOf(int visit) {
        return vehicleOf[visit];
    }

    public boolean isServed(int visit) {
        return vehicleOf[visit] != NO_VEHICLE;
    }

    public int indexOf(int visit) {
        return indexOf[visit];
    }

    public int missingCount() {
        return missingCount;
    }

    /** The first visit from this one on, going round, that is on no route. There must be one. */
    public int nextMissing(int visit) {
        int next = missing.nextSetBit(visit);
        return next >= 0 ? next : missing.nextSetBit(0);
    }

    public int[] missingVisits() {
        return missing.stream().toArray();
    }

    public void set(int vehicle, int[] route) {
        if (committed[vehicle] == null) {
            committed[vehicle] = routes[vehicle];
            changed[changedCount++] = vehicle;
        }
        replace(vehicle, route);
    }

    /** The visit must be on a route. */
    public void takeOff(int visit) {
        set(vehicleOf[visit], Stops.filtered(routes[vehicleOf[visit]], other -> other != visit));
    }

    private void replace(int vehicle, int[] route) {
        for (int visit : routes[vehicle]) {
            if (vehicleOf[visit] == vehicle) {
                vehicleOf[visit] = NO_VEHICLE;
                missing.set(visit);
                missingCount++;
            }
        }
        for (int index = 0; index < route.length; index++) {
            int visit = route[index];
            if (vehicleOf[visit] == NO_VEHICLE) {
                missing.clear(visit);
                missingCount--;
            }
            vehicleOf[visit] = vehicle;
            indexOf[visit] = index;
        }
        routes[vehicle] = route;
        editCount++;
        solution.set(vehicle, route);
    }

    /** A count that grows whenever a route changes. */
    public long editCount() {
        return editCount;
    }

    /** How many vehicles were set since the last commit. */
    public int changedCount() {
        return changedCount;
    }

    public int changedVehicle(int index) {
        return changed[index];
    }

    /** The vehicle's route at the last commit. */
    public int[] committedRoute(int vehicle) {
        return committed[vehicle] == null ? routes[vehicle] : committed[vehicle];
    }

    public void commit() {
        while (changedCount > 0) {
            committed[changed[--changedCount]] = null;
        }
    }

    /** Goes back to the last commit. */
    public void rollBack() {
        for (int index = 0; index < changedCount; index++) {
            replace(changed[index], committed[changed[index]]);
        }
        commit();
    }

    /** Takes over a whole plan, and commits it. */
    public void load(int[][] plan) {
        commit();
        for (int vehicle = 0; vehicle < routes.length; vehicle++) {
            if (routes[vehicle] != plan[vehicle]) {
                replace(vehicle, plan[vehicle]);
            }
        }
    }

    /** Leaves only the fixed visits. */
    public void clear() {
        load(fixedRoutes());
    }

    public int[][] fixedRoutes() {
        return roster.routes();
    }

    public int[][] snapshot() {
        return routes.clone();
    }

    /** Throws once the run is stopped, as does {@link #scoreWith}. */
    public Levels score() {
        stop.checkBeforeScore();
        return scoreUnguarded();
    }

    /** For the few scores without which no plan could be handed over. */
    public Levels scoreUnguarded() {
        scoreCount++;
        return solution.score();
    }

    /** The score if one vehicle had another route, whose new visits are on no route now. */
    public Levels scoreWith(int vehicle, int[] route) {
        stop.checkBeforeScore();
        solution.set(vehicle, route);
        Levels score = scoreUnguarded();
        solution.set(vehicle, routes[vehicle]);
        return score;
    }

    /** The present plan, which has this score. */
    public Candidate candidate(Levels score) {
        return new Candidate(snapshot(), gapCount(), score);
    }

    /** How many visits that Timefold requires are on no route. */
    public int gapCount() {
        return allowsUnassigned() ? 0 : missingCount;
    }

    public long scoreCount() {
        return scoreCount;
    }
}
