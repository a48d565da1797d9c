package io.github.timefoldda.demo.input;

import java.util.List;
import java.util.regex.Pattern;

/** Names the well-known formats that are not read, so that nobody bends such a file into one that is read wrongly. */
final class OtherFormats {

    private record Format(String name, Pattern sign) {

        Format(String name, String sign) {
            this(name, Pattern.compile(sign));
        }
    }

    private static final List<Format> OF_JSON = List.of(
            new Format(
                    "the JSON of Google's route optimization",
                    "\"(?:globalStartTime|global_start_time|loadDemands|arrivalLocation)\"\\s*+:"),
            new Format("GraphHopper's JSON", "\"(?:services|vehicle_types)\"\\s*+:"),
            new Format("VROOM's JSON (longitude first)", "\"(?:jobs|shipments)\"\\s*+:"),
            new Format("GeoJSON", "\"FeatureCollection\""));

    private static final List<Format> OF_TEXT = List.of(
            new Format("XML", "\\A\\s*+<[?\\p{L}]"),
            new Format("Sartori and Buriol's format for pickups and deliveries", "(?m)^ROUTE-TIME\\h*+:"));

    private OtherFormats() {}

    static void refuse(Source source) {
        String head = Sheet.head(source);
        boolean isJson = head.stripLeading().startsWith("{");
        if (isJson && source.text().contains("\"visits\"")) {
            return;
        }
        for (Format format : isJson ? OF_JSON : OF_TEXT) {
            if (format.sign.matcher(isJson ? source.text() : head).find()) {
                throw source.error(
                        1,
                        "this looks like " + format.name + ", which is not supported."
                                + (isJson ? " Of JSON, only that of Timefold's quickstart is read." : "")
                                + " Maybe give the stops as a CSV file with a latitude and a longitude.");
            }
        }
    }
}
