package io.github.timefoldda.internal.score;

import io.github.timefoldda.internal.binding.Hints;
import io.github.timefoldda.internal.model.Hint;
import io.github.timefoldda.internal.model.Property;
import io.github.timefoldda.internal.model.Reading;
import io.github.timefoldda.internal.score.audit.Correction;
import io.github.timefoldda.internal.score.audit.Evidence;
import io.github.timefoldda.internal.score.draft.Candidate;
import io.github.timefoldda.internal.score.draft.Levels;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Tells the user where the score and the description differ. What was guessed is logged, and what the user set is warned of. */
final class Explanation {

    private static final Logger LOGGER = LoggerFactory.getLogger(Explanation.class);

    private final Reading given;
    private final List<String> warnings = new ArrayList<>();
    private @Nullable Levels refusedScore;
    private Evidence evidence = Evidence.NONE;
    private boolean hasToldRefusal;

    Explanation(Reading given) {
        this.given = given;
    }

    void corrected(Correction correction) {
        tell(correction, "Your score does not mind trial routes that break the");
    }

    void relaxed(Correction correction) {
        tell(correction, "Your score prefers a plan that breaks the");
    }

    private void tell(Correction correction, String finding) {
        String text = finding + " " + correction.name() + " ("
                + correction.origin().path() + "), so it " + correction.change() + ".";
        if (correction.origin().isGuessed()) {
            LOGGER.info("{}", text);
        } else {
            warnings.add(text + "\nMaybe a constraint is missing or weighs nothing. If not, correct the description.");
        }
    }

    void reweighed() {
        String text = "The plan takes what each visit is worth from your score";
        if (given.spec().has(Property.PRIZE) || given.spec().has(Property.PRIORITY)) {
            warnings.add(text + ", which differs from the described priorities or prizes.\nMaybe correct those.");
        } else {
            LOGGER.info("{}.", text);
        }
    }

    void found(String rule) {
        LOGGER.info("Trial routes show that your score {}.", rule);
    }

    void hasOtherObjective() {
        LOGGER.info("Your score asks for more than the described cost, so the plan is searched by your score.");
    }

    boolean hasRefusal() {
        return refusedScore != null;
    }

    void refused(Levels score, Evidence seen) {
        if (refusedScore == null) {
            refusedScore = score;
            evidence = seen;
        }
    }

    /** Hands out those that are new. */
    void tellCorrections(Consumer<String> warn) {
        warnings.forEach(warn);
        warnings.clear();
    }

    /** Warns once, with the best plan so far. */
    void tellRefusal(Candidate best, boolean wasTerminated, Consumer<String> warn) {
        if (refusedScore != null && !hasToldRefusal) {
            hasToldRefusal = true;
            warn.accept("Your score has hard constraints that the description lacks: it penalized a first plan ("
                    + refusedScore + "). " + (evidence.sentence().isEmpty() ? "" : evidence.sentence() + " ")
                    + "The plan was reworked by your score (" + best.score() + "), with "
                    + given.roster().missingFrom(best.routes()).cardinality() + " visits unassigned"
                    + (wasTerminated ? ", until the phase was terminated" : "")
                    + ".\nMaybe " + advice() + ".");
        }
    }

    private static Evidence.Cause causeOf(Property property) {
        return switch (property) {
            case REQUIRED_SKILLS, SKILLS -> Evidence.Cause.VEHICLES;
            case PICKUP, DELIVERY, ORDER -> Evidence.Cause.TIES;
            default -> Evidence.Cause.OTHER;
        };
    }

    /** Of the properties that look unbound, it only names those that fit the evidence. */
    private String advice() {
        List<Hint> hints = Hints.of(given.spec(), given.roster()).stream()
                .filter(hint -> causeOf(hint.property()) == evidence.cause())
                .toList();
        return hints.isEmpty()
                ? "describe those constraints if a property fits them, which is faster"
                : hints.stream()
                        .map(hint -> hint.advice() + " (" + hint.member() + " is not bound)")
                        .collect(Collectors.joining(", or "));
    }
}
