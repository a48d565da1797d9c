package io.github.timefoldda.demo.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import io.github.timefoldda.demo.instance.Instance;
import io.github.timefoldda.demo.instance.Truck;
import io.github.timefoldda.demo.run.Scorer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The fleet for a sheet of orders, from options or from a second sheet. A slash stands for a line break. */
class FleetSheetTest {

    private static final double HOUR = 3600;
    /** A tenth of a degree north of the depot, which is 11,119 m. */
    private static final String ORDERS = "name,lat,lon,weight (kg),volume,from/A,45.1,4,30,2,6:00";

    @TempDir
    Path folder;

    private InstanceFile withFleet(String fleet) throws IOException {
        Path file = Files.writeString(folder.resolve("vans.csv"), fleet.replace('/', '\n'));
        return Sheets.read(ORDERS, new FleetOptions(null, null, "45,4", "7:00-19:00", null, file));
    }

    @Test
    void optionsGiveLikeVehicles() {
        Instance instance = Sheets.read(
                        ORDERS, new FleetOptions(3, "Volume=4,weight=900", "45,0; 4,0", "5:30-14:00", 36.0, null))
                .instance();

        assertThat(instance.fleet())
                .hasSize(3)
                .last()
                .usingRecursiveComparison()
                .isEqualTo(Truck.plain("3", 0, new double[] {900, 4}, 5.5 * HOUR, 14 * HOUR));
        assertThat(instance.distances().between(0, 1)).isEqualTo(1112);
    }

    @Test
    void withoutOptionsNothingBindsAndALoadWithoutALimitIsNamed() {
        InstanceFile file = Sheets.read(ORDERS, new FleetOptions(null, "weight=50", "45, 4", null, null, null));

        assertThat(file.instance().fleetIsOpen()).isTrue();
        assertThat(file.instance().fleet().get(0).shiftStart())
                .isEqualTo(5.75 * HOUR); // 13 minutes before 6:00, in quarters.
        assertThat(file.warnings()).singleElement().asString().contains("no capacity limits \"volume\"");
    }

    @Test
    void aSecondSheetGivesAMixedFleetWhoseBlanksTheOptionsFill() throws IOException {
        InstanceFile file = withFleet(
                "Vehicles/name;count;capacity (kg);max volume;lat;lon;to;max hours;fixed cost;cost per km;speed/"
                        + "van;2;900;4,5;;;;7,5;40;0,5;36/bike;;80;1;45,2;4;12:00;;;0,1;36");

        assertThat(file.instance().fleet())
                .extracting(
                        Truck::name,
                        Truck::startNode,
                        Truck::capacity,
                        Truck::shiftStart,
                        Truck::shiftEnd,
                        Truck::maxDuration)
                .containsExactly(
                        tuple("van 1", 0, new double[] {900, 4.5}, 7 * HOUR, 19 * HOUR, 7.5 * HOUR),
                        tuple("van 2", 0, new double[] {900, 4.5}, 7 * HOUR, 19 * HOUR, 7.5 * HOUR),
                        tuple("bike", 2, new double[] {80, 1}, 7 * HOUR, 12 * HOUR, Double.POSITIVE_INFINITY));
        assertThat(Scorer.evaluate(file.instance(), List.of(List.of(0))).cost())
                .isCloseTo(40 + 0.5 * 2 * 11.12, within(1e-4));
        assertThat(file.instance().measures().costUnit()).isEmpty();
        assertThat(file.warnings()).isEmpty();
    }

    private InstanceFile read(String orders, String fleet) throws IOException {
        Path file = Files.writeString(folder.resolve("vans.csv"), fleet.replace('/', '\n'));
        return Sheets.read(orders, new FleetOptions(null, null, "45,4", null, null, file));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            number,capacity/412,9/415,9           | 2 | It is read as names
            number,capacity/1,9/2,9/3,9           | 3 | It is read as names
            type,number,capacity/van,3,9/car,1,9  | 4 | It is read as counts
            """)
    void aNumberCountsOrNamesVehiclesAndTheUserIsTold(String fleet, int size, String warning) throws IOException {
        InstanceFile file = read("lat,lon,load/45.1,4,1", fleet);

        assertThat(file.instance().fleet()).hasSize(size);
        assertThat(file.warnings()).singleElement().asString().contains(warning, "--fleet-column");
    }

    @Test
    void theFleetSharesTheDayAndTheDecimalMarkOfTheOrders() throws IOException {
        Instance instance = read(
                        "lat|lon|parcel weight|to/45,1|4|7|2031-03-05 01:30",
                        "truck id|truck capacity|truck start|truck end/T|2.500|2031-03-04 21:00|2031-03-05 05:00")
                .instance();

        assertThat(instance.fleet())
                .extracting(Truck::name, Truck::capacity, Truck::shiftStart, Truck::shiftEnd)
                .containsExactly(tuple("T", new double[] {2500}, 21 * HOUR, 29 * HOUR));
        assertThat(instance.customers().get(0).closes()).isEqualTo(25.5 * HOUR);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            crates/3                  | capacity (kg)/900      | have different units
            volume/3                  | payload t/2            | have different units
            weight/3 kg               | capacity (lbs)/900     | have different units
            to/2031-03-04 10:00       | name,to/van,2031-03-05 16:00 | is on another day
            """)
    void refusesAFleetThatDoesNotGoWithTheOrders(String orders, String fleet, String message) {
        assertThatThrownBy(() -> read("lat,lon," + orders.replace("/", "/45.1,4,"), fleet))
                .hasMessageContaining(message)
                .hasMessageContaining("--fleet-column");
    }

    @Test
    void speedsThatDifferAreNamedAsNotRead() throws IOException {
        assertThat(withFleet("name,weight,volume,speed/van,1,1,50/bike,1,1,15").warnings())
                .singleElement()
                .asString()
                .contains("vans.csv: not read: \"speed\"");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            name,capacity/van,9           | 1: the orders have 2 loads, and a capacity does not say which
            name,weight (t)/van,9         | 1: "weight (t)" and the orders' "weight (kg)" have different units
            name,weight/van,              | 2: "weight" is empty
            name,count/van,1.5            | 2: "1.5" in "count" must be a whole number
            name,count/van,1e9            | 2: there are more vehicles than the limit
            name,from/van,20:00           | 2: with --shift, this vehicle's shift ends before it starts
            name,capacity                 | 1: no vehicle is listed
            """)
    void refusesABadFleet(String fleet, String message) {
        assertThatThrownBy(() -> withFleet(fleet)).hasMessageContaining("vans.csv:" + message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            100        | 45,4     | 8:00       | Maybe write --capacity weight=100,volume=100
            height=2   | 45,4     | 8:00       | --capacity is "height=2"
            volume=-1  | 45,4     | 8:00       | --capacity is
            volume=1   | 45,1,4,2 | 8:00       | --depot is "45,1,4,2"
            volume=1   | 95,4     | 8:00       | --depot is
            volume=1   | 45,4     | 17:00-8:00 | --shift is
            """)
    void refusesABadOption(String capacity, String depot, String shift, String message) {
        assertThatThrownBy(() -> Sheets.read(ORDERS, new FleetOptions(1, capacity, depot, shift, null, null)))
                .hasMessageContaining(message);
    }
}
