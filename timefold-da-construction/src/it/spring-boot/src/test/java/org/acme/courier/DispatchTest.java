package org.acme.courier;

import static org.assertj.core.api.Assertions.assertThat;

import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.api.solver.SolverManager;
import ai.timefold.solver.core.config.solver.SolverConfig;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.context.SpringBootTest;

@SpringBootTest(useMainMethod = SpringBootTest.UseMainMethod.ALWAYS)
class DispatchTest {

    @Autowired
    SolverManager<Dispatch, String> manager;

    @Autowired
    SolverConfig config;

    @Test
    void beatsTheDefault() throws Exception {
        SolverConfig plain =
                config.copyConfig().withPhaseList(config.getPhaseConfigList().subList(1, 3));
        Dispatch theirs = SolverFactory.<Dispatch>create(plain).buildSolver().solve(dispatch());

        Dispatch ours = manager.solve("today", dispatch()).getFinalBestSolution();

        assertThat(ours.score.isFeasible()).isTrue();
        assertThat(ours.score).isGreaterThan(theirs.score);
    }

    private static Dispatch dispatch() {
        Random random = new Random(3);
        Dispatch dispatch = new Dispatch();
        for (int i = 0; i < 150; i++) {
            Parcel parcel = new Parcel();
            parcel.corner = new Corner(random.nextInt(30), random.nextInt(40));
            parcel.grams = 200 + random.nextInt(1500);
            parcel.promisedBy = i % 3 == 0 ? null : 660 + 60 * random.nextInt(4);
            dispatch.parcels.add(parcel);
        }
        for (int i = 0; i < 16; i++) {
            Courier courier = new Courier();
            courier.hub = new Corner(15, i % 2 == 0 ? 10 : 30);
            courier.home = new Corner(random.nextInt(30), random.nextInt(40));
            courier.maxGrams = i % 4 == 0 ? 30_000 : 12_000;
            courier.startsAt = 540;
            courier.callOutFee = i % 4 == 0 ? 60 : 20;
            dispatch.couriers.add(courier);
        }
        return dispatch;
    }
}
