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
                "name,Stop Latitude,Stop Longitude,weight,visit_earliest,visit_latest,stay (min)/Crêperie,45.78,4.8,12.5,8:00,13:30,15/Inn,45.7,4.9,\"1,200\",,,",
                "name;GPS;weight;from (min);to (min);minutes/Crêperie;45,78 4,8;12,5 kg;480;810;15/Inn;45,7 4,9;1200 kg;;;",
                "name,location,weight,window,minutes,aisle_section/Crêperie,POINT (4.8 45.78),12.5,8:00-1:30 PM,15,/Inn,POINT (4.9 45.7),1200,,,",
                "name;lat;lon;weight;from;to;service/Crêperie;45,78;4,8;12,5;0,333333333;0,5625;0,010416667/Inn;45,7;4,9;1.200;;;",
                "name,lat,lon,weight,from,to,minutes/Crêperie,45.78,4.8,12.5,2031-03-04T08:00+01:00,2031-03-04T13:30:00+0100,15/Inn,45.7,4.9,1200,,,",
                "name,lat,lon,weight,from,to,serviceDurationMinutes/Crêperie,45.78,4.8,12.5,2030-05-06 08:00,2030-05-06T13:30:00,15/Inn,45.7,4.9,1200,,,/Total,91.48,9.7,1212.5,,,15"
            })
    void everyWayToSaveItGivesTheSameProblem(String text) {
        assertThat(Sheets.read(text).instance())
                .usingRecursiveComparison()
                .isEqualTo(Sheets.read(PLAIN).instance());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            window/1:00-3:30 PM                           | 13 | 15.5
            window/11-1 pm                                | 11 | 13
            window/9:00-5:00 PM                           | 9  | 17
            window/12:00-2:00 PM                          | 12 | 14
            window/8:00-10:00 AM                          | 8  | 10
            window/1:00 PM-3:00                           | 13 | 15
            window/10:00-2:00 AM                          | 22 | 26
            window/23:00-1:00                             | 23 | 25
            from,to/2031-03-31 21:00,2031-04-01 03:00     | 21 | 27
            from,to/31.3.2031 21:00,1.4.2031 03:00        | 21 | 27
            """)
    void aWindowIsReadAsPeopleMeanIt(String columns, double from, double to) {
        Customer visit = Sheets.read("lat,lon," + columns.replace("/", "/45.7,4.8,"))
                .instance()
                .customers()
                .get(0);

        assertThat(visit.opens()).isEqualTo(from * HOUR);
        assertThat(visit.closes()).isEqualTo(to * HOUR);
    }

    @Test
    void aDropAndACollectionAtOneDoorAreNoPair() {
        assertThat(Sheets.read("id,type,lat,lon,crates/7,drop,45.7,4.8,5/7,collect,45.7,4.8,3")
                        .instance()
                        .customers())
                .extracting(Customer::pickupNode, visit -> visit.demand()[0], Customer::collected)
                .containsExactly(
                        tuple(Customer.FROM_DEPOT, 5.0, null), tuple(Customer.FROM_DEPOT, 0.0, new double[] {3}));
    }

    @ParameterizedTest
    @ValueSource(strings = {"delivery ref", "Shipment No"})
    void aLinkThatNamesNoRowIsTheRowsOwnId(String header) {
        InstanceFile file = Sheets.read(header + ",lat,lon,load/X7,45.7,4.8,1/X8,45.8,4.8,2");

        assertThat(file.instance().hasPairs()).isFalse();
        assertThat(file.instance().customers()).extracting(Customer::name).containsExactly("X7", "X8");
        assertThat(file.warnings()).isEmpty();
    }

    @Test
    void theRowWhoseIdIsDepotIsTheDepot() {
        Instance instance = Sheets.read("id,name,lat,lon/Depot,Yard,45.6,4.7/1,Inn,45.7,4.8", FleetOptions.NONE)
                .instance();

        assertThat(instance.customers()).extracting(Customer::name).containsExactly("Inn");
        assertThat(instance.distances().coordinates().y()[0]).isEqualTo(45.6);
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
            lat,lon,load,service/45.7,4.8,1,0.25             | in.csv:2: no service takes a minute
            lat,lon,load,service/45.7,4.8,1,express          | not read: "service"
            name,lat,lon,load,pickup/A,45.7,4.8,1,Z          | not read: "pickup"
            id,lat,lon,load,pickup/1,45.7,4.8,1,/2,45.7,4.9,1,1 | If they are amounts, add --column returns="pickup".
            lat,lon,chilled weight/45.7,4.8,1                | "chilled weight" is taken for the load. If it is not, add --column ignore="chilled weight".
            lat,lon,load,unit weight/45.7,4.8,1,2            | not read: "unit weight"
            lat,lon,load,actual start/45.7,4.8,1,8:00        | not read: "actual start"
            lat,lon,load,ship to/45.7,4.8,1,Dock 4           | not read: "ship to"
            lat,lon,load,from,to/45.7,4.8,1,22:00,2:00       | "2:00" in "to" is read as 26:00
            lat,lon,load,from,to/45.7,4.8,1,2:00,4:00 PM     | "2:00" in "from" is read as a time of the morning
            lat,lon,load/45.7,4.8,3/45.6,4.8,4/,,7           | in.csv:4: this row is taken for a total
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
            lat,lon,weight/45,4,10 kg/45,4,2 t               | 2: "10 kg" in "weight" is not a number. Maybe give all cells
            lat,lon,size/45,4,3x4                            | 2: "3x4" in "size" is not a number
            site lat,site lon/45.7,4.8/n.a.,4.9              | 3: "n.a." in "site lat" is not a number
            lat,lon/145.7,4                                  | 2: "145.7" in "lat" must be from -90 to 90
            lat,lon/45,7,4,8                                 | 2: this row has 4 cells, but the header has 2
            lat,lon,note/45,4,"open/46,4,x/47,4,y            | 2: a cell runs on over the next rows
            lat,lon,name/45,4,"a"b                           | 2: this row is not valid CSV
            lat;lon;load/45.7;4.8;1.200                      | 2: "1.200" in "load" may have a decimal mark or a thousands separator. Maybe write 1200, or else 1.2.
            lat,lon,load/45,4,"1,200"                        | 2: "1,200" in "load" may have a decimal mark
            lat,lon,load/45.7,4.8,"1,200"/45.7,4.8,"2,5"     | 2: "1,200" in "load" may have a decimal mark
            lat,lon,load,note/45,4,2,500,/45,4,3,            | 2: this row has 5 cells, but the header has 4
            lat,lon,load/45.7,4.8,3/45.6,4.8,4/,,8           | 4: "lat" is empty
            lat,lon,volume (l),empties (crates)/45,4,3,1     | 1: "empties (crates)" and the orders' "volume (l)" have different units
            lat,lon,from,to/45,4,9:00Z,10:00+02:00           | 2: "10:00+02:00" in "to" has another offset
            lat,lon,from/45,4,9:00-10:00                     | 2: "9:00-10:00" in "from" is not one time of day
            name,gps/A,"45.7, 4.8"/B,"45,7"                  | 3: "45,7" in "gps" is not a latitude and a longitude
            vehicle,stop,type,arrival,service start,lat,lon  | 1: this is a plan that the demo wrote
            lat,lon,load/45.7,4.8,#REF!                      | 2: "#REF!" in "load" is not a number
            lat,lon,load/45.7,4.8,-3                         | 2: a load is negative outside a pair
            lat,lon,from/45.7,4.8,8.30                       | 2: "8.30" in "from" is not clearly a time
            lat,lon,from/45.7,4.8,480                        | 2: "480" in "from" is not clearly a time
            lat,lon,from,to/45.7,4.8,12:00,8:00              | 2: "8:00" in "to" is before the start at 12:00
            lat,lon,to/45,4,6.5.30 8:00/45,4,7.5.30 8:00     | 3: "7.5.30 8:00" in "to" is on another day
            lat,lon,service/45.7,4.8,10:00                   | 2: "10:00" in "service" may be hours and minutes
            name,lat,lon,pickup/A,45,4,Z/B,45,4,A            | 2: "Z" in "pickup" is the id or name of no other row
            name,lat,lon,pickup/A,45,4,B/B,45,4,A            | 3: "A" in "pickup" puts a stop into two pairs
            name,lat,lon,pickup/A,45,4,/B,45,4,A/C,45,4,A    | 4: "A" in "pickup" puts a stop into two pairs
            name,lat,lon,pair/A,45,4,x/B,45,4,x              | 2: "x" in "pair" links two rows, but nothing says which is the pickup
            name,lat,lon,pair/A,45,4,x/B,45,4,y/C,45,4,y     | 2: "x" in "pair" stands in no other row
            name,lat,lon,load,pickup/A,45,4,3,/B,45,4,4,A    | 3: this delivery has a load of 4, but its pickup on line 2 has 3
            """)
    void refusesWhatIsAmbiguousWithTheRowAndTheCause(String text, String message) {
        assertThatThrownBy(() -> Sheets.read(text))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("in.csv:" + message);
    }
}
