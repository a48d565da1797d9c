package io.github.timefoldda.demo.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import io.github.timefoldda.demo.instance.Customer;
import io.github.timefoldda.demo.instance.Instance;
import io.github.timefoldda.demo.instance.Truck;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In the texts, a slash stands for a line break. */
class OrderSheetTest {

    private static final int HOUR = 3600;
    private static final String PLAIN =
            "name,lat,lon,weight,from,to,minutes/Crêperie,45.78,4.8,12.5,8:00,13:30,15/Inn,45.7,4.9,1200,,,";

    @Test
    void readsEachColumnAndSaysWhatItTookItFor() {
        InstanceFile file = Sheets.read(PLAIN);
        Instance instance = file.instance();

        assertThat(instance.customers())
                .extracting(
                        Customer::name,
                        visit -> visit.demand()[0],
                        Customer::opens,
                        Customer::closes,
                        Customer::serviceTime)
                .containsExactly(
                        tuple("Crêperie", 12.5, 8.0 * HOUR, 13.5 * HOUR, 900.0),
                        tuple("Inn", 1200.0, 0.0, Double.POSITIVE_INFINITY, 0.0));
        assertThat(instance.distances().coordinates().y()).containsExactly(45.76, 45.78, 45.7);
        assertThat(instance.distances().coordinates().x()).containsExactly(4.83, 4.8, 4.9);
        assertThat(file.account()).contains("  weight   load", "  to       latest start of service");
        assertThat(file.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Name;Latitude;Longitude;weight;From;To;Minutes/Crêperie;45,78;4,8;12,5;08:00;13:30;15/Inn;45,7;4,9;1.200,0;;;",
                "sep=;/name;lat;lng;weight;from;to;minutes;/Crêperie;45.78;4.8;12.5;8h00;13u30;0:15;/Inn;45.7;4.9;1 200;-;-;-;",
                "Round \"north, Monday//,,,/name,lat,lon,weight,from,to,minutes//Crêperie,45.78,4.8,12.5,8:00 AM,1:30 PM,15 min/,,,,,,/Inn,45.7,4.9,\"1,200.00\",,,",
                "SERVICE (s)\tDue time\tready_time\tweight\tLONG\tLAT\tCustomer/900\t13:30:00\t08:00:00\t1.25e1\t4.8\t45.78\tCre\u0302perie/\t\t\t1200\t4.9\t45.7\t Inn ",
                "\uFEFFname, lat, lon, weight, Time window, minutes of service/\"Crêperie\", \"45,78\", \"4,8\", \"12,5\", 8:00 - 13:30, 15/Inn, \"45,7\", \"4,9\", 1200, , ",
                "name,lat,lon,weight,from,to,serviceDurationMinutes/Crêperie,45.78,4.8,12.5,2030-05-06 08:00,2030-05-06T13:30:00,15/Inn,45.7,4.9,1200,,,/Total,91.48,9.7,1212.5,,,15"
            })
    void everyWayToSaveItGivesTheSameProblem(String text) {
        assertThat(Sheets.read(text).instance())
                .usingRecursiveComparison()
                .isEqualTo(Sheets.read(PLAIN).instance());
    }

