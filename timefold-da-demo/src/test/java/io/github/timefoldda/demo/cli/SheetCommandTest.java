package io.github.timefoldda.demo.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Sheets of orders from the command line to the outputs. In the texts, a slash stands for a line break. */
class SheetCommandTest {

    @TempDir
    Path folder;

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text.replace('/', '\n'));
    }

    private Invocation solve(String orders, Object... options) throws IOException {
        Stream<Object> usual = Stream.of("solve", write("in.csv", orders), "--depot", "51,3.7", "--seconds", "0");
        return Invocation.of(Stream.concat(usual, Stream.of(options)).toArray());
    }

    @Test
    void theUserSaysWhatEachColumnIs() throws IOException {
        Path stops = folder.resolve("stops.csv");
        Invocation run = solve(
                "Kunde,N,O,Brutto,qty,Dauer,from/Inn,51.1,3.7,60,1,600,yard 2",
                "--fleet",
                write("vans.csv", "Wagen,Nutzlast/Blue,80"),
                "--column",
                "name=Kunde",
                "--column",
                "lat=N",
                "--column",
                "lon=column 3",
                "--column",
                "demand=brutto",
                "--column",
                "service (s)=Dauer",
                "--column",
                "ignore=from",
                "--fleet-column",
                "name=Wagen",
                "--fleet-column",
                "capacity=Nutzlast",
                "--out",
                stops,
                "--json");

        assertThat(run.exitCode()).as(run.toString()).isZero();
        assertThat(Files.readAllLines(stops)).contains("Blue,1,visit,Inn,08:13,08:13,08:23,,,60,0,11.1,51.1,3.7,2");
        JsonNode result = run.json().get(0);
        assertThat(result.get("notRead")).extracting(JsonNode::asText).containsExactly("qty", "from");
        assertThat(result.get("warnings"))
                .singleElement()
                .asString()
                .contains("not read", "qty")
                .doesNotContain("from\\\"");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            demand            | must be NAME=HEADER
            demand=mass       | names "mass", but the columns are "lat", "lon", "Brutto"
            heaviness=Brutto  | "Brutto" cannot be read as "heaviness" here. Maybe use one of
            """)
    void aWrongChoiceIsRefused(String choice, String message) throws IOException {
        Invocation run = solve("lat,lon,Brutto/51.1,3.7,60", "--column", choice);

        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).contains(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            lat,lon,latitude/51.1,3.7,51.2
            lat,lon,due/51.1,3.7,2031-03-04
            lat,lon,to,to/51.1,3.7,9:00,10:00
            lat,lon,size/51.1,3.7,3x4
            lat,lon,service (slots)/51.1,3.7,2
            lat,lon,weight,returns (crates)/51.1,3.7,5,2
            lat,lon,shipment/51.1,3.7,7/51.2,3.7,7
            """)
    void theOptionThatARefusalShowsMendsIt(String orders) throws IOException {
        Invocation refusal = solve(orders);
        Matcher option = Pattern.compile("--column (\\w*=?\"[^\"]+\")").matcher(refusal.err());

        assertThat(refusal.exitCode()).isEqualTo(2);
        assertThat(option.find()).as(refusal.err()).isTrue();
        assertThat(solve(orders, "--column", option.group(1).replace("\"", "")).exitCode())
                .isZero();
    }

    @Test
    void eachStopLeadsBackToItsOrder() throws IOException {
        Path stops = folder.resolve("stops.csv");
        solve(
                "id,order no,name,address,type,lat,lon/a,=7,Mill,Dike 1,pickup,51.1,3.7//b,=7,Inn,Quay 2,delivery,51.2,3.7",
                "--out",
                stops);

        assertThat(Files.readAllLines(stops))
                .anyMatch(line -> line.endsWith(",row,partner row,order,address"))
                .anyMatch(line -> line.contains(",pickup,a,Mill,") && line.endsWith(",2,4,'=7,Dike 1"))
                .anyMatch(line -> line.contains(",delivery,b,Inn,") && line.endsWith(",4,2,'=7,Quay 2"));
    }

    @Test
    void aRunThatPlacesNothingReplacesNoFile() throws IOException {
        Path stops = write("stops.csv", "yesterday");
        Path report = write("report.html", "yesterday");

        Invocation run = solve("lat,lon,load/51.1,3.7,60", "--capacity", "5", "--out", stops, "--report", report);

        assertThat(run.exitCode()).isEqualTo(3);
        assertThat(run.err()).contains("no visit was placed");
        assertThat(stops).hasContent("yesterday");
        assertThat(report).hasContent("yesterday");
    }
}
