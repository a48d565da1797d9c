package io.github.timefoldda.demo.input;

import static io.github.timefoldda.demo.input.VrplibKeywords.SECTION;

import io.github.timefoldda.demo.output.Escape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;

/** The headers and sections of a VRPLIB or TSPLIB file. It refuses every keyword that the reader would not honour. */
final class VrplibDocument {

    /** The first of these that a file has says how it numbers its nodes. */
    private static final List<String> NODE_LISTS = List.of(
            "NODE_COORD", "DISPLAY_DATA", "DEMAND", "TIME_WINDOW", "PICKUP_AND_DELIVERY", "SERVICE_TIME", "PRIZE");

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
    private final Map<Integer, String> nameOnLine = new HashMap<>();
    private @Nullable Section open;
    private boolean ended;

    VrplibDocument(Source source) {
        this.source = source;
        VrplibKeywords.refuseLargeMatrix(source);
        boolean begun = false;
        for (Line line : source.lines()) {
            if (line.isComment()) {
                continue;
            }
            begun = begun || !VrplibKeywords.isTitle(line);
            if (!begun) {
                source.warnOfTitle(line);
                continue;
            }
            if (ended && !line.upperCase().equals("EOF")) {
                throw line.error("there is text after EOF. Maybe two files were joined.");
            }
            if (!line.isData()) {
                readKeyword(line);
            } else if (open != null) {
                open.rows().add((open.name().equals("NODE_COORD_SECTION") ? withoutName(line) : line).toRow());
            } else {
                throw line.error(Source.quote(line.text()) + " stands outside any section.");
            }
        }
    }

    /** Timefold's examples put a place's name after its coordinates. */
    private Line withoutName(Line line) {
        Line type = headers.get("EDGE_WEIGHT_TYPE");
        int numbers = type != null && type.upperCase().endsWith("_3D") ? 4 : 3;
        if (line.text().chars().noneMatch(Character::isLetter)) {
            return line;
        }
        String[] words = line.text().split("\\s+", numbers + 1);
        if (words.length <= numbers || Line.isNumber(words[numbers])) {
            return line;
        }
        if (!words[numbers].startsWith("#")) {
            nameOnLine.put(line.number(), Escape.oneLine(words[numbers]));
        }
        return line.withText(String.join(" ", Arrays.copyOf(words, numbers)));
    }

    private void readKeyword(Line line) {
        Matcher matcher = VrplibKeywords.KEYWORD.matcher(line.text());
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
        } else if (VrplibKeywords.isHeader(keyword)) {
            requireNew(keyword, line);
            if (value.text().isEmpty() && !keyword.equals("NAME")) {
                throw line.error(keyword + " has no value. Maybe the file is cut short.");
            }
            headers.put(keyword, value);
        } else if (!VrplibKeywords.isRemark(keyword)) {
            throw line.error("the keyword " + Source.quote(keyword) + " is not supported, and may change the problem.");
        }
    }

    private void openSection(String name, Line rest) {
        if (!VrplibKeywords.isSection(name)) {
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

    Numbering nodes(int count) {
        for (String name : NODE_LISTS) {
            Section section = sections.get(name);
            if (section != null) {
                // Only beside coordinates can a gap be told from a slip.
                return Numbering.of("node", count, section.rows(), name.equals("NODE_COORD"));
            }
        }
        Section depots = sections.get("DEPOT");
        boolean fromZero = depots != null && depots.rows().stream().anyMatch(row -> row.values()[0] == 0);
        return new Numbering("node", count, fromZero ? 0 : 1);
    }

    boolean hasNames() {
        return !nameOnLine.isEmpty();
    }

    /** What follows the coordinates of each node that has a name, by the node's position. */
    Map<Integer, String> names(Numbering nodes) {
        Map<Integer, String> names = new HashMap<>();
        Section section = sections.get("NODE_COORD");
        for (Row row : section == null ? List.<Row>of() : section.rows()) {
            String name = nameOnLine.get(row.line());
            if (name != null) {
                names.put(nodes.position(row, 0, "the node number"), name);
            }
        }
        return names;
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
     * @return null if the file has neither
     */
    Row @Nullable [] table(String name, Numbering owners, int leastColumns, int mostColumns) {
        Section section = sections.get(name);
        if (section != null) {
            return table(section, owners, leastColumns, mostColumns);
        }
        Line header = headers.get(name);
        if (header == null) {
            return null;
        }
        Row[] rows = new Row[owners.count()];
        Arrays.fill(rows, requireWidth(header.toRow(), name, leastColumns, mostColumns));
        return rows;
    }

    Row[] table(Section section, Numbering owners, int leastColumns, int mostColumns) {
        String owner = owners.owner();
        int count = owners.count();
        if (section.rows().size() < count) {
            throw section.errorAtEnd(section.name() + " ends after "
                    + section.rows().size() + " of " + count + " " + owner + "s. Maybe the file is cut short.");
        }
        Row[] rows = new Row[count];
        String what = "the " + owner + " number in " + section.name();
        for (Row row : section.rows()) {
            int position = owners.position(row, 0, what);
            if (rows[position] != null) {
                throw row.error(section.name() + " lists " + owners.label(position) + " twice.");
            }
            Row values = new Row(source, row.line(), Arrays.copyOfRange(row.values(), 1, row.size()));
            rows[position] =
                    requireWidth(values, owners.label(position) + " in " + section.name(), leastColumns, mostColumns);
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
