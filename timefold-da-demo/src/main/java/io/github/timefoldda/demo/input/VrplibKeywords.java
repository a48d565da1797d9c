package io.github.timefoldda.demo.input;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The keywords of VRPLIB and TSPLIB that the reader honours, and what can be told from their lines alone. */
final class VrplibKeywords {

    static final String SECTION = "_SECTION";
    static final Pattern KEYWORD = Pattern.compile("([A-Za-z][A-Za-z0-9_]*+)\\s*+:?+(.*)", Pattern.DOTALL);

    private static final Pattern DIMENSION = Pattern.compile("(?i)DIMENSION\\s*+:?+\\s*+(\\d{1,18})");
    private static final Pattern MATRIX = Pattern.compile("(?i)EDGE_WEIGHT_(?:SECTION|TYPE\\s*+:?+\\s*+EXPLICIT)");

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
            "EDGE_WEIGHT_UNIT_OF_MEASUREMENT",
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

    private VrplibKeywords() {}

    static boolean isHeader(String keyword) {
        return HEADERS.contains(keyword) || HEADERS_OR_SECTIONS.contains(keyword);
    }

    /** By its name without the suffix. */
    static boolean isSection(String name) {
        return SECTIONS.contains(name) || HEADERS_OR_SECTIONS.contains(name);
    }

    static boolean isRemark(String keyword) {
        return REMARKS.contains(keyword);
    }

    /** Prose may start with a keyword, as in "Capacity plan". What looks like a setting is never a title. */
    static boolean isTitle(Line line) {
        Matcher matcher = KEYWORD.matcher(line.text());
        if (!matcher.matches()) {
            return true;
        }
        String keyword = matcher.group(1).toUpperCase(Locale.ROOT);
        boolean inCapitals = keyword.equals(matcher.group(1));
        boolean hasColon = line.text().startsWith(":", matcher.start(2) - 1);
        String[] words = matcher.group(2).strip().split("\\s+", -1);
        if (isHeader(keyword) || isRemark(keyword)) {
            return !hasColon && !inCapitals && words.length > 1 && !Line.isNumber(words[0]);
        }
        return !keyword.endsWith(SECTION) && !(inCapitals && hasColon && Line.isNumber(words[0]));
    }

    /** Needs only the beginning of a file, so that no memory is spent on a matrix that would be refused. */
    static void refuseLargeMatrix(Source source) {
        Line dimension = null;
        Line matrix = null;
        for (Line line : source.lines()) {
            if (line.isData()) {
                continue;
            }
            Matcher size = DIMENSION.matcher(line.text());
            dimension = size.matches() ? line.withText(size.group(1)) : dimension;
            matrix = MATRIX.matcher(line.text()).lookingAt() ? line : matrix;
            if (dimension != null && matrix != null) {
                if (dimension.numbers()[0] > Limits.MATRIX_NODES) {
                    throw matrix.error("a matrix of " + dimension.text() + " nodes exceeds the limit of "
                            + Limits.MATRIX_NODES + ". Maybe give coordinates instead.");
                }
                return;
            }
        }
    }
}
