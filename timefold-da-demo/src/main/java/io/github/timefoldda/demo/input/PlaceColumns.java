package io.github.timefoldda.demo.input;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The columns of a sheet that hold a place: a latitude and a longitude, or both in one cell. */
final class PlaceColumns {

    private static final String HOME = "(?:depot|home|start)?";
    private static final String LATITUDE = "(?:gps|geo)?lat(?:itude)?";
    private static final String LONGITUDE = "(?:gps|geo)?(?:lon|lng|long|longitude)";
    private static final String LONGITUDE_FIRST = LONGITUDE + LATITUDE;
    private static final String BOTH = "(?:gps|geo)?(?:coord(?:inate)?s?|location|position|point)|gps|place|" + LATITUDE
            + LONGITUDE + "|" + LONGITUDE_FIRST;

    /** In brackets or not. Well-known text, POINT (x y), has the longitude first. */
    private static final Pattern PAIR = Pattern.compile(
            "(?i)(point ?)?[(\\[]?([-+\u2212]?\\d++(?:[.,]\\d++)?)°?(?: ?[,;] ?| )([-+\u2212]?\\d++(?:[.,]\\d++)?)°?[)\\]]?");

    private final Sheet sheet;
    private final Heading latitude;
    private final Heading longitude;

    private PlaceColumns(Sheet sheet, Heading latitude, Heading longitude) {
        this.sheet = sheet;
        this.latitude = latitude;
        this.longitude = longitude;
    }

    /** Whether a row names a latitude and a longitude, at least as well as this. */
    static boolean areNamedIn(List<Heading> headings, Heading.Fit least) {
        Pattern both = Pattern.compile(BOTH);
        return Stream.of(LATITUDE, LONGITUDE)
                        .map(Pattern::compile)
                        .allMatch(names -> headings.stream()
                                .anyMatch(heading -> heading.fit(names).compareTo(least) <= 0 && headings.size() > 1))
                || (least == Heading.Fit.GUESSED
                        && headings.stream()
                                .anyMatch(heading -> heading.fit(both)
                                                .compareTo(headings.size() > 1 ? Heading.Fit.PADDED : Heading.Fit.EXACT)
                                        <= 0));
    }

    static @Nullable PlaceColumns ofOrders(Sheet sheet) {
        return find(sheet, "", "");
    }

    static @Nullable PlaceColumns ofHomes(Sheet sheet) {
        return find(sheet, HOME, " of the vehicle's home");
    }

    private static @Nullable PlaceColumns find(Sheet sheet, String prefix, String owner) {
        Column north = Column.of("lat", "latitude" + owner, prefix + LATITUDE, Column.Values.DEGREES);
        Column east = Column.of("lon", "longitude" + owner, prefix + LONGITUDE, Column.Values.DEGREES);
        Column pair = Column.of(
                "coordinates", "latitude and longitude" + owner, prefix + "(?:" + BOTH + ")", Column.Values.PLACE);
        List<Heading> pairs = sheet.columns().candidates(pair).stream()
                .filter(column ->
                        column.isChosen() || sheet.texts(column).stream().anyMatch(PAIR.asMatchPredicate()))
                .toList();
        boolean isChosen = pairs.stream().anyMatch(Heading::isChosen);
        Heading latitude = isChosen ? null : only(sheet, north, sheet.columns().candidates(north));
        Heading longitude = isChosen ? null : only(sheet, east, sheet.columns().candidates(east));
        if (latitude != null && longitude != null) {
            sheet.decimals().learnFromDegrees(sheet.texts(latitude));
            return new PlaceColumns(sheet, latitude, longitude);
        } else if (latitude != null || longitude != null) {
            throw sheet.error("a place needs both a latitude and a longitude. Maybe name the other with "
                    + sheet.option() + (latitude == null ? " lat" : " lon") + "=HEADER.");
        }
        Heading both = only(sheet, pair, pairs);
        return both == null ? null : new PlaceColumns(sheet, both, both);
    }

    private static @Nullable Heading only(Sheet sheet, Column wanted, List<Heading> found) {
        if (found.size() > 1 && found.stream().anyMatch(column -> column.whole().matches("(?:pickup|origin|from).*"))) {
            throw sheet.error(
                    "a row holds both a pickup and a delivery. Maybe give each its own row, with a \"type\" and a shared \"pair\","
                            + " or plan one of them with " + sheet.toRead(found.get(1), wanted.name()) + ".");
        } else if (found.size() > 1) {
            throw sheet.columns().ambiguous(wanted, found);
        }
        return found.isEmpty() ? null : sheet.columns().bind(found.get(0), wanted);
    }

    boolean isBlank(Sheet.SheetRow row) {
        return sheet.cell(row, latitude).isBlank() && sheet.cell(row, longitude).isBlank();
    }

    /** The cell that holds the latitude. */
    Cell first(Sheet.SheetRow row) {
        return sheet.cell(row, latitude);
    }

    Place read(Sheet.SheetRow row) {
        Cell cell = first(row);
        if (!latitude.equals(longitude) || cell.isBlank()) {
            return Place.of(cell, sheet.cell(row, longitude));
        }
        Matcher pair = PAIR.matcher(cell.text());
        if (!pair.matches() || cell.text().matches("[^,]*+,\\d++")) {
            throw cell.error("is not a latitude and a longitude, such as 51.05, 3.72.");
        }
        boolean isReversed = pair.group(1) != null || latitude.whole().matches(".*" + LONGITUDE_FIRST + ".*");
        return Place.of(cell.with(pair.group(isReversed ? 3 : 2)), cell.with(pair.group(isReversed ? 2 : 3)));
    }
}
