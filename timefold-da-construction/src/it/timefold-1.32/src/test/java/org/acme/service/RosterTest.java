package org.acme.service;

import static org.assertj.core.api.Assertions.assertThat;

import ai.timefold.solver.core.api.solver.SolutionManager;
import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.constructionheuristic.ConstructionHeuristicPhaseConfig;
import ai.timefold.solver.core.config.heuristic.selector.move.composite.UnionMoveSelectorConfig;
import ai.timefold.solver.core.config.localsearch.LocalSearchPhaseConfig;
import ai.timefold.solver.core.config.solver.EnvironmentMode;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import io.github.timefoldda.DaInitializer;
import io.github.timefoldda.DaPhase;
import io.github.timefoldda.DaSettings;
import io.github.timefoldda.DaSetup;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RosterTest {

    enum Way {
        XML,
        JAVA
    }

    private static final OffsetDateTime MORNING = OffsetDateTime.parse("2027-05-03T08:00+02:00");

    @ParameterizedTest
    @EnumSource
    void beatsTheDefault(Way way) {
        Roster ours = solve(config(way), roster(100));

        assertThat(ours.score.isFeasible()).isTrue();
        assertThat(ours.score).isGreaterThan(solve(byDefault(), roster(100)).score);
        assertThat(ours.technicians)
                .allSatisfy(technician -> assertThat(technician.trainedFor).containsAll(technician.tickets));
    }

    @Test
    void ourMovesBeatTimefoldsAlone() {
        SolverConfig with = byOneLine(DaSettings.defaults().withPolishEffort(0));
        SolverConfig without = byOneLine(DaSettings.defaults().withPolishEffort(0));
        ((UnionMoveSelectorConfig) search(without).getMoveSelectorConfig())
                .getMoveSelectorList()
                .remove(0);

        assertThat(solve(with, roster(100)).score).isGreaterThan(solve(without, roster(100)).score);
    }

    @Test
    void nothingIsCorrupted() {
        SolverConfig config =
                byOneLine(DaSettings.defaults().withPolishEffort(0)).withEnvironmentMode(EnvironmentMode.FULL_ASSERT);

        assertThat(solve(config, roster(25)).score.isFeasible()).isTrue();
    }

    @ParameterizedTest
    @EnumSource
    void recommendsEveryPositionForANewTicket(Way way) {
        Roster roster = solve(config(way), roster(20));
        Ticket added = roster(21).tickets.get(20);
        roster.tickets.add(added);
        roster.technicians.forEach(technician -> technician.trainedFor.add(added));

        var advice = SolutionManager.create(SolverFactory.<Roster>create(config(way)))
                .recommendAssignment(roster, added, ticket -> ticket.doneAt);

        assertThat(advice).filteredOn(each -> each.proposition() != null).hasSize(20 + roster.technicians.size());
    }

    @Test
    void theInitializerBeatsTheDefault() {
        Roster roster = roster(100);

        DaInitializer.of(new RosterAdapter()).initialize(roster);

        assertThat(solve(byDefault(), roster).score).isGreaterThan(solve(byDefault(), roster(100)).score);
    }

    @Test
    void thePlugInIsANamedModule() {
        assertThat(DaPhase.class.getModule().getName()).isEqualTo("io.github.timefoldda");
    }

    private static SolverConfig xml() {
        return SolverConfig.createFromXmlResource("solverConfig.xml", Roster.class.getClassLoader());
    }

    private static SolverConfig config(Way way) {
        return way == Way.XML ? xml() : byOneLine(DaSettings.defaults());
    }

    private static SolverConfig byOneLine(DaSettings settings) {
        SolverConfig config = xml().withPhaseList(null);
        DaSetup.recommended()
                .withAdapter(new RosterAdapter())
                .withSettings(settings)
                .applyTo(config);
        search(config).setTerminationConfig(new TerminationConfig().withMoveCountLimit(5000L));
        return config;
    }

    private static SolverConfig byDefault() {
        return xml().withPhases(
                        new ConstructionHeuristicPhaseConfig(),
                        new LocalSearchPhaseConfig()
                                .withTerminationConfig(new TerminationConfig().withMoveCountLimit(5000L)));
    }

    private static LocalSearchPhaseConfig search(SolverConfig config) {
        return (LocalSearchPhaseConfig) config.getPhaseConfigList().get(2);
    }

    private static Roster solve(SolverConfig config, Roster problem) {
        return SolverFactory.<Roster>create(config).buildSolver().solve(problem);
    }

    private static Roster roster(int ticketCount) {
        Random random = new Random(32);
        Roster roster = new Roster();
        for (int i = 0; i < ticketCount; i++) {
            Ticket ticket = new Ticket();
            ticket.id = i;
            ticket.address = address(random);
            ticket.notBefore = MORNING.plusHours(random.nextInt(7)).withOffsetSameInstant(ZoneOffset.UTC);
            ticket.doneBy = ticket.notBefore.plusHours(3);
            ticket.labour = Duration.ofMinutes(20 + random.nextInt(30));
            roster.tickets.add(ticket);
        }
        for (int i = 0; i < 12; i++) {
            Technician technician = new Technician();
            technician.id = i;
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