    @Test
    void aCodePageIsGuessedOrGiven(@TempDir Path folder) throws IOException {
        InstanceFile western =
                Sheets.read(PLAIN.replace('/', '\n').getBytes(Charset.forName("windows-1252")), Sheets.TWO_VANS);
        Charset cyrillic = Charset.forName("windows-1251");
        Path file = Files.writeString(folder.resolve("in.csv"), "name,lat,lon\nРынок,45.7,4.9", cyrillic);

        assertThat(western.instance().customers().get(0).name()).isEqualTo("Crêperie");
        assertThat(western.notes()).singleElement().asString().contains("--encoding");
        assertThat(InstanceFile.read(file, new ReadRequest(null, cyrillic, Sheets.TWO_VANS), share -> {})
                        .instance()
                        .customers()
                        .get(0)
                        .name())
                .isEqualTo("Рынок");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "name,lat,lon,load,pickup/A,45.7,4.8,5,b/B,45.8,4.8,,/C,45.9,4.8,7,",
                "id,lat,lon,load,delivery id/1,45.7,4.8,,0/2,45.8,4.8,5,1/3,45.9,4.8,7,0",
                "name,lat,lon,load,pair/A,45.7,4.8,-5,x/B,45.8,4.8,5,x/C,45.9,4.8,7,",
                "name,lat,lon,load,link,type/A,45.7,4.8,5,B,Delivery/B,45.8,4.8,5,A,Pick-up/C,45.9,4.8,7,,",
                "order,lat,lon,load,type/17,45.7,4.8,5,D/17,45.8,4.8,5,P/18,45.9,4.8,7,D",
                "id,lat,lon,load,type/17,45.7,4.8,5,D/17,45.8,4.8,5,P/18,45.9,4.8,7,D"
            })
    void aPairIsLinkedFromEitherSideOrByAKey(String text) {
        assertThat(Sheets.read(text).instance().customers())
                .extracting(Customer::pickupNode, visit -> visit.demand()[0], Customer::collected)
                .containsExactly(
                        tuple(2, 5.0, null),
                        tuple(Customer.FROM_DEPOT, 0.0, new double[] {5}),
                        tuple(Customer.FROM_DEPOT, 7.0, null));
    }

    @Test
    void goodsGoBackToTheDepotAndARowMayBeTheDepot() {
        Instance instance = Sheets.read(
                        "name,lat,lon,demand,returns,type,from,to/Yard,45.6,4.7,,,depot,6:00,14:00/A,45.7,4.8,5,2,,,/B,45.8,4.8,4,,pickup,,",
                        new FleetOptions(1, "9", null, null, null, null))
                .instance();

        assertThat(instance.customers())
                .extracting(visit -> visit.demand()[0], visit -> visit.collected()[0])
                .containsExactly(tuple(5.0, 2.0), tuple(0.0, 4.0));
        assertThat(instance.distances().coordinates().y()[0]).isEqualTo(45.6);
        assertThat(instance.fleet())
                .extracting(Truck::shiftStart, Truck::shiftEnd)
                .containsExactly(tuple(6.0 * HOUR, 14.0 * HOUR));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            lat,lon,load,skill,phone/45.7,4.8,1,lift,555     | in.csv: not read: "skill".
            lat,lon,load,/45.7,4.8,1,cold                    | not read: "column 4"
            lat,lon,load,type/45.7,4.8,1,bakery              | not read: "type"
            lat,lon/45.7,4.8                                 | no column holds a load, so --capacity limits nothing
            lat,lon,load,to/45.7,4.8,1                       | in.csv:2: this row has fewer cells
            lat,lon,load,to/45.7,4.8,1,9                     | in.csv:2: "9" in "to" is read as 09:00
            lat,lon,load,service/45.7,4.8,1,600              | in.csv:2: the service takes 600 minutes
            lat,lon,load/4.8,45.7,1                          | a latitude and a longitude are swapped
            name,lat,lon,load/Total,45.7,4.8,1/Total,,,1     | in.csv:3: this row is taken for a total
            lat,lon,load,name/45.7,4.8,1,/45.6,4.8,,Depot    | in.csv:3: this depot is not read
            """)
    void namesWhatItDoesNotReadOrCannotBelieve(String text, String warning) {
        assertThat(Sheets.read(text).warnings()).singleElement().asString().contains(warning);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            name,address/A,High Street                       | 1: no header names a latitude and a longitude
            lat,lon,latitude/1,2,3                           | 1: both "lat" and "latitude" may be the latitude
            lat,lon/45.7,                                    | 2: "lon" is empty
            lat,lon,load/deg,deg,kg/45,4,1                   | 2: "deg" in "lat" is not a number. If this row holds units
            pickup lat,pickup lon,drop lat,drop lon/1,2,3,4  | 1: a row holds both a pickup and a delivery
            lat,lon,weight/45,4,10 kg                        | 2: "10 kg" in "weight" is not a number. Maybe move its unit
            lat,lon/145.7,4                                  | 2: "145.7" in "lat" must be from -90 to 90
            lat,lon/45,7,4,8                                 | 2: this row has 4 cells, but the header has 2
            lat,lon,note/45,4,"open/46,4,x/47,4,y            | 2: a cell runs on over the next rows
            lat,lon,name/45,4,"a"b                           | 2: this row is not valid CSV
            lat;lon;load/45,7;4,8;1.200                      | 2: "1.200" in "load" may have a decimal mark or a thousands separator. Maybe write 1200, or else 1.2.
            lat,lon,load/45.7,4.8,"1,200"                    | 2: "1,200" in "load" may have a decimal mark
            lat,lon,load/45.7,4.8,#REF!                      | 2: "#REF!" in "load" is not a number
            lat,lon,load/45.7,4.8,-3                         | 2: a load is negative outside a pair
            lat,lon,from/45.7,4.8,8.30                       | 2: "8.30" in "from" is not clearly a time
            lat,lon,from/45.7,4.8,480                        | 2: "480" in "from" is not clearly a time
            lat,lon,from,to/45.7,4.8,22:00,2:00              | 2: "2:00" in "to" is before the start at 22:00
            lat,lon,to/45,4,6.5.30 8:00/45,4,7.5.30 8:00     | 3: "7.5.30 8:00" in "to" is on another day
            lat,lon,service/45.7,4.8,10:00                   | 2: "10:00" in "service" may be hours and minutes
            name,lat,lon,pickup/A,45,4,Z                     | 2: "Z" in "pickup" is the id or name of no other row
            name,lat,lon,pickup/A,45,4,B/B,45,4,A            | 3: "A" in "pickup" puts a stop into two pairs
            name,lat,lon,pickup/A,45,4,/B,45,4,A/C,45,4,A    | 4: "A" in "pickup" puts a stop into two pairs
            name,lat,lon,pair/A,45,4,x/B,45,4,x              | 2: "x" in "pair" links two rows, but nothing says which is the pickup
            name,lat,lon,pair/A,45,4,x                       | 2: "x" in "pair" stands in no other row
            name,lat,lon,load,pickup/A,45,4,3,/B,45,4,4,A    | 3: this delivery has a load of 4, but its pickup on line 2 has 3
            """)
    void refusesWhatIsAmbiguousWithTheRowAndTheCause(String text, String message) {
        assertThatThrownBy(() -> Sheets.read(text))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("in.csv:" + message);
    }
}
