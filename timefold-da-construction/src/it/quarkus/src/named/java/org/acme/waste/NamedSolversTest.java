package org.acme.waste;

import static org.assertj.core.api.Assertions.assertThat;

import ai.timefold.solver.core.api.solver.SolverManager;
import io.quarkus.test.junit.QuarkusTest;
import io.quarkus.test.junit.QuarkusTestProfile;
import io.quarkus.test.junit.TestProfile;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Apart from the other tests, because one named injection point anywhere changes how Timefold builds its beans. */
@QuarkusTest
@TestProfile(NamedSolversTest.Logged.class)
class NamedSolversTest {

    private static final String LOG = "target/named-solvers.log";

    public static class Logged implements QuarkusTestProfile {
        @Override
        public Map<String, String> getConfigOverrides() {
            return Map.of("quarkus.log.file.enabled", "true", "quarkus.log.file.path", LOG);
        }
    }

    @Inject
    @Named("fast")
    SolverManager<?, ?> fast;

    @Inject
    @Named("slow")
    SolverManager<?, ?> slow;

    @Test
    void theyAreReported() {
        assertThat(Path.of(LOG)).content().contains("The named solvers [fast, slow] keep their phases");
    }
}
