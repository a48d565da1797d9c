package io.github.timefoldda.internal.score.audit;

import io.github.timefoldda.internal.problem.Problem;
import io.github.timefoldda.internal.score.audit.Scales.Weight;
import io.github.timefoldda.internal.score.draft.Draft;
import io.github.timefoldda.internal.score.draft.Groups;
import io.github.timefoldda.internal.score.draft.Stops;
import io.github.timefoldda.internal.score.forecast.Forecast;

/** Says, for a warning, what trials show about the visits that the score refused. It names no cause that it has not seen. */
public final class Evidence {

    private static final int SAMPLE_SIZE = 12;
    private static final int VEHICLE_TRIES = 12;

    private Evidence() {}

    /** A sentence, or nothing. The offenders are on the plan's routes. Leaves the draft cleared. */
    public static String of(Draft draft, Groups groups, Problem problem, int[][] plan, int[] offenders) {
        Scales scales = new Scales(draft, Forecast.of(problem));
        int sampleSize = Math.min(SAMPLE_SIZE, offenders.length);
        int acceptedCount = 0;
        int misfitCount = 0;
        String example = "";
        for (int sample = 0; sample < sampleSize; sample++) {
            int visit = offenders[sample * offenders.length / sampleSize];
            int[] group = Stops.filtered(groups.of(visit), draft::isFree);
            int vehicle = 0;
            while (Stops.indexOf(plan[vehicle], visit) < 0) {
                vehicle++;
            }
            if (accepts(draft, scales, vehicle, group)) {
                acceptedCount++;
                continue;
            }
            for (int step = 1; step < Math.min(VEHICLE_TRIES, plan.length); step++) {
                int other = (vehicle + step) % plan.length;
                if (accepts(draft, scales, other, group)) {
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
            return "Those that were tried alone on their vehicle were accepted, so the rule is about routes.";
        }
        return 2 * misfitCount > sampleSize ? example : "";
    }

    private static boolean accepts(Draft draft, Scales scales, int vehicle, int[] group) {
        Weight weight = draft.mayTakeAll(vehicle, group) ? scales.alone(vehicle, group) : null;
        return weight != null && scales.hardSign(weight.gain()) >= 0;
    }
}
