package io.github.timefoldda.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;

/** Records the pom's version in {@code releases}. Its name keeps it out of a build that does not ask for it. */
class RecordRelease {

    @Test
    void recordThisVersion() throws IOException {
        Release release = new Release(System.getProperty("release.version"));

        release.write();

        assertThat(release.stored()).isNotEmpty();
    }
}
