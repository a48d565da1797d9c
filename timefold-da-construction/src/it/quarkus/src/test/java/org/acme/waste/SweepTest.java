package org.acme.waste;

import static org.assertj.core.api.Assertions.assertThat;

import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.api.solver.SolverManager;
import ai.timefold.solver.core.config.solver.SolverConfig;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import java.util.Random;
import org.junit.jupiter.api.Test;

@QuarkusTest
class SweepTest {

    private static final Instant DAWN = Instant.parse("2027-05-03T05:00:00Z");

    @Inject
    SolverManager<Sweep, String> manager;

    @Inject
    SolverConfig config;

    @Test
    void beatsTheDefault() throws Exception {
        SolverConfig plain =
                config.copyConfig().withPhaseList(config.getPhaseConfigList().subList(1, 3));
        Sweep theirs = SolverFactory.<Sweep>create(plain).buildSolver().solve(sweep());

        Sweep ours = manager.solve("monday", sweep()).getFinalBestSolution();

        assertThat(ours.score.isFeasible()).isTrue();
        assertThat(ours.score).isGreaterThan(theirs.score);
    }

    private static Sweep sweep() {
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
            sweep.lorries.add(new Lorry(new Kerb(2_000, 6_000), 4_000, 9_000, DAWN));
        }
        return sweep;
    }
}
