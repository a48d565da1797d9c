package org.acme.rides;

import static org.assertj.core.api.Assertions.assertThat;

import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.constructionheuristic.ConstructionHeuristicPhaseConfig;
import ai.timefold.solver.core.config.localsearch.LocalSearchPhaseConfig;
import ai.timefold.solver.core.config.solver.EnvironmentMode;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import java.util.Random;
import org.junit.jupiter.api.Test;

class TimetableTest {

    private final SolverConfig config = SolverConfig.createFromXmlResource("solverConfig.xml");

    @Test
    void everyPassengerRidesWithinTheRulesWhereTheDefaultFails() {
        Timetable ours = solve(config, timetable(80));
        config.withPhases(
                new ConstructionHeuristicPhaseConfig(),
                new LocalSearchPhaseConfig().withTerminationConfig(new TerminationConfig().withMoveCountLimit(5000L)));

        assertThat(ours.minibuses).flatMap(minibus -> minibus.calls).containsExactlyInAnyOrderElementsOf(ours.calls);
        assertThat(ours.minibuses).allMatch(minibus -> minibus.violations() == 0);
        assertThat(solve(config, timetable(80)).score.isFeasible()).isFalse();
    }

    @Test
    void nothingIsCorrupted() {
        config.withEnvironmentMode(EnvironmentMode.FULL_ASSERT);

        assertThat(solve(config, timetable(15)).score.isFeasible()).isTrue();
    }

    private static Timetable solve(SolverConfig config, Timetable timetable) {
        return SolverFactory.<Timetable>create(config).buildSolver().solve(timetable);
    }

    private static Timetable timetable(int bookingCount) {
        Random random = new Random(5);
        Timetable timetable = new Timetable();
        for (int number = 0; number < bookingCount; number++) {
            Door from = new Door(random.nextInt(40), random.nextInt(40));
            Door to = new Door(random.nextInt(40), random.nextInt(40));
            Booking booking = new Booking(number, 1 + random.nextInt(4), from.timeTo(to) + 20);
            long ready = 30 + random.nextInt(480);
            timetable.calls.add(new Call(booking, Call.Role.PICKUP, from, ready, ready + 30, 2));
            timetable.calls.add(new Call(booking, Call.Role.DROP_OFF, to, ready, ready + 120, 2));
        }
        for (int i = 0; i < 3 + bookingCount / 6; i++) {
            Minibus minibus = new Minibus();
            minibus.depot = new Door(20, 20);
            minibus.seats = 6;
            timetable.minibuses.add(minibus);
        }
        return timetable;
    }
}
