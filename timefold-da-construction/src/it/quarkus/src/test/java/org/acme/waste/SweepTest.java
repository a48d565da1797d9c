package org.acme.waste;

import static org.assertj.core.api.Assertions.assertThat;

import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.api.solver.SolverManager;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import java.util.Random;
import org.junit.jupiter.api.Test;

@QuarkusTest
class SweepTest {

    static final Instant DAWN = Instant.parse("2027-05-03T05:00:00Z");
    static final Kerb YARD = new Kerb(2_000, 6_000);

    @Inject
    SolverManager<Sweep, String> manager;

    @Inject
    SolverConfig config;

    @Test
    void theSearchGoesOnFromThere() throws Exception {
        SolverConfig longer = config.copyConfig().withTerminationConfig(null);
        longer.getPhaseConfigList().get(2).setTerminationConfig(new TerminationConfig().withMoveCountLimit(5000L));

        Sweep searched = SolverFactory.<Sweep>create(longer).buildSolver().solve(sweep());

        assertThat(searched.score)
                .isGreaterThan(manager.solve("tuesday", sweep()).getFinalBestSolution().score);
    }

    @Test
    void beatsTheDefault() throws Exception {
        SolverConfig plain = config.copyConfig().withPhaseList(null);
        Sweep theirs = SolverFactory.<Sweep>create(plain).buildSolver().solve(sweep());

        Sweep ours = manager.solve("monday", sweep()).getFinalBestSolution();

        assertThat(ours.score.isFeasible()).isTrue();
        assertThat(ours.score).isGreaterThan(theirs.score);
    }

    static Sweep sweep() {
        Random random = new Random(7);
        Sweep sweep = new Sweep();
        for (int i = 0; i < 120; i++) {
            Instant outFrom = DAWN.plus(Duration.ofHours(random.nextInt(4)));
            sweep.bins.add(new Bin(new Order(
                    new Kerb(random.nextInt(12_000), random.nextInt(12_000)),
                    50 + random.nextInt(400),
                    240 * (1 + random.nextInt(4)),
                    outFrom,
                    outFrom.plus(Duration.ofHours(3)),
                    Duration.ofMinutes(5))));
        }
        for (int i = 0; i < 14; i++) {
            sweep.lorries.add(new Lorry(YARD, 4_000, 9_000, DAWN));
        }
        return sweep;
    }
}
