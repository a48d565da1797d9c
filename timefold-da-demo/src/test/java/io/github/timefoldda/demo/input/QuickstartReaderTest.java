package io.github.timefoldda.demo.input;

import static io.github.timefoldda.demo.Samples.edited;
import static io.github.timefoldda.demo.Samples.parse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.timefoldda.demo.Samples;
import io.github.timefoldda.demo.instance.Customer;
import io.github.timefoldda.demo.instance.Instance;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class QuickstartReaderTest {

    private static final int HOUR = 3600;
    private static final String DAY = Samples.text("day.json");

    @Test
    void theLatestEndBoundsTheEndOfService() {
        assertThat(parse(DAY).customers().get(1))
                .usingRecursiveComparison()
                .isEqualTo(new Customer("Florist", 2, new double[] {2}, 9 * HOUR, 12 * HOUR - 600, 600, null)
                        .statedAs(new Customer.StatedWindow(9.0 * HOUR, 12.0 * HOUR, true)));
    }

    @Test
    void offsetsNameTheSameMoments() {
        String withOffsets = DAY.replace(":00\"", ":00+02:00\"").replace("T13:00:00+02:00", "T11:00:00Z");

        assertThat(parse(withOffsets)).usingRecursiveComparison().isEqualTo(parse(DAY));
    }

    @Test
    void aNameHoldsNoControlCharacter() {
        assertThat(parse(edited("day.json", "Florist", "a\\u001b[2J\\nb"))
                        .customers()
                        .get(1)
                        .name())
                .isEqualTo("a [2J b");
    }

    @Test
    void routesInTheFileAreTheStart() {
        Instance instance = parse(edited("day.json", "\"visits\": []", "\"visits\": [\"d\", \"a\"]"));

        assertThat(instance.initialRoutes()).containsExactly(List.of(3, 0), List.of());
    }

    @Test
    void writingBackFillsTheRoutesRenewsWhatFollowsAndKeepsTheRest() {
        InstanceFile file = Samples.file(edited(
                "day.json",
                "\"id\": \"a\",",
                "\"id\": \"a\", \"price\": 1.50, \"vehicle\": \"blue\", \"departureTime\": null,"));
        List<List<Integer>> routes = List.of(List.of(0, 1, 3), List.of(2));

        JsonNode written = file.quickstart().withRoutes(file.instance(), routes);

        assertThat(written.at("/vehicles/0/visits")).hasToString("[\"a\",\"b\",\"d\"]");
        assertThat(written.at("/visits/0/price")).hasToString("1.50");
        assertThat(written.at("/visits/0/vehicle").asText()).isEqualTo("red");
        assertThat(written.at("/visits/0/departureTime").asText()).isEqualTo("2030-05-06T08:15:00");
        assertThat(written.at("/visits/1").has("vehicle")).isFalse();
        assertThat(parse(written.toString()))
                .usingRecursiveComparison()
                .isEqualTo(file.instance().startingFrom(routes));
    }

    @ParameterizedTest
    @ValueSource(strings = {"%s", "{\"modelInput\": %s}"})
    void theCurrentFormIsReadAndWrittenBackAsItCame(String wrapper) {
        String current = DAY.replace("\"visits\": []", "\"visitIds\": []")
                .replace("\"serviceDuration\": 900", "\"serviceDurationMinutes\": 15")
                .replace("[45.78, 4.8]", "{\"latitude\": 45.78, \"longitude\": 4.8}");
        InstanceFile file = Samples.file(wrapper.replace("%s", current));
        List<List<Integer>> routes = List.of(List.of(1, 0), List.of());
        JsonNode written = file.quickstart().withRoutes(file.instance(), routes);

        assertThat(file.instance()).usingRecursiveComparison().isEqualTo(parse(DAY));
        assertThat(file.warnings()).isEmpty();
        assertThat(written.findValue("vehicles").get(0).get("visitIds")).hasToString("[\"b\",\"a\"]");
        assertThat(written.findValue("vehicles").get(0).has("visits")).isFalse();
        assertThat(written.has("modelInput")).isEqualTo(wrapper.contains("modelInput"));
        assertThat(parse(written.toString()).initialRoutes()).isEqualTo(routes);
    }

    @Test
    void routesThatWereWrittenBesideStaleVisitIdsWin() {
        String both = edited("day.json", "\"visits\": []", "\"visitIds\": [\"a\"], \"visits\": [ ]")
                .replace("\"visits\": []", "\"visitIds\": [], \"visits\": [\"a\"]");

        assertThat(parse(both).initialRoutes()).containsExactly(List.of(), List.of(0));
    }

    @Test
    void numbersMayBeTypedAsText() {
        assertThat(parse(DAY.replaceAll("(?<=[ \\[])([\\d.]+)(?=[,}\\]])", "\" $1\"")))
                .usingRecursiveComparison()
                .isEqualTo(parse(DAY));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "demand": 2      | "kilos": 2, "skills": ["lift"]          | not read in the visits: "kilos", "skills"
            "demand": 2      | "demand": 2, "Demand": 50               | not read in the visits: "Demand"
            "capacity": 7,   | "capacity": 7, "shiftEnd": "12:00",     | not read in the vehicles: "shiftEnd"
            "capacity": 7,   | ''                                      | no "capacity" for vehicle "blue"
            "vehicles"       | "roadworks": [1], "vehicles"            | not read in the plan: "roadworks"
            "vehicles"       | "endDateTime": "2030-05-06T12:00", "vehicles" | "endDateTime" is not read
            "demand": 2      | "demand": 2, "vehicle": "red"           | the "vehicle" of a visit is not read
            [45.79, 4.85]    | [4.85, 45.79]                           | km from the nearest depot. Maybe a latitude and a longitude are swapped
            [45.79, 4.85]    | [0, 0]                                  | "Florist" is 5107 km from the nearest depot
            """)
    void namesWhatItDoesNotReadOrCannotBelieve(String passage, String replacement, String warning) {
        assertThat(Samples.file(edited("day.json", passage, replacement)).warnings())
                .singleElement()
                .asString()
                .contains(warning);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "demand": 2                | "demand": -2           | in:9: the demand of visit "b" must be 0 or more
            "location": [45.79, 4.85], | ''                     | in:9: the location of visit "b" is missing
            [45.79, 4.85]              | [145.79, 4.85]         | in:9: the latitude in the location of visit "b" must be from -90 to 90
            "id": "b"                  | "id": "a"              | in:9: two visits have the id "a"
            T12:00:00                  | T09:05:00              | in:9: the window of visit "b" is too short
            T12:00:00                  | T12:00:00Z             | in:9: the maxEndTime of visit "b" has a time offset
            T12:00:00                  | noon                   | in:9: the maxEndTime of visit "b" must be a date and time
            "demand": 2                | "demand": "2 kg"       | in:9: the demand of visit "b" must be a number
            "demand": 2                | "serviceDurationMinutes": 9 | in:9: the serviceDuration and the serviceDurationMinutes
            PT10M                      | soon                   | in:9: the serviceDuration of visit "b" must be a number of seconds
            "visits": []               | "visits": ["z"]        | in:4: visit "z" is on a route, but not in "visits"
            "visits": []               | "visits": ["a", "a"]   | in:4: visit "a" is on the routes twice
            "demand": 2                | "demand": 2, "demand": 3 | in:9: invalid JSON: Duplicate field
            """)
    void refusesWithTheLineAndTheCause(String passage, String replacement, String message) {
        assertThatThrownBy(() -> parse(edited("day.json", passage, replacement)))
                .hasMessageStartingWith(message);
    }

    @Test
    void refusesEveryCut() {
        for (int length = 1; length < DAY.strip().length(); length++) {
            String cut = DAY.substring(0, length);
            assertThatThrownBy(() -> parse(cut))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("invalid JSON");
        }
    }
}
