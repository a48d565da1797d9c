package io.github.timefoldda.internal.timefold;

import io.github.timefoldda.internal.model.Roster;
import io.github.timefoldda.internal.routing.Plan;
import io.github.timefoldda.internal.score.draft.Levels;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The warnings of one run, each logged as it comes and kept for the result. */
final class Warnings {

    private static final Logger LOGGER = LoggerFactory.getLogger(Warnings.class);

    /** A daemon may solve for weeks. */
    private static final int MAX_REMEMBERED = 1000;

    private final List<String> texts = new ArrayList<>();

    private final Set<String> logged;

    /** @param logged the texts that need not be logged again, to which it adds */
    Warnings(Set<String> logged) {
        this.logged = logged;
    }

    List<String> texts() {
        return texts;
    }

    void add(String warning) {
        texts.add(warning);
        if (logged.size() == MAX_REMEMBERED || logged.add(warning)) {
            LOGGER.warn("{}", warning);
        }
    }

    void ifTravelThrew(@Nullable RuntimeException failure) {
        if (failure != null) {
            add("The travel function threw for some pairs, which were taken as unreachable (" + failure
                    + ").\nMaybe that is a fault. If it is not, return infinity for such a pair.");
            LOGGER.debug("One of the travel function's exceptions:", failure);
        }
    }

    /** Where visits may stay unassigned, Timefold only keeps a plan that beats the one that it had. */
    void ifNothingWasPlaced(Roster roster, Plan described, Plan result, Levels score) {
        int freeCount = roster.unassigned().cardinality();
        if (result.unplaced().size() == freeCount && described.unplaced().size() < freeCount) {
            add("No visit was placed, because no plan scored better than the start (" + score
                    + "), and Timefold would discard any other.\nMaybe "
                    + (result.terminatedEarly()
                            ? "allow more time."
                            : "unassigned visits cost nothing. Penalize them, with forEachIncludingUnassigned."));
        }
    }

    /** For the visits that must be assigned, and that the description had no room for. */
    void ifVisitsWereForced(Roster roster, Plan described, Levels score, Predicate<Plan.Reason> counts) {
        List<Plan.Unplaced> forced = described.unplaced().stream()
                .filter(left -> left.reason() != Plan.Reason.TERMINATED && counts.test(left.reason()))
                .toList();
        if (!forced.isEmpty() && !roster.allowsUnassigned()) {
            Plan.Unplaced first = forced.get(0);
            add(forced.size() + " of " + roster.visits().size()
                    + " visits did not fit the description, and were placed by"
                    + " your score (" + score + "). " + example(roster, first) + ".\nMaybe "
                    + (score.isFeasible() ? "the description is stricter than your score" : likelyCause(first.reason()))
                    + ".");
        }
    }

    /** Visits that are merely not worth serving, or that a full fleet may leave out, are no cause for a warning. */
    void ifVisitsDidNotFit(Roster roster, Plan plan, BitSet refused) {
        List<Plan.Unplaced> misfits = plan.unplaced().stream()
                .filter(left -> left.reason() != Plan.Reason.NOT_WORTH_IT
                        && left.reason() != Plan.Reason.TERMINATED
                        && !(left.reason() == Plan.Reason.FLEET_FULL && roster.allowsUnassigned())
                        && !refused.get(left.visit()))
                .toList();
        if (!misfits.isEmpty()) {
            int otherCount = plan.unplaced().size() - misfits.size();
            add(misfits.size() + " of " + roster.visits().size() + " visits did not fit and stay unassigned"
                    + (otherCount == 0
                            ? ""
                            : ", beside " + otherCount + " that were left out for others or for their cost")
                    + ". " + example(roster, misfits.get(0)) + ".\nMaybe "
                    + likelyCause(misfits.get(0).reason()) + ".");
        }
    }

    private static String example(Roster roster, Plan.Unplaced first) {
        return "The first (" + roster.visits().get(first.visit()) + ") has the reason " + first.reason();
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
