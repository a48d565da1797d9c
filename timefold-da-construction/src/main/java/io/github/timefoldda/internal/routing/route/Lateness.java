package io.github.timefoldda.internal.routing.route;

import io.github.timefoldda.internal.routing.rule.Rules;
import java.util.Arrays;

/**
 * How late each route is, for the vehicles that may be late for a penalty. A route is timed again only when someone asks,
 * and at its last change, where the sums are at hand.
 */
final class Lateness {

    private static final int UNCHANGED = -1;

    private final Rules rules;
    private final double[] late;
    /** Per vehicle, a node before its last change. */
    private final int[] changedAfter;

    private final int[] changed;
    private int changedCount;

    Lateness(Rules rules, int vehicleCount) {
        this.rules = rules;
        late = new double[vehicleCount];
        changed = new int[vehicleCount];
        changedAfter = new int[vehicleCount];
        Arrays.fill(changedAfter, UNCHANGED);
    }

    /** As of the last {@link #settle}. */
    double of(int vehicle) {
        return late[vehicle];
    }

    double penalty(int vehicle) {
        return late[vehicle] > 0 ? late[vehicle] * rules.latePrice(vehicle) : 0;
    }

    void noteChange(int vehicle, int after) {
        if (rules.latePrice(vehicle) != Rules.FORBIDDEN) {
            if (changedAfter[vehicle] == UNCHANGED) {
                changed[changedCount++] = vehicle;
            }
            changedAfter[vehicle] = after;
        }
    }

    boolean isStale() {
        return changedCount > 0;
    }

    /** Times the changed routes, and returns what that adds to the penalties. */
    double settle() {
        double added = 0;
        while (changedCount > 0) {
            int vehicle = changed[--changedCount];
            double now = rules.lateness(changedAfter[vehicle]);
            added += now == late[vehicle] ? 0 : rules.latePrice(vehicle) * (now - late[vehicle]);
            late[vehicle] = now;
            changedAfter[vehicle] = UNCHANGED;
        }
        return added;
    }

    void set(int vehicle, double earlier) {
        late[vehicle] = earlier;
    }

    /** Once every changed route has been {@link #set} back. */
    void forgetChanges() {
        while (changedCount > 0) {
            changedAfter[changed[--changedCount]] = UNCHANGED;
        }
    }
}
