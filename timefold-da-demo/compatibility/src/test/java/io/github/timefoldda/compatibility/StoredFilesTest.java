package io.github.timefoldda.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.github.timefoldda.compatibility.Release.Stored;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The plans that a release wrote still open whole, and its JSON results keep their fields and types. */
class StoredFilesTest {

    static Stream<Stored> stored() {
        return Release.all().stream().flatMap(release -> release.stored().stream());
    }

    static Stream<Stored> quickstarts() {
        return stored().filter(stored -> Demo.isQuickstart(stored.input()));
    }

    @ParameterizedTest
    @MethodSource("stored")
    void aPlanEvaluatesAsItDid(Stored stored) throws IOException {
        JsonNode then = Demo.read(stored.resultOf("evaluate"));

        JsonNode now = Demo.JSON.readTree(Demo.evaluate(stored.input(), stored.plan()));

        assertKeepsShape(then, now);
        // The path is written with the system's separator.
        ((ObjectNode) then.get(0)).remove("file");
        assertThat(now.get(0).properties()).containsAll(then.get(0).properties());
    }

    @ParameterizedTest
    @MethodSource("stored")
    void solveKeepsItsFields(Stored stored, @TempDir Path folder) throws IOException {
        String now = Demo.solve(stored.input(), folder.resolve(stored.plan().getFileName()));

        assertKeepsShape(Demo.read(stored.resultOf("solve")), Demo.JSON.readTree(now));
    }

    @ParameterizedTest
    @MethodSource("stored")
    void compareKeepsItsRunsAndTheirFields(Stored stored) throws IOException {
        JsonNode now = Demo.JSON.readTree(Demo.compare(stored.input()));

        for (JsonNode then : Demo.read(stored.resultOf("compare"))) {
            assertThat(now)
                    .filteredOn(run -> then.get("construction").equals(run.get("construction")))
                    .singleElement()
                    .satisfies(run -> assertKeepsShape(then, run));
        }
    }

    @ParameterizedTest
    @MethodSource("quickstarts")
    void aSolvedQuickstartFileIsWrittenBackUnchanged(Stored stored, @TempDir Path folder) throws IOException {
        Path again = folder.resolve("again.json");

        Demo.solve(stored.plan(), again);

        assertThat(Demo.read(again).toPrettyString())
                .isEqualTo(Demo.read(stored.plan()).toPrettyString());
    }

    private static void assertKeepsShape(JsonNode then, JsonNode now) {
        List<String> lost = new ArrayList<>(JsonShape.of(then));
        lost.removeAll(JsonShape.of(now));
        assertThat(lost)
                .as("What no longer holds of the JSON. Maybe add a field and leave the old one as it was.")
                .isEmpty();
    }
}
