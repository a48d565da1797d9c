package io.github.timefoldda.internal.score.audit;

import io.github.timefoldda.internal.problem.Problem;
import io.github.timefoldda.internal.score.audit.RouteProbe.Weight;
import io.github.timefoldda.internal.score.draft.Draft;
import io.github.timefoldda.internal.score.draft.Groups;
import io.github.timefoldda.internal.score.draft.Stops;
import io.github.timefoldda.internal.score.forecast.Forecast;

/**
 * What trials show about the visits that the score refused. It names no cause that it has not seen.
 *
 * @param sentence for a warning; empty where nothing was seen
 */
public record Evidence(Cause cause, String sentence) {

    public enum Cause {
        /** Some vehicles refuse some visits. */
        VEHICLES,
        /** Some visits are tied together. */
        TIES,
        /** Neither was seen. */
        OTHER
    }

    public static final Evidence NONE = new Evidence(Cause.OTHER, "");

    private static final int SAMPLE_SIZE = 12;
    private static final int VEHICLE_TRIES = 12;
    private static final int MAX_LOOKS = 500;

    /** There is at least one offender, and all are on the plan's routes. Leaves the draft cleared. */
    public static Evidence of(Draft draft, Groups groups, Problem problem, int[][] plan, int[] offenders) {
        RouteProbe probe = new RouteProbe(draft, Forecast.of(problem));
        int sampleSize = Math.min(SAMPLE_SIZE, offenders.length);
        int acceptedCount = 0;
        int misfitCount = 0;
        String example = "";
        for (int sample = 0; sample < sampleSize; sample++) {
            int visit = offenders[sample * offenders.length / sampleSize];
            int[] group = Stops.filtered(groups.onVehicleOf(visit), draft::isFree);
            int vehicle = 0;
            while (Stops.indexOf(plan[vehicle], visit) < 0) {
                vehicle++;
            }
            if (accepts(draft, probe, vehicle, group)) {
                acceptedCount++;
                continue;
            }
            boolean isAboutVisit = acceptsAsLong(draft, groups, probe, vehicle, group);
            for (int step = 1; isAboutVisit && step < Math.min(VEHICLE_TRIES, plan.length); step++) {
                int other = (vehicle + step) % plan.length;
                if (accepts(draft, probe, other, group)) {
                    misfitCount++;
                    example = "The vehicle (" + problem.vehicle(vehicle).label() + ") refuses the "
                            + problem.describe(visit)
                            + " even as its only new stop, and the vehicle ("
                            + problem.vehicle(other).label()
                            + ") accepts it, as with skills.";
                    break;
                }
            }
        }
        if (acceptedCount == sampleSize) {
            return new Evidence(
                    Cause.OTHER,
                    "The refused visits that were tried alone were accepted, so the rule is about routes.");
        }
        return 2 * misfitCount > sampleSize ? new Evidence(Cause.VEHICLES, example) : NONE;
    }

    /** Whether the vehicle accepts other visits that keep it as long. If not, its shift or range may be the cause. */
    private static boolean acceptsAsLong(Draft draft, Groups groups, RouteProbe probe, int vehicle, int[] refused) {
        double duration = probe.durationAlone(vehicle, refused);
        int[] free = draft.freeVisits();
        int tries = VEHICLE_TRIES;
        for (int index = 0; index < Math.min(free.length, MAX_LOOKS) && tries > 0; index++) {
            int[] group = Stops.filtered(groups.onVehicleOf(free[index]), draft::isFree);
            if (probe.durationAlone(vehicle, group) >= duration) {
                tries--;
                if (accepts(draft, probe, vehicle, group)) {
                    return true;
                }
            }
        }
        return false;
    }

    private static boolean accepts(Draft draft, RouteProbe probe, int vehicle, int[] group) {
        Weight weight = draft.mayTakeAll(vehicle, group) ? probe.alone(vehicle, group) : null;
        return weight != null && probe.hardSign(weight.gain()) >= 0;
    }
}
