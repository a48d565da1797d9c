package org.acme.dairy;

import static org.assertj.core.api.Assertions.assertThat;

import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.solver.EnvironmentMode;
import ai.timefold.solver.core.config.solver.SolverConfig;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RoundTest {

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void beatsTheDefault(boolean hasOrganicFarms) {
        SolverConfig config = SolverConfig.createFromXmlResource("solverConfig.xml");
        SolverConfig plain =
                config.copyConfig().withPhaseList(config.getPhaseConfigList().subList(1, 3));

        Round ours = solve(config, round(120, hasOrganicFarms));

        assertThat(ours.score.isFeasible()).isTrue();
        assertThat(ours.score).isGreaterThan(solve(plain, round(120, hasOrganicFarms)).score);
    }

    @Test
    void reworkingThePlanCorruptsNothing() {
        SolverConfig config = SolverConfig.createFromXmlResource("solverConfig.xml");
        config.withEnvironmentMode(EnvironmentMode.FULL_ASSERT)
                .withPhaseList(config.getPhaseConfigList().subList(0, 2));

        assertThat(solve(config, round(40, true)).score.isFeasible()).isTrue();
    }

    private static Round solve(SolverConfig config, Round round) {
        return SolverFactory.<Round>create(config).buildSolver().solve(round);
    }

    private static Round round(int farmCount, boolean hasOrganicFarms) {
        Random random = new Random(20);
        Round round = new Round();
        for (int i = 0; i < farmCount; i++) {
            Farm farm = new Farm();
            farm.gate = new Gate(60 * random.nextDouble(), 60 * random.nextDouble());
            farm.litres = 500 + random.nextInt(2000);
            farm.milkedAt = 60 + random.nextInt(300);
            farm.soursAt = farm.milkedAt + 180;
            farm.pumping = 10;
            farm.organic = hasOrganicFarms && i % 6 == 0;
            round.farms.add(farm);
        }
        for (int i = 0; i < farmCount / 5; i++) {
            Tanker tanker = new Tanker();
            tanker.dairy = new Gate(25, 30);
            tanker.tankLitres = 16_000;
            tanker.certified = i % 2 == 1;
            round.tankers.add(tanker);
        }
        return round;
    }
}
