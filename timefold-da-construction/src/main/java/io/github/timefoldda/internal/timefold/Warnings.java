package io.github.timefoldda.internal.timefold;

import io.github.timefoldda.internal.judge.Levels;
import io.github.timefoldda.internal.model.Roster;
import io.github.timefoldda.internal.routing.Plan;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The warnings of one run, each logged as it comes and kept for the result. */
final class Warnings {

    private static final Logger LOGGER = LoggerFactory.getLogger(Warnings.class);

    private final List<String> texts = new ArrayList<>();

    List<String> texts() {
        return texts;
    }

    void add(String warning) {
        texts.add(warning);
        LOGGER.warn("{}", warning);
    }

    void ifTravelThrew(@Nullable RuntimeException failure) {
        if (failure != null) {
            add("The travel function threw for some pairs, which were taken as unreachable (" + failure
                    + ").\nMaybe that is a fault. If it is not, return infinity for such a pair.");
            LOGGER.debug("One of the travel function's exceptions:", failure);
        }
    }

    /** Where visits may stay unassigned, Timefold only keeps a plan that beats the one that it had. */
    void ifDiscarded(Levels before, Levels after) {
        if (after.compareTo(before) <= 0) {
            add("Timefold will discard the plan, because its score (" + after
                    + ") is no better than that of the start (" + before + ").\nMaybe "
                    + (after.compareHard(before) < 0
                            ? "the list variable should not allow unassigned values, so that late visits stay."
                            : "unassigned visits cost nothing. Penalize them, with forEachIncludingUnassigned."));
        }
    }

    /** The judge has already warned of those that it refused. */
    void ifVisitsDidNotFit(Roster fleet, Plan plan, BitSet refused) {
        List<Plan.Unplaced> misfits = plan.unplaced().stream()
                .filter(left -> left.reason() != Plan.Reason.NOT_WORTH_IT
                        && left.reason() != Plan.Reason.TERMINATED
                        && !(left.reason() == Plan.Reason.FLEET_FULL && fleet.allowsUnassigned())
                        && !refused.get(left.visit()))
                .toList();
        if (!misfits.isEmpty()) {
            Plan.Unplaced first = misfits.get(0);
            add(misfits.size() + " of " + fleet.visits().size() + " visits did not fit and stay unassigned. The first ("
                    + fleet.visits().get(first.visit()) + ") has the reason " + first.reason() + ".\nMaybe "
                    + likelyCause(first.reason()) + ".");
        }
    }

    private static String likelyCause(Plan.Reason reason) {
        return switch (reason) {
            case NO_ALLOWED_VEHICLE -> "no vehicle has its skills, or those that may serve it are pinned";
            case CAPACITY -> "its demand and the capacities have different units";
            case UNREACHABLE -> "its location is not on the road network";
            case TIME_WINDOW -> "timeUnit or dueTimeBounds is wrong, or your score takes the window as soft";
            default -> "the fleet is too small, a unit is wrong, or your score takes a limit as soft";
        };
    }
}
