package org.acme.service;

import static org.assertj.core.api.Assertions.assertThat;

import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.constructionheuristic.ConstructionHeuristicPhaseConfig;
import ai.timefold.solver.core.config.localsearch.LocalSearchPhaseConfig;
import ai.timefold.solver.core.config.phase.PhaseConfig;
import ai.timefold.solver.core.config.phase.custom.CustomPhaseConfig;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import io.github.timefoldda.DaInitializer;
import io.github.timefoldda.DaPhase;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Random;
import org.junit.jupiter.api.Test;

class RosterTest {

    private static final OffsetDateTime MORNING = OffsetDateTime.parse("2027-05-03T08:00+02:00");

    @Test
    void thePhaseBeatsTheDefault() {
        Roster ours = solve(
                roster(),
                new CustomPhaseConfig().withCustomPhaseCommands(new DaPhase<>(new RosterAdapter())),
                construction(),
                search());

        assertThat(ours.score.isFeasible()).isTrue();
        assertThat(ours.score).isGreaterThan(solve(roster(), construction(), search()).score);
        assertThat(ours.technicians)
                .allSatisfy(technician -> assertThat(technician.trainedFor).containsAll(technician.tickets));
    }

    @Test
    void theInitializerBeatsTheDefault() {
        Roster roster = roster();

        DaInitializer.of(new RosterAdapter()).initialize(roster);

        assertThat(solve(roster, construction(), search()).score)
                .isGreaterThan(solve(roster(), construction(), search()).score);
    }

    @Test
    void thePlugInIsANamedModule() {
        assertThat(DaPhase.class.getModule().getName()).isEqualTo("io.github.timefoldda");
    }

    private static PhaseConfig<?> construction() {
        return new ConstructionHeuristicPhaseConfig();
    }

    private static PhaseConfig<?> search() {
        return new LocalSearchPhaseConfig().withTerminationConfig(new TerminationConfig().withMoveCountLimit(5000L));
    }

    private static Roster solve(Roster roster, PhaseConfig<?>... phases) {
        SolverConfig config = new SolverConfig()
                .withSolutionClass(Roster.class)
                .withEntityClasses(Technician.class, Ticket.class)
                .withConstraintProviderClass(RosterConstraints.class)
                .withPhases(phases);
        return SolverFactory.<Roster>create(config).buildSolver().solve(roster);
    }

    private static Roster roster() {
        Random random = new Random(32);
        Roster roster = new Roster();
        for (int i = 0; i < 100; i++) {
            Ticket ticket = new Ticket();
            ticket.address = address(random);
            ticket.notBefore = MORNING.plusHours(random.nextInt(7)).withOffsetSameInstant(ZoneOffset.UTC);
            ticket.doneBy = ticket.notBefore.plusHours(3);
            ticket.labour = Duration.ofMinutes(20 + random.nextInt(30));
            roster.tickets.add(ticket);
        }
        for (int i = 0; i < 12; i++) {
            Technician technician = new Technician();
            technician.home = address(random);
            technician.clocksIn = MORNING.plusMinutes(30 * (i % 3));
            roster.tickets.stream().filter(ticket -> random.nextInt(4) > 0).forEach(technician.trainedFor::add);
            roster.technicians.add(technician);
        }
        return roster;
    }

    private static Address address(Random random) {
        return new Address(48 + 0.3 * random.nextDouble(), 11.4 + 0.4 * random.nextDouble());
    }
}
