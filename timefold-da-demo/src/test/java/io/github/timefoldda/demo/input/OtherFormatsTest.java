package io.github.timefoldda.demo.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.timefoldda.demo.instance.Rounding;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files of formats that are not read, and of dialects that look like them. A slash stands for a line break. */
class OtherFormatsTest {

    private static InstanceFile read(String text) {
        return InstanceFile.parse("in", text.replace('/', '\n').getBytes(UTF_8), null);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {"vehicles": [], "jobs": []}            | VROOM
            {"services": []}                        | GraphHopper
            {"model": {"globalStartTime": ""}}      | Google
            {"type": "FeatureCollection"}           | GeoJSON
            <instance>                              | XML
            NAME: a/SIZE: 3/ROUTE-TIME: 9/NODES     | Sartori
            """)
    void aKnownFormatIsNamed(String text, String name) {
        assertThatThrownBy(() -> read(text)).hasMessageContaining(name).hasMessageContaining("is not supported");
    }

    @Test
    void mixedBackhaulsAreGoodsThatAreHandedBack() {
        InstanceFile file =
                read("TYPE: MVRPB/DIMENSION: 2/CAPACITY: 9/EDGE_WEIGHT_TYPE: EUC_2D/NODE_COORD_SECTION/1 0 0/2 30 40/"
                        + "PICKUP_AND_DELIVERY_SECTION/1 0 0 999 0 0 0/2 0 0 999 0 4 5/EOF");

        assertThat(file.instance().customers().get(0).demand()).containsExactly(5);
        assertThat(file.instance().customers().get(0).collected()).containsExactly(4);
    }

    @Test
    void namedDegreesAreNotRoundedWithWindowsEither() {
        InstanceFile file =
                read("TYPE: CVRPTW/DIMENSION: 2/EDGE_WEIGHT_TYPE: EUC_2D/NODE_COORD_SECTION/0 48.1 2.2 A/1 48.9 3.05 B/"
                        + "TIME_WINDOW_SECTION/0 0 99/1 0 99/EOF");

        assertThat(file.instance().distances().rounding()).isEqualTo(Rounding.EXACT);
        assertThat(file.notes()).singleElement().asString().contains("look like degrees");
    }
}
