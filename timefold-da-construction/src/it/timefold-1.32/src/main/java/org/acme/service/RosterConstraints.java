package org.acme.service;

import ai.timefold.solver.core.api.score.buildin.hardmediumsoftlong.HardMediumSoftLongScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import java.time.Duration;

public class RosterConstraints implements ConstraintProvider {

    @Override
    public Constraint[] defineConstraints(ConstraintFactory factory) {
        return new Constraint[] {
            factory.forEach(Ticket.class)
                    .filter(ticket -> ticket.doneAt.isAfter(ticket.doneBy))
                    .penalizeLong(
                            HardMediumSoftLongScore.ONE_HARD,
                            ticket -> Duration.between(ticket.doneBy, ticket.doneAt)
                                    .toSeconds())
                    .asConstraint("late"),
            factory.forEachIncludingUnassigned(Ticket.class)
                    .filter(ticket -> ticket.technician == null)
                    .penalize(HardMediumSoftLongScore.ONE_MEDIUM)
                    .asConstraint("open ticket"),
            factory.forEach(Technician.class)
                    .penalizeLong(HardMediumSoftLongScore.ONE_SOFT, Technician::drivingSeconds)
                    .asConstraint("driving")
        };
    }
}
