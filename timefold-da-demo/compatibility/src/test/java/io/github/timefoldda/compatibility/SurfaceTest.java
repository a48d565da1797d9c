package io.github.timefoldda.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** No public class or member, custom property, command or flag of a release is lost or changes its type. */
class SurfaceTest {

    @ParameterizedTest
    @MethodSource("io.github.timefoldda.compatibility.Release#all")
    void everyPromiseIsKept(Release release) throws IOException {
        List<String> lost = new ArrayList<>(release.surface());

        lost.removeAll(Release.currentSurface());

        assertThat(lost)
                .as("What %s promised and is gone. Maybe keep the old form beside the new one.", release.version())
                .isEmpty();
    }

    @Test
    void theFirstReleaseIsOnRecordWithEveryKindOfPromise() throws IOException {
        Release first = new Release("0.1.0");

        assertThat(Release.all()).contains(first);
        assertThat(first.surface())
                .contains(
                        "java DaPhaseV2 has new()",
                        "property DaPhaseV2 polishEffort takes java.lang.String",
                        "command timefold-da-demo solve --seconds takes a decimal");
    }
}
