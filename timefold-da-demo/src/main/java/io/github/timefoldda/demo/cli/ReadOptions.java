package io.github.timefoldda.demo.cli;

import io.github.timefoldda.demo.input.ColumnChoices;
import io.github.timefoldda.demo.input.FleetOptions;
import io.github.timefoldda.demo.input.ReadRequest;
import io.github.timefoldda.demo.instance.Rounding;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that reads an instance. */
final class ReadOptions {

    static final String FORMATS =
            "A CSV file of orders, VRPLIB, TSPLIB, Solomon's or Li and Lim's text, or the JSON of Timefold's quickstart.";

    @Option(
            names = "--rounding",
            paramLabel = "nearest|dimacs|exact",
            description = "How each leg is rounded: to a whole number, down to one decimal, or not at all."
                    + " Default: nearest for CVRP and TSP, dimacs for VRPTW and Solomon files, else exact.")
    @Nullable
    Rounding rounding;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "The code page of a file that is not Unicode, such as windows-1251. Default: windows-1252.")
    @Nullable
    Charset encoding;

    @Option(names = "--json", description = "Print only a JSON array on standard output, with one object per run.")
    boolean json;

    @Option(
            names = "--depot",
            paramLabel = "LAT,LON",
            description = "For a CSV file: where the vehicles start and end.")
    @Nullable
    String depot;

    @Option(
            names = "--vehicles",
            paramLabel = "N",
            description = "For a CSV file: how many there are. Default: as many as needed.")
    @Nullable
    Integer vehicles;

    @Option(
            names = "--capacity",
            paramLabel = "LOAD",
            description = "For a CSV file: what a vehicle holds, as in 100 or weight=900,volume=4.")
    @Nullable
    String capacity;

    @Option(
            names = "--shift",
            paramLabel = "FROM-TO",
            description = "For a CSV file: when the vehicles may leave and must be back, as in 8:00-17:00."
                    + " Default: from 8:00, or earlier where a window needs it, with no end.")
    @Nullable
    String shift;

    @Option(
            names = "--speed",
            paramLabel = "KM/H",
            description = "For a CSV file: the speed along straight lines. Default: 50.")
    @Nullable
    Double speed;

    @Option(
            names = "--fleet",
            paramLabel = "FLEET.csv",
            description = "For a CSV file: a second one with a row per vehicle, in place of --vehicles.")
    @Nullable
    Path fleet;

    @Option(
            names = ColumnChoices.OF_ORDERS,
            paramLabel = "NAME=HEADER",
            description =
                    "For a CSV file: what a column is, as in demand=\"Gross wt\". NAME is one of lat, lon, coordinates, name, id,"
                            + " order, address, demand, returns, from, to, finish by, window, service, type, pickup, delivery, pair and ignore."
                            + " It may have a unit, as in \"service (s)=Stay\". Repeat it for more.")
    List<String> columns = new ArrayList<>();

    @Option(
            names = ColumnChoices.OF_FLEET,
            paramLabel = "NAME=HEADER",
            description =
                    "The same for the file of --fleet: name, count, lat, lon, coordinates, capacity, max weight and the like,"
                            + " from, to, window, max hours, fixed cost, cost per km, speed and ignore.")
    List<String> fleetColumns = new ArrayList<>();

    ReadRequest request() {
        return new ReadRequest(
                rounding,
                encoding,
                new FleetOptions(vehicles, capacity, depot, shift, speed, fleet),
                new ColumnChoices(ColumnChoices.OF_ORDERS, columns),
                new ColumnChoices(ColumnChoices.OF_FLEET, fleetColumns));
    }
}
