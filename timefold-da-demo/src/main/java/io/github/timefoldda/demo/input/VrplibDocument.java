package io.github.timefoldda.demo.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The headers and sections of a VRPLIB or TSPLIB file. It refuses every keyword that the reader would not honour. */
final class VrplibDocument {

    private static final String SECTION = "_SECTION";
    private static final Pattern KEYWORD = Pattern.compile("([A-Za-z][A-Za-z0-9_]*+)\\s*+:?+(.*)", Pattern.DOTALL);

    /** These may stand once for all in a header, or row by row in a section. */
    private static final Set<String> HEADERS_OR_SECTIONS = Set.of(
            "CAPACITY",
            "DEMAND",
            "SERVICE_TIME",
            "VEHICLES_DEPOT",
            "VEHICLES_END_DEPOT",
            "VEHICLES_TIME_WINDOW",
            "VEHICLES_MAX_DURATION",
            "VEHICLES_FIXED_COST",
            "VEHICLES_UNIT_DISTANCE_COST");

    private static final Set<String> HEADERS = Set.of(
            "NAME",
            "TYPE",
            "DIMENSION",
            "VEHICLES",
            "DISTANCE",
            "VEHICLES_MAX_DISTANCE",
            "SCALE",
            "EDGE_WEIGHT_TYPE",
            "EDGE_WEIGHT_FORMAT");

    private static final Set<String> SECTIONS = Set.of(
            "NODE_COORD",
            "DISPLAY_DATA",
            "EDGE_WEIGHT",
            "DEPOT",
            "TIME_WINDOW",
            "PRIZE",
            "PICKUP_AND_DELIVERY",
            "VEHICLES_ALLOWED_CLIENTS");

    /** These describe the file and do not change the problem. */
    private static final Set<String> REMARKS = Set.of(
            "COMMENT",
            "AUTHOR",
            "DATE",
            "SOURCE",
            "BEST_KNOWN",
            "OPTIMAL_VALUE",
            "NODE_COORD_TYPE",
            "DISPLAY_DATA_TYPE");

    /** A section's title line and rows. */
    record Section(Line title, String name, List<Row> rows) {

        /** Where the section ends, which is where a missing row shows. */
        InputException errorAtEnd(String cause) {
            return rows.isEmpty()
                    ? title.error(cause)
                    : rows.get(rows.size() - 1).error(cause);
        }
    }

    private final Source source;
    private final Map<String, Line> headers = new HashMap<>();
    private final Map<String, Section> sections = new HashMap<>();
    private @Nullable Section open;
    private boolean ended;

    VrplibDocument(Source source) {
        this.source = source;
        for (Line line : source.lines()) {
            if (line.isComment()) {
                continue;
            }
            if (ended && !line.upperCase().equals("EOF")) {
                throw line.error("there is text after EOF. Maybe two files were joined.");
            }
            if (!line.isData()) {
                readKeyword(line);
            } else if (open != null) {
                open.rows().add(line.toRow());
            } else {
                throw line.error(Source.quote(line.text()) + " stands outside any section.");
            }
        }
    }

    private void readKeyword(Line line) {
        Matcher matcher = KEYWORD.matcher(line.text());
        if (!matcher.matches()) {
            throw line.error("expected a keyword, but found " + Source.quote(line.text()) + ".");
        }
        String keyword = matcher.group(1).toUpperCase(Locale.ROOT);
        Line value = line.withText(matcher.group(2));
        open = null;
        if (keyword.equals("EOF")) {
            ended = true;
        } else if (keyword.endsWith(SECTION)) {
            openSection(keyword.substring(0, keyword.length() - SECTION.length()), value);
        } else if (HEADERS.contains(keyword) || HEADERS_OR_SECTIONS.contains(keyword)) {
            requireNew(keyword, line);
            if (value.text().isEmpty() && !keyword.equals("NAME")) {
                throw line.error(keyword + " has no value. Maybe the file is cut short.");
            }
            headers.put(keyword, value);
        } else if (!REMARKS.contains(keyword)) {
            throw line.error("the keyword " + Source.quote(keyword) + " is not supported, and may change the problem.");
        }
    }

    private void openSection(String name, Line rest) {
        if (!SECTIONS.contains(name) && !HEADERS_OR_SECTIONS.contains(name)) {
            throw rest.error(Source.quote(name + SECTION) + " is not supported, and changes the problem.");
        }
        requireNew(name, rest);
        open = new Section(rest, name + SECTION, new ArrayList<>());
        sections.put(name, open);
        if (!rest.text().isEmpty()) {
            open.rows().add(rest.toRow());
        }
    }

    private void requireNew(String name, Line line) {
        if (has(name)) {
            throw line.error(name + " is given twice. Maybe remove one.");
        }
    }

    Source source() {
        return source;
    }

    boolean endsWithEof() {
        return ended;
    }

    boolean has(String name) {
        return headers.containsKey(name) || sections.containsKey(name);
    }

    @Nullable
    Line header(String name) {
        return headers.get(name);
    }

    @Nullable
    Section section(String name) {
        return sections.get(name);
    }

    /**
     * One row per node or vehicle, without its number: from the section, or else the header's values for each.
     *
     * @param owner "node" or "vehicle"
     * @return null if the file has neither
     */
    Row @Nullable [] table(String name, String owner, int count, int leastColumns, int mostColumns) {
        Section section = sections.get(name);
        if (section != null) {
            return table(section, owner, count, leastColumns, mostColumns);
        }
        Line header = headers.get(name);
        if (header == null) {
            return null;
        }
        Row[] rows = new Row[count];
        Arrays.fill(rows, requireWidth(header.toRow(), name, leastColumns, mostColumns));
        return rows;
    }

    Row[] table(Section section, String owner, int count, int leastColumns, int mostColumns) {
        if (section.rows().size() < count) {
            throw section.errorAtEnd(section.name() + " ends after "
                    + section.rows().size() + " of " + count + " " + owner + "s. Maybe the file is cut short.");
        }
        Row[] rows = new Row[count];
        for (Row row : section.rows()) {
            int number = row.whole(0, "the " + owner + " number in " + section.name(), 1, count);
            if (rows[number - 1] != null) {
                throw row.error(section.name() + " lists " + owner + " " + number + " twice.");
            }
            Row values = new Row(source, row.line(), Arrays.copyOfRange(row.values(), 1, row.size()));
            rows[number - 1] =
                    requireWidth(values, owner + " " + number + " in " + section.name(), leastColumns, mostColumns);
        }
        return rows;
    }

    private static Row requireWidth(Row row, String what, int least, int most) {
        if (row.size() < least || row.size() > most) {
            throw row.error(what + " has " + row.size() + (row.size() == 1 ? " value" : " values") + ", but needs "
                    + (least == most ? least : least + " to " + most) + ".");
        }
        return row;
    }
}
