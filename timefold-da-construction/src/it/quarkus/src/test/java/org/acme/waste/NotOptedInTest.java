package org.acme.waste;

import static org.assertj.core.api.Assertions.assertThat;

import ai.timefold.solver.core.config.solver.SolverConfig;
import io.quarkus.test.junit.QuarkusTest;
import io.quarkus.test.junit.QuarkusTestProfile;
import io.quarkus.test.junit.TestProfile;
import jakarta.inject.Inject;
import java.util.Map;
import org.junit.jupiter.api.Test;

@QuarkusTest
@TestProfile(NotOptedInTest.Unset.class)
class NotOptedInTest {

    public static class Unset implements QuarkusTestProfile {
        @Override
        public Map<String, String> getConfigOverrides() {
            return Map.of("timefold-da.enabled", "");
        }
    }

    @Inject
    SolverConfig config;

    @Test
    void theJarAloneChangesNothing() {
        assertThat(config.getPhaseConfigList()).isNull();
    }
}
